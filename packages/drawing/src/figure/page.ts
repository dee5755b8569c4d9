/** Lays a figure out: its title, a map for each record, the legend, and the strongest short hit. */
import { fitted, label, moved, stacked, type Panel } from '../base/shape';
import { toSvg } from '../base/svg';
import { counted, grouped, shortened, sized, widthOf, wrapped, type Unit } from '../base/words';
import { describeDensity } from '../map/density';
import type { MapFeature } from '../map/features';
import { drawFeatureLegend, drawLegend } from '../map/legend';
import { drawLine } from '../map/line';
import { scalesOf, type Scales, type Measures } from '../map/scales';
import { drawPointer, POINTER } from '../map/pointer';
import { drawRing } from '../map/ring';
import type { Mark, Span, Track } from '../map/track';
import { BOND_COLORS } from '../stem/glyphs';
import { drawStem, keyOf, type StemDiagram } from '../stem/diagram';

/** With its margins, a figure is 190 mm wide: two columns of a journal. */
export const WIDTH = 686;
export const GAP = 14;
const ROW = 17;
export const [TITLE, NAME] = [15, 12];
/** The width of a ring and the height of the arches, for a lone record and for one of several. */
const RING = { lone: 520, several: WIDTH / 2 };
const RISE = { lone: 130, several: 72 };
const RING_WITH_FEATURES = { lone: WIDTH, several: 560 };
/** The most arrows of features in all the maps, which keeps a file small. */
const MOST_ARROWS = 1200;
const MOST_TITLE_LINES = 8;
/** How much wider bold text is. */
const BOLD = 1.1;

type Size = 'lone' | 'several';

export interface RecordMap {
  name: string;
  file?: string | undefined;
  isRing: boolean;
  track: Track;
  pointed: Mark | undefined;
  features: MapFeature[] | undefined;
}

export interface Page {
  title: string;
  measures: Measures;
  /** All the hits, with those of records that have no map. */
  count: number;
  maps: RecordMap[];
  diagram: StemDiagram | undefined;
}

export function drawNote(text: string, width: number = WIDTH): Panel {
  const note = label(text, [width / 2, ROW / 2], { 'text-anchor': 'middle', fill: 'muted' });
  return { width, height: ROW, shapes: [note] };
}

function drawNotes(notes: (string | undefined)[], width: number): Panel[] {
  return notes.flatMap((note) => (note === undefined ? [] : [drawNote(note, width)]));
}

/** A name on the left, and a remark on the right. */
export function drawHeading(name: string, remark: string, size: number): Panel {
  const text = shortened(name, (WIDTH - widthOf(remark) - GAP) / BOLD, size);
  const shapes = [
    label(text, [0, ROW / 2], { 'font-size': size, 'font-weight': 'bold' }),
    label(remark, [WIDTH, ROW / 2], { 'text-anchor': 'end', fill: 'muted' }),
  ];
  return { width: WIDTH, height: ROW, shapes };
}

export function extentOf({ start, end }: Span, unit: Unit): string {
  return start === 0 ? sized(end, unit) : `${sized(end - start, unit)} from ${grouped(start)}`;
}

function drawTitle(title: string, remark: string): Panel {
  const room = (WIDTH - widthOf(remark) - GAP) / BOLD;
  const lines = wrapped(shortened(title, MOST_TITLE_LINES * room, TITLE), room, TITLE);
  const rows = lines.map((line, i) => drawHeading(line, i === 0 ? remark : '', TITLE));
  return rows.length === 1 ? rows[0] : stacked(rows, WIDTH, 2);
}

function drawRingMap(map: RecordMap, scales: Scales, size: Size, mostArrows: number): Panel {
  const { name, file, track, pointed, features } = map;
  const width = (features?.length ? RING_WITH_FEATURES : RING)[size];
  const ring = drawRing(track, { scales, width, name, pointed, features, mostArrows });
  const hits = size === 'several' ? [counted(track.count, 'hit')] : [];
  const source = file === undefined ? [] : [shortened(file, width - GAP)];
  const notes = [...source, ...(describeDensity(track, scales.unit) ?? hits), ring.note];
  return stacked([ring, ...drawNotes(notes, width)], width, 0);
}

function drawLineMap(map: RecordMap, scales: Scales, size: Size, mostArrows: number): Panel {
  const { name, file, track, pointed, features } = map;
  const hits = size === 'several' ? [counted(track.count, 'hit')] : [];
  const title = file === undefined ? name : `${name} in ${file}`;
  const heading = drawHeading(title, [extentOf(track.view, scales.unit), ...hits].join(', '), NAME);
  const rise = track.count > 0 ? RISE[size] : 0;
  const options = { scales, width: WIDTH, rise, origin: 0, pointed, features, mostArrows };
  const line = drawLine(track, options);
  const notes = [describeDensity(track, scales.unit)?.join(' '), line.note];
  return stacked([heading, line, ...drawNotes(notes, WIDTH)], WIDTH, 0);
}

