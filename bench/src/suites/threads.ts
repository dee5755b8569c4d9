/** The whole process on two threads, over the same on one. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { symbolsOf } from '../kit/corpus';
import { fastaFile, slices } from '../kit/fasta';
import { palsInTurn, searchFlags } from '../kit/pal-process';
import { against, figure, table, type Report } from '../kit/report';

const ROUNDS = 5;
const SEARCH = searchFlags('24/1000/3');

function compare(name: string, args: string[], time?: number, memory?: number): string[] {
  const [one, two] = palsInTurn(ROUNDS, [...args, '--threads', '1'], [...args, '--threads', '2']);
  assert(readFileSync(one.output).equals(readFileSync(two.output)));
  return [
    name,
    ...[one.seconds, two.seconds].map(figure),
    against(two.seconds / one.seconds, time),
    against(two.megabytes / one.megabytes, memory),
  ];
}

export function threads(): Report {
  const bases = symbolsOf('chrX');
  const chrX = fastaFile('chrX', [bases]);
  const records = fastaFile('records', slices(bases.subarray(0, 4e7), 1e4));
  const markdown = table(
    ['Search', 'One thread, s', 'Two threads, s', 'Time, two / one', 'Memory, two / one'],
    [
      compare('chrX, arm 24, loop 1,000, 3 mismatches', ['find', chrX, ...SEARCH], 0.62, 1.5),
      compare('The same on 4,000 records of 10 kb', ['find', records, ...SEARCH], 0.65),
      compare('chrX, microsatellites', ['runs', chrX, '--preset', 'microsatellite']),
    ],
  );
  return { markdown, excerpts: { threads: markdown } };
}
