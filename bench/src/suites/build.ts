/** Size and build time of both layouts, on every input. */
import { CompactManacher } from '@pal/manacher-compact';
import { WORDS } from '@pal/testkit';
import { bitsPerSymbol, ByteArray, checkEveryCenter, PlainArray } from '../kit/baselines';
import { GENERATED, symbolsOf, TEXTS } from '../kit/corpus';
import { against, figure, millions, table, type Report } from '../kit/report';
import { race } from '../kit/timing';

const LAYOUTS = ['packed', 'paper'] as const;

/** The targets for each layout, in bits a symbol and in time over plain Manacher's. */
function targetsOf(name: string): { bits: number[]; time: number[] } {
  if (name in WORDS) return { bits: [4, 26], time: [3] };
  if (name in GENERATED) return { bits: [5], time: [] };
  return { bits: [2.2, 20], time: [name === 'English' ? 0.5 : 0.2, 5] };
}

export function build(): Report {
  const sizes = [];
  const times = [];
  for (const name of [...TEXTS, ...Object.keys(GENERATED)]) {
    const text = symbolsOf(name);
    const targets = targetsOf(name);
    const builders = LAYOUTS.map((layout) => () => CompactManacher.from(text, { layout }));
    const plain = new PlainArray(text);
    const indexes = builders.map((builder) => builder());
    for (const index of indexes) checkEveryCenter(name, index, plain);
    sizes.push([
      name,
      millions(text.length),
      figure(bitsPerSymbol(new ByteArray(plain))),
      ...indexes.map((index, i) => against(bitsPerSymbol(index), targets.bits[i])),
    ]);
    const [base, ...ours] = race(text.length > 1e7 ? 4 : 7, [
      () => new PlainArray(text),
      ...builders,
    ]);
    times.push([
      name,
      figure(base / text.length),
      ...ours.map((time, i) => against(time / base, targets.time[i])),
    ]);
  }
  return {
    markdown: [
      table(['Bits a symbol', 'Symbols', 'Byte array', '`packed`', '`paper`'], sizes),
      table(['Build', 'Plain, ns a symbol', '`packed` / plain', '`paper` / plain'], times),
    ].join('\n'),
  };
}
