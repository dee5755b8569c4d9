/** What a line and a ring share of features: which are drawn, in which lane, and how they are painted. */
import { label, shape, stroke, type Attributes, type Point, type Shape } from '../base/shape';
import { counted, grouped, shortened, widthOf } from '../base/words';
import type { Span } from './track';

/** A feature as a map shows it. */
export interface MapFeature {
  name: string;
  strand: '+' | '-' | '.';
  /** At least one, from left to right. On a circle, the later ones may pass the record's length. */
  parts: Span[];
  /** Its name is then in italics. */
  isGene: boolean;
  /** The strength of the strongest hit that touches it, or 0 if none does. */
  touchedBy: number;
}

/** A feature that has found a lane. Its places are distances along the record on the page. */
export interface Placed {
  feature: MapFeature;
  parts: Span[];
  middle: number;
  /** From 0 upward for the plus strand and for none, and from -1 downward for the minus strand. */
  lane: number;
}

export interface Lanes {
  /** The most important first. */
  placed: Placed[];
  /** How many lanes each strand takes. */
  plus: number;
  minus: number;
}

/** The room for features, along the record on the page. */
export interface Extent {
  along(place: number): number;
  /** Its length on the page. */
  size: number;
  /** Whether its end meets its start. */
  isClosed: boolean;
  /** The most parts that are drawn. */
  most: number;
}

/** The thickness of an arrow, the distance between two lanes, and the length of an arrow's point. */
export const ARROW = 9;
export const LANE = 11;
const POINT = 6;
/** The least that a feature takes on the page. */
const LEAST = 1.2;
/** Neighbors may overlap by this much in one lane, as genes often do by a few bases. */
const OVERLAP = 1.3;
const MOST_LANES = 3;
/** More arrows than this for each unit of the page could not be told apart. */
const DENSEST = 0.5;
/** The size of names that stand upright, and of those that are turned to make room for more. */
export const NAME_SIZE = { upright: 10.5, turned: 8.5 };
/** The room that a line of text takes, in ems. */
export const LEADING = 1.2;
/** A name is not given again within this distance, as it would be for each exon of a gene. */
const REPEAT = 14;
/** Among more features than this, the names of a chance few would only hide those that hits touch. */
const CROWD = 300;

function lengthOf({ parts }: MapFeature): number {
  return parts.reduce((sum, { start, end }) => sum + end - start, 0);
}

/** Those that hits touch come first, and then the longest. */
function ranked(features: MapFeature[]): MapFeature[] {
  return features
    .map((feature) => ({ feature, length: lengthOf(feature) }))
    .sort((a, b) => b.feature.touchedBy - a.feature.touchedBy || b.length - a.length)
    .map(({ feature }) => feature);
}

/** Parts that would touch on the page are drawn as one. */
function partsOn({ parts }: MapFeature, { along }: Extent): Span[] {
  const drawn: Span[] = [];
  for (const part of parts) {
    const [start, end] = [along(part.start), along(part.end)];
    const padding = Math.max(0, LEAST - (end - start)) / 2;
    const last = drawn.at(-1);
    if (last && start - last.end < LEAST) last.end = Math.max(last.end, end);
    else drawn.push({ start: start - padding, end: end + padding });
  }
  return drawn;
}

export function spanOf(parts: Span[]): Span {
  return { start: parts[0].start, end: parts[parts.length - 1].end };
}

function collide(a: Span, b: Span, { size, isClosed }: Extent): boolean {
  const overlapAt = (shift: number): boolean =>
    Math.min(a.end, b.end + shift) - Math.max(a.start, b.start + shift) > OVERLAP ||
    (a.start > b.start + shift + OVERLAP && a.end < b.end + shift - OVERLAP) ||
    (b.start + shift > a.start + OVERLAP && b.end + shift < a.end - OVERLAP);
  return overlapAt(0) || (isClosed && (overlapAt(size) || overlapAt(-size)));
}

