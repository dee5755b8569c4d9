/** How a build holds up: at ten times the size, in memory, and on mixed kinds of input. */
import { writeFileSync } from 'node:fs';
import { CompactManacher, type SymbolSequence } from '@pal/manacher-compact';
import { warmManacher } from '../kit/baselines';
import { englishString, GENERATED, GENERATED_LENGTH, symbolsOf } from '../kit/corpus';
import { LAYOUTS } from '../kit/layouts';
import { against, figure, table, type Report } from '../kit/report';
import { race } from '../kit/timing';
import { runScript, scratch } from '../kit/tools';

const SHORT_TEXTS = 20_000;
/** One word of each kind: random, one long run, nested palindromes, and many tents. */
const WORDS = ['random, 2 letters', 'aaaa…', 'Fibonacci', 'worst for packed'];
const SMALL_LAYOUTS = ['packed', 'replay'] as const;

function growth(): string {
  const rows = ['chrX', 'English', ...WORDS].map((name) => {
    const large = symbolsOf(name, 10 * GENERATED_LENGTH);
    const tenth = Math.floor(large.length / 10);
    const small = name in GENERATED ? symbolsOf(name) : large.subarray(4 * tenth, 5 * tenth);
    writeFileSync(scratch('text'), large);
    const cells = SMALL_LAYOUTS.flatMap((layout) => {
      const builds = [small, large].map((text) => () => CompactManacher.from(text, { layout }));
      const times = race(2, builds);
      const peak = runScript<number>('peak-memory.ts', scratch('text'), layout);
      return [against(times[1] / times[0] / 10, 1.5), against((8 * peak) / large.length, 6)];
    });
    return [name, ...cells];
  });
  const headings = SMALL_LAYOUTS.flatMap((layout) => [
    `\`${layout}\`: time a symbol at 10× the size`,
    'Its peak bits a symbol',
  ]);
  return table(['Build', ...headings], rows);
}

function mixed(): string {
  const bases = symbolsOf('E. coli');
  const texts = [Buffer.from(bases).toString('latin1'), englishString().slice(0, bases.length)];
  const bytes = [bases, symbolsOf('English').subarray(0, bases.length)];
  const kinds: Record<string, SymbolSequence[]> = {
    '`Uint8Array`': bytes,
    string: texts,
    '`Uint32Array`': bytes.map((text) => Uint32Array.from(text, (symbol) => symbol * 0x10101)),
  };
  // Plain Manacher only ever sees bytes, so it keeps its best speed.
  const [dna, english, ...times] = race(7, [
    ...bytes.map(warmManacher),
    ...Object.values(kinds).flatMap((pair) => pair.map((text) => () => CompactManacher.from(text))),
  ]);
  return table(
    ['In turn in one process, `packed` / plain', 'E. coli', 'English'],
    Object.keys(kinds).map((kind, i) => [
      kind,
      against(times[2 * i] / dna, 0.2),
      against(times[2 * i + 1] / english, 0.5),
    ]),
  );
}

function short(): string {
  const text = 'a man, a plan, a canal: panama';
  const rows = LAYOUTS.map((layout) => {
    const [time] = race(3, [
      () => Array.from({ length: SHORT_TEXTS }, () => CompactManacher.from(text, { layout })),
    ]);
    const { byteLength } = CompactManacher.from(text, { layout });
    return [`\`${layout}\``, `${byteLength}`, figure(time / SHORT_TEXTS / 1e3)];
  });
  return table([`A string of ${text.length} symbols`, 'Bytes', 'µs to build'], rows);
}

export function scaling(): Report {
  return { markdown: [growth(), mixed(), short()].join('\n') };
}
