/** The size of each layout on an input, and the time to build it. */
import { CompactManacher } from '@pal/manacher-compact';
import { WORDS } from '@pal/testkit';
import {
  bitsPerSymbol,
  checkDecoded,
  checkEveryCenter,
  PlainArray,
  warmManacher,
} from './baselines';
import { GENERATED, symbolsOf } from './corpus';
import { LAYOUT_HEADINGS, LAYOUTS, type Targets } from './layouts';
import { against, figure, millions, table } from './report';
import { race } from './timing';

const ROUNDS = 5;
/** For `replay` and `paper`, whose builds are long enough to vary less. */
const SLOW_ROUNDS = 2;
/** Past this length those two get one round, and are checked by a scan instead of by queries. */
const LONG_TEXT = 10_000_000;

const REPLAY_BITS: Record<string, number> = {
  Bible: 0.55,
  English: 0.8,
  proteins: 1,
  'E. coli': 1.9,
};
/** The build time of `packed`, over plain Manacher's. */
const PACKED_TIME: Record<string, number> = { 'E. coli': 0.1, chrX: 0.1, English: 0.35 };

/** A text with its plain array, and its index in each layout. */
export interface Indexed {
  name: string;
  text: Uint8Array;
  plain: PlainArray;
  layouts: CompactManacher[];
}

export interface Built {
  name: string;
  length: number;
  /** Plain Manacher's nanoseconds a symbol. */
  plain: number;
  /** For each layout, its bits a symbol, and its build time over plain Manacher's. */
  bits: number[];
  times: number[];
  /** The time of `toArray` in `replay`, over plain Manacher's. */
  decode: number;
}

/** In bits a symbol, and in time over plain Manacher's. */
function targetsOf(name: string): { bits: Targets; time: Targets; decode?: number } {
  if (name in WORDS) return { bits: { packed: 4, paper: 26, replay: 2.5 }, time: { packed: 3 } };
  if (name in GENERATED) return { bits: { packed: 5, replay: 2.5 }, time: {} };
  return {
    bits: { packed: 2.2, paper: 20, replay: REPLAY_BITS[name] },
    time: { packed: PACKED_TIME[name], paper: name in PACKED_TIME ? 5 : undefined, replay: 2.5 },
    decode: 1.5,
  };
}

export function indexAll(name: string, length?: number): Indexed {
  const text = symbolsOf(name, length);
  const layouts = LAYOUTS.map((layout) => CompactManacher.from(text, { layout }));
  return { name, text, plain: new PlainArray(text), layouts };
}

export function measureBuilds({ name, text, plain, layouts: indexes }: Indexed): Built {
  const baseline = warmManacher(text);
  const builds = LAYOUTS.map((layout) => () => CompactManacher.from(text, { layout }));
  const out = new Uint32Array(plain.array.length);
  const decodeReplay = (): Uint32Array => indexes[1].toArray(0, out.length, out);
  const isLong = text.length > LONG_TEXT;
  for (const index of indexes) {
    const label = `${name}, ${index.layout}`;
    if (!isLong || index.layout === 'packed') checkEveryCenter(label, index, plain);
    checkDecoded(label, index.toArray(0, out.length, out), plain);
  }
  checkDecoded(`${name}, the baseline`, baseline(), plain);

  const [base, packed] = race(ROUNDS, [baseline, builds[0]]);
  const [decode, ...others] = race(isLong ? 1 : SLOW_ROUNDS, [decodeReplay, ...builds.slice(1)]);
  return {
    name,
    length: text.length,
    plain: base / text.length,
    bits: indexes.map(bitsPerSymbol),
    times: [packed, ...others].map((time) => time / base),
    decode: decode / base,
  };
}

export function sizeTable(inputs: Built[]): string {
  return table(
    ['Bits a symbol', 'Symbols', ...LAYOUT_HEADINGS],
    inputs.map(({ name, length, bits }) => [
      name,
      millions(length),
      ...LAYOUTS.map((layout, i) => against(bits[i], targetsOf(name).bits[layout])),
    ]),
  );
}

export function timeTable(inputs: Built[]): string {
  return table(
    ['Build time / plain Manacher', 'Plain, ns a symbol', ...LAYOUT_HEADINGS],
    inputs.map(({ name, plain, times }) => [
      name,
      figure(plain),
      ...LAYOUTS.map((layout, i) => against(times[i], targetsOf(name).time[layout])),
    ]),
  );
}

export function decodeTable(inputs: Built[]): string {
  return table(
    ['Time / plain Manacher', '`toArray` of `replay`, into `out`'],
    inputs.map(({ name, decode }) => [name, against(decode, targetsOf(name).decode)]),
  );
}
