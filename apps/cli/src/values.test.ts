import { dataPath } from '@pal/testkit';
import { expect, test } from 'vitest';
import { pal } from '../test/harness';

const LAMBDA = dataPath('lambda.fa');

test.each(['10000', '10,000', '1e4', '10k', '0.01M', '10kb'])('--max-span %s is 10000', (span) => {
  const { err } = pal(['align', LAMBDA, '--min-loop', '1M', '--max-span', span]);
  expect(err).toContain('--min-loop 1000000 needs a longer --max-span than 10000,');
});

test.each(['10.000', '1,5', '10,00', '1.2345k', '1e-4', '1e99', 'k'])(
  '%s is no whole number',
  (span) => {
    const { status, err } = pal(['align', LAMBDA, '--max-span', span]);
    expect([status, err]).toEqual([2, expect.stringContaining('must be a whole number')]);
  },
);

test.each(['find', 'count'])('pal %s says whose preset hairpin is', (kind) => {
  expect(pal([kind, LAMBDA, '--preset', 'hairpin']).err).toContain('belongs to pal align');
});