function drawMaps(maps: RecordMap[], scales: Scales): Panel[] {
  const size = maps.length === 1 ? 'lone' : 'several';
  const mostArrows = Math.floor(MOST_ARROWS / maps.length);
  return inRows(
    maps.map((map) => (map.isRing ? drawRingMap : drawLineMap)(map, scales, size, mostArrows)),
  );
}

/** Puts panels side by side where two in a row fit. */
function inRows(panels: Panel[]): Panel[] {
  const rows: Panel[] = [];
  for (const panel of panels) {
    const last = rows.at(-1);
    if (last === undefined || last.width + panel.width > WIDTH) rows.push(panel);
    else {
      rows[rows.length - 1] = {
        width: last.width + panel.width,
        height: Math.max(last.height, panel.height),
        shapes: [...last.shapes, moved(panel.shapes, [last.width, 0])],
      };
    }
  }
  return rows;
}

function drawKey(diagram: StemDiagram): Panel[] {
  let width = 0;
  const shapes = keyOf(diagram).map(({ bond, text }) => {
    const size = widthOf(text) + GAP;
    width += size;
    const fill = BOND_COLORS[bond] ?? 'muted';
    return label(text, [width - size / 2, ROW / 2], { 'text-anchor': 'middle', fill });
  });
  return width > 0 ? [{ width, height: ROW, shapes }] : [];
}

function drawDiagram(diagram: StemDiagram): Panel {
  const { name, caption } = diagram;
  const text = `${shortened(name, Math.max(WIDTH / 4, WIDTH - widthOf(caption)))} ${caption}`;
  const words = fitted(drawNote(text, widthOf(text)), WIDTH);
  return stacked([fitted(drawStem(diagram), WIDTH), words, ...drawKey(diagram)], WIDTH, 2);
}

function drawStrongest(diagram: StemDiagram, isPointed: boolean): Panel[] {
  const heading = drawHeading('The strongest short hit', '', NAME);
  const shapes = [drawPointer([POINTER / 2, (ROW - POINTER) / 2], 0)];
  shapes.push(moved(heading.shapes, [2 * POINTER, 0]));
  return [isPointed ? { ...heading, shapes } : heading, drawDiagram(diagram)];
}

/** A ring has no axis for strength, so this stands in where the legend does not give it either. */
function drawDepthNote({ maps, measures: { strength, shade } }: Page): Panel[] {
  const isNeeded =
    strength !== shade && maps.some(({ isRing, track }) => isRing && track.count > 1);
  const note =
    strength === 'score'
      ? 'Among hits whose arms lie close together, a higher score reaches farther into the ring.'
      : 'A longer hit reaches farther into the ring.';
  return isNeeded ? [drawNote(note)] : [];
}

function omissionOf({ count, maps }: Page): string | undefined {
  const others = maps.reduce((rest, { track }) => rest - track.count, count);
  if (others === 0) return undefined;
  const drawn = `the ${maps.length} records with the strongest hits`;
  return `only ${drawn} are drawn, which leaves out ${counted(others, 'hit')}`;
}

export function drawPage(page: Page): { svg: string; omission: string | undefined } {
  const { title, measures, count, maps, diagram } = page;
  const marks = maps.flatMap(({ track }) => track.marks);
  const scales = scalesOf(marks, measures);
  const omission = omissionOf(page);
  const isPointed = maps.some(({ pointed }) => pointed);
  const panels = [
    drawTitle(title, count === 0 ? 'No hits' : counted(count, 'hit')),
    ...(omission ? [drawNote(`O${omission.slice(1)}.`)] : []),
    ...drawMaps(maps, scales),
    ...(count > 0 ? [drawLegend(scales, WIDTH)] : []),
    ...(maps.some(({ features }) => features?.length) ? [drawFeatureLegend(WIDTH)] : []),
    ...drawDepthNote(page),
    ...(diagram ? drawStrongest(diagram, isPointed) : []),
  ];
  return { svg: toSvg(stacked(panels, WIDTH, GAP), title), omission };
}

/** A file with one hit alone. */
export function stemSvg(diagram: StemDiagram): string {
  return toSvg(drawDiagram(diagram), `${diagram.name} ${diagram.caption}`);
}