/** Gives each feature the first free lane of its strand, while there is room. */
export function inLanes(features: MapFeature[], extent: Extent): Lanes {
  const taken: Record<'plus' | 'minus', Span[][]> = { plus: [], minus: [] };
  const placed: Placed[] = [];
  let room = Math.min(extent.most, DENSEST * extent.size);
  // Trying more than this would mostly find the lanes full.
  for (const feature of ranked(features).slice(0, 4 * room)) {
    const parts = partsOn(feature, extent);
    const span = spanOf(parts);
    const lanes = taken[feature.strand === '-' ? 'minus' : 'plus'];
    const free = lanes.findIndex((lane) => !lane.some((other) => collide(span, other, extent)));
    const lane = free < 0 ? lanes.length : free;
    if (lane === MOST_LANES || parts.length > room) continue;
    room -= parts.length;
    (lanes[lane] ??= []).push(span);
    const middle = (span.start + span.end) / 2;
    placed.push({ feature, parts, middle, lane: feature.strand === '-' ? -1 - lane : lane });
  }
  return { placed, plus: taken.plus.length, minus: taken.minus.length };
}

/** A part as an arrow: where it begins, where its point begins, and where it ends. */
export type ArrowBounds = [tail: number, neck: number, tip: number];

/** Only the part that a feature ends with has a point. */
function arrowsOf({ parts, feature: { strand } }: Placed): ArrowBounds[] {
  return parts.map(({ start, end }, i) => {
    const point = Math.min(POINT, (end - start) * 0.6);
    if (end - start < 2) return [start, end, end];
    if (strand === '-' && i === 0) return [end, start + point, start];
    return [start, strand === '+' && i === parts.length - 1 ? end - point : end, end];
  });
}

/** How a line or a ring traces a feature in its lane. */
export interface Tracer {
  arrow(bounds: ArrowBounds): string;
  /** The thin line that joins the parts. */
  line(span: Span): string;
}

export function paintFeature(placed: Placed, tracer: Tracer): Shape {
  const { parts, feature } = placed;
  const fill = feature.touchedBy > 0 ? 'warm' : 'density';
  const arrows = shape('path', { d: arrowsOf(placed).map(tracer.arrow).join(''), fill });
  const line =
    parts.length > 1 && stroke(tracer.line(spanOf(parts)), fill, { 'stroke-width': 0.8 });
  return shape('g', { class: 'feature' }, line, arrows);
}

/** A name that is to be placed. */
export interface FeatureName {
  placed: Placed;
  text: string;
  size: number;
  width: number;
}

/** The names of features, the most important first, each at most `room` wide. */
export function namesFor(all: Placed[], size: number, room: number): FeatureName[] {
  const middles = new Map<string, number[]>();
  const touched = all.filter(({ feature }) => feature.touchedBy > 0);
  return (all.length > CROWD && touched.length > 0 ? touched : all).flatMap((placed) => {
    const { feature, middle } = placed;
    const others = middles.get(feature.name) ?? [];
    if (others.some((other) => Math.abs(other - middle) < REPEAT)) return [];
    middles.set(feature.name, [...others, middle]);
    const text = shortened(feature.name, room, size);
    return [{ placed, text, size, width: widthOf(text, size) }];
  });
}

export function paintName(
  { placed, text, size }: FeatureName,
  at: Point,
  style: Attributes,
): Shape {
  const { isGene, touchedBy } = placed.feature;
  return label(text, at, {
    ...{ class: 'feature-name', 'font-size': size, 'font-style': isGene ? 'italic' : undefined },
    ...{ fill: touchedBy > 0 ? 'warm' : 'ink', ...style },
  });
}

/** The lines from features to their names. */
export function paintLeaders(paths: string[]): Shape[] {
  return paths.length > 0 ? [stroke(paths.join(''), 'muted', { 'stroke-width': 0.3 })] : [];
}

/** What to say under a map that has no room for all its features or their names. */
export function describeOmitted(
  all: number,
  drawn: number,
  names: { wanted: number; shown: number },
): string | undefined {
  if (drawn === all && drawn <= CROWD && names.shown === names.wanted) return undefined;
  const counts = `${grouped(drawn)} are drawn and ${grouped(names.shown)} named`;
  return `Of ${counted(all, 'feature')}, ${counts}. Those that hits touch come first.`;
}
