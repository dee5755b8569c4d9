/** The size of each layout, and the time to build and to decode it, on every input. */
import { CompactManacher } from '@pal/manacher-compact';
import { WORDS } from '@pal/testkit';
import {
  bitsPerSymbol,
  ByteArray,
  checkDecoded,
  checkEveryCenter,
  PlainArray,
} from '../kit/baselines';
import { ALL_TEXTS, GENERATED, symbolsOf } from '../kit/corpus';
import { LAYOUT_HEADINGS, LAYOUTS, type Targets } from '../kit/layouts';
import { against, figure, millions, table, type Report } from '../kit/report';
import { race } from '../kit/timing';

const REPLAY_BITS: Record<string, number> = {
  Bible: 0.55,
  English: 0.8,
  proteins: 1,
  'E. coli': 1.9,
};
/** The build time of `packed`, over plain Manacher's. */
const PACKED_TIME: Record<string, number> = { 'E. coli': 0.15, chrX: 0.15, English: 0.35 };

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

/** An input's row in the table of sizes, and in that of times. */
function measure(name: string): [string[], string[]] {
  const text = symbolsOf(name);
  const targets = targetsOf(name);
  const plain = new PlainArray(text);
  const [packed, paper, replay] = LAYOUTS.map((layout) => CompactManacher.from(text, { layout }));
  const bits = [packed, paper, replay].map((index) => {
    checkEveryCenter(`${name}, ${index.layout}`, index, plain);
    return against(bitsPerSymbol(index), targets.bits[index.layout]);
  });
  checkDecoded(name, replay.toArray(), plain);

  const [base, decode, ...builds] = race(text.length > 1e7 ? 2 : name in GENERATED ? 3 : 5, [
    () => new PlainArray(text),
    () => replay.toArray(),
    ...LAYOUTS.map((layout) => () => CompactManacher.from(text, { layout })),
  ]);
  return [
    [name, millions(text.length), figure(bitsPerSymbol(new ByteArray(plain))), ...bits],
    [
      name,
      figure(base / text.length),
      ...LAYOUTS.map((layout, i) => against(builds[i] / base, targets.time[layout])),
      against(decode / base, targets.decode),
    ],
  ];
}

export function build(): Report {
  const rows = [...ALL_TEXTS, ...Object.keys(GENERATED)].map(measure);
  return {
    markdown: [
      table(
        ['Bits a symbol', 'Symbols', 'Byte array', ...LAYOUT_HEADINGS],
        rows.map(([sizes]) => sizes),
      ),
      table(
        ['Build / plain', 'Plain, ns a symbol', ...LAYOUT_HEADINGS, '`toArray` of `replay`'],
        rows.map(([, times]) => times),
      ),
    ].join('\n'),
  };
}
