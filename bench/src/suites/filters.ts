/** The whole `pal find` process on one thread with each filter, over the same with none. */
import { seeded, softMasked } from '@pal/testkit';
import { symbolsOf } from '../kit/corpus';
import { fastaFile } from '../kit/fasta';
import { countLines, palsInTurn, searchFlags } from '../kit/pal-process';
import { against, figure, table, type Report } from '../kit/report';

const ROUNDS = 7;
const TARGET = 1.25;
/** The usual length of a masked stretch, which is that of an Alu. */
const STRETCH = 300;
const FILTERS = ['--max-masked 50', '--max-masked 100', '--max-simple 50', '--max-simple 100'];

export function filters(): Report {
  // The corpus is all in upper case. A human genome has about half of its bases masked.
  const letters = softMasked(seeded(1), Buffer.from(symbolsOf('chrX')).toString('latin1'), STRETCH);
  const file = fastaFile('masked', [Buffer.from(letters.replace(/.{60}/g, '$&\n'), 'latin1')]);
  const search = ['find', file, ...searchFlags('10/10/0'), '--threads', '1'];
  const calls = FILTERS.map((filter) => [...search, ...filter.split(' ')]);
  const [plain, ...filtered] = palsInTurn(ROUNDS, search, ...calls);
  const rows = filtered.map(({ seconds, output }, i) => [
    FILTERS[i],
    countLines(output),
    figure(seconds),
    against(seconds / plain.seconds, TARGET),
  ]);
  const header = ['Half-masked chrX, arm 10, loop 10', 'Hits', 'Seconds', 'Time / no filter'];
  return {
    markdown: table(header, [
      ['No filter', countLines(plain.output), figure(plain.seconds), '1'],
      ...rows,
    ]),
  };
}
