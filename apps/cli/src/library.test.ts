import { search } from '@pal/search/node';
import { dataPath } from '@pal/testkit';
import { expect, test } from 'vitest';
import { pal } from '../test/harness';

const [LAMBDA, PLASMID] = ['lambda.fa', 'pMG103.embl'].map(dataPath);

test.each([
  [
    'find --preset cruciform --mismatches 1 --min-arm 9',
    { preset: 'cruciform', mismatches: 1, minArm: 9 },
    'gff3',
  ],
  [
    'find --min-arm 7 --max-loop 9 --per 10k --shuffles 2',
    { minArm: 7, maxLoop: 9, per: 1e4, shuffles: 2 },
    'tsv',
  ],
  ['align --features --title Map', { features: true, title: 'Map' }, 'svg'],
  ['runs --min-copies 7,5 --max-masked 0', { minCopies: [7, 5], maxMasked: 0 }, 'bed'],
  ['count --max-length 4 --no-circular', { maxLength: 4, circular: false }, 'jsonl'],
])('the library gives the bytes of pal %s', async (line, options, format) => {
  const [kind, ...flags] = line.split(' ');
  let text = '';
  for await (const piece of search(kind, [{ path: LAMBDA }, { path: PLASMID }], options).text(
    format,
  ))
    text += piece;
  expect(text.split('\n').length).toBeGreaterThan(5);
  expect(text).toBe(pal([kind, LAMBDA, PLASMID, ...flags, '--format', format]).out);
});
