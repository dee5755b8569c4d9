import { dataPath } from '@pal/testkit';
import { expect, test } from 'vitest';
import { pal } from '../test/harness';

const LAMBDA = dataPath('lambda.fa');
const LENGTHS = ['--min-length', '4', '--max-length', '12'];

test('count adds up the rows of find --nested, on a circle too', () => {
  for (const input of [LAMBDA, dataPath('pMG103.embl')]) {
    const found = new Map();
    for (const row of pal(['find', input, ...LENGTHS, '--nested']).rows)
      found.set(row[6], (found.get(row[6]) ?? 0) + 1);
    const counted = pal(['count', input, ...LENGTHS]).rows;
    expect(counted.length).toBeGreaterThan(50);
    expect(new Map(counted.map(([site, , count]) => [site, Number(count)]))).toEqual(found);
  }
});

test('count gives the same bytes for any --threads', () => {
  const [one, three] = ['1', '3'].map((n) => pal(['count', LAMBDA, ...LENGTHS, '--threads', n]));
  expect(one.rows).toContainEqual(['GAATTC', '6', '5', '10', '0.5']);
  expect(three).toEqual(one);
});

test('find says once that --nested would list what --max-length dropped', () => {
  const { err } = pal(['find', LAMBDA, ...LENGTHS]);
  expect(err.match(/--nested/g)).toHaveLength(1);
  expect(pal(['find', LAMBDA, ...LENGTHS, '--nested']).err).not.toContain('--nested');
});
