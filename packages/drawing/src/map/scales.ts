/** How the marks of one figure get their colors and heights. */
import { bisectRight, extent, range, ticks } from 'd3-array';
import { scaleLinear, scaleLog } from 'd3-scale';
import { SHADES, type Color } from '../base/colors';
import { grouped, type Unit } from '../base/words';
import type { Mark } from './track';

/** What the numbers of the marks mean. */
export interface Measures {
  unit: Unit;
  strength: 'arm' | 'length' | 'score';
  shade: 'arm' | 'length' | 'period' | 'identity';
}

export interface Scales extends Measures {
  colorOf(mark: Mark): Color;
  /** The share of the room that a strength takes. */
  heightOf(strength: number): number;
  /** The strengths that an axis names. */
  levels: number[];
  /** What each color stands for. */
  swatches: { color: Color; text: string }[];
}

/** Where classes of identity meet. They are fixed, so that two figures can be compared. */
const IDENTITIES = [70, 80, 90, 95, 99];
/** Values that differ by this factor go on a logarithmic scale. */
const WIDE = 12;
/** The share of the room that the weakest mark takes. */
const LOWEST = 0.25;
const MOST_LEVELS = 5;
/** The shade of marks that are all alike. */
const LONE_SHADE = 3;

/** At most `most` round whole numbers from `low` to `high`. */
function roundNumbers(low: number, high: number, most: number): number[] {
  const powers = range(Math.floor(Math.log10(high)) + 1).map((power) => 10 ** power);
  const times = (...factors: number[]): number[] =>
    powers.flatMap((power) => factors.map((factor) => factor * power));
  const choices =
    high >= WIDE * low
      ? [times(1, 2, 5), times(1, 3), powers, powers.filter((_, i) => i % 2 === 0)]
      : range(most, 0, -1).map((count) => ticks(low, high, count));
  const inside = (value: number): boolean =>
    Number.isInteger(value) && value >= low && value <= high;
  return choices.map((values) => values.filter(inside)).find(({ length }) => length <= most) ?? [];
}

/** Classes of values: where they meet, and their names. */
interface Classes {
  borders: number[];
  names: string[];
}

function identityClasses(): Classes {
  const inner = IDENTITIES.slice(1).map((border, i) => `${IDENTITIES[i]}–${border}`);
  return { borders: IDENTITIES, names: [`< ${IDENTITIES[0]}`, ...inner, `≥ ${IDENTITIES.at(-1)}`] };
}

function wholeClasses(values: number[]): Classes {
  const distinct = [...new Set(values)].sort((a, b) => a - b);
  if (distinct.length <= SHADES.length)
    return { borders: distinct.slice(1), names: distinct.map(grouped) };
  const [low, high] = [distinct[0], distinct[distinct.length - 1]];
  const borders = roundNumbers(low + 1, high, SHADES.length - 1);
  const names = [low, ...borders].map((from, i) => {
    const to = (borders[i] ?? high + 1) - 1;
    return from === to ? grouped(from) : `${grouped(from)}–${grouped(to)}`;
  });
  return { borders, names };
}

export function scalesOf(marks: Mark[], measures: Measures): Scales {
  const { borders, names } =
    measures.shade === 'identity'
      ? identityClasses()
      : wholeClasses(marks.map(({ shade }) => shade));
  const colorAt = (i: number): Color =>
    SHADES[borders.length ? Math.round((i * (SHADES.length - 1)) / borders.length) : LONE_SHADE];

  const [low = 1, high = 1] = extent(marks, ({ strength }) => Math.max(1, strength));
  const scale = (high >= WIDE * low ? scaleLog : scaleLinear)([low, high], [LOWEST, 1]).clamp(true);
  const levels = roundNumbers(low, high, MOST_LEVELS);
  return {
    ...measures,
    colorOf: ({ shade }) => colorAt(bisectRight(borders, shade)),
    heightOf: (strength) => (low === high ? 1 : scale(strength)),
    levels: levels.length > 1 ? levels : [...new Set([low, high])],
    swatches: names.map((text, i) => ({ color: colorAt(i), text })),
  };
}

/** A measure with its unit: "Arm (bp)". */
export function titleOf(measure: Measures['strength' | 'shade'], unit: Unit): string {
  const name = measure[0].toUpperCase() + measure.slice(1);
  if (measure === 'score') return name;
  if (measure === 'identity') return `${name} (%)`;
  // A mode may skip some of a text's characters, or join them.
  return `${name} (${unit === 'characters' ? 'symbols' : unit})`;
}
