/** Finding runs, beside plain Manacher: all of them, and the microsatellites alone. */
import { writeFileSync } from 'node:fs';
import { iterateRuns, type RunOptions } from '@pal/runs';
import { warmManacher } from '../kit/baselines';
import { GENERATED, GENERATED_LENGTH, middleOf, symbolsOf, TEXTS } from '../kit/corpus';
import { against, figure, table, type Report } from '../kit/report';
import { race } from '../kit/timing';
import { runScript, scratch } from '../kit/tools';

const MICROSATELLITES: RunOptions = { maxPeriod: 6, minLength: 12 };
const ROUNDS = 2;
/** The words on which a method that is not linear falls behind. */
const PERIODIC = ['aaaa…', 'Fibonacci', 'Thue–Morse', '(a^66 b)^k'];
const SMALL = 2_000_000;
const GROWTH = 10;
/** Of each longer text, so many symbols from its middle are timed. */
const SAMPLE = 10_000_000;
const READS = 500_000;
const READ_LENGTH = 40;

function countRuns(text: Uint8Array, options?: RunOptions): number {
  const runs = iterateRuns(text, options);
  let count = 0;
  while (!runs.next().done) count++;
  return count;
}

function timeRow(name: string): string[] {
  const text = middleOf(symbolsOf(name), SAMPLE);
  const [plain, all, short] = race(ROUNDS, [
    warmManacher(text),
    () => countRuns(text),
    () => countRuns(text, MICROSATELLITES),
  ]);
  const isGenerated = name in GENERATED;
  return [
    name,
    figure(all / text.length),
    against(all / plain, isGenerated ? 25 : 6),
    against(short / text.length, isGenerated ? undefined : 3),
  ];
}

function growthRow(name: string): string[] {
  const texts = [SMALL, GROWTH * SMALL].map((length) => symbolsOf(name, length));
  const times = race(
    ROUNDS,
    texts.map((text) => () => countRuns(text)),
  ).map((time, i) => time / texts[i].length);
  return [name, ...times.map(figure), figure(times[1] / times[0])];
}

function memoryRow(name: string, text: Uint8Array): string[] {
  writeFileSync(scratch('text'), text);
  const peak = (options: RunOptions): number =>
    runScript<number>('runs-memory.ts', scratch('text'), JSON.stringify(options)) / text.length;
  return [name, against(peak({}), 16), against(peak(MICROSATELLITES), 0.5)];
}

function readsRow(genome: Uint8Array): string[] {
  const reads = Array.from({ length: READS }, (_, i) => genome.subarray(i, i + READ_LENGTH));
  const times = race(
    ROUNDS,
    [{}, MICROSATELLITES].map((options) => () => reads.forEach((read) => countRuns(read, options))),
  );
  return [`${READ_LENGTH} bases of E. coli`, ...times.map((time) => figure(time / READS))];
}

export function runs(): Report {
  const short = 'Periods 1 to 6, from 12 symbols';
  return {
    markdown: [
      table(
        ['Runs', 'All, ns a symbol', 'All / plain Manacher', `${short}, ns a symbol`],
        [...TEXTS, ...Object.keys(GENERATED)].map(timeRow),
      ),
      table(
        ['All runs, ns a symbol', '2 M symbols', '20 M symbols', 'Ratio'],
        PERIODIC.map(growthRow),
      ),
      table(
        ['Peak bytes a symbol, beyond the text', 'All runs', short],
        ['chrX', 'Fibonacci'].map((name) =>
          memoryRow(name, symbolsOf(name, GROWTH * GENERATED_LENGTH)),
        ),
      ),
      table(['A short text, ns a call', 'All runs', short], [readsRow(symbolsOf('E. coli'))]),
    ].join('\n'),
  };
}
