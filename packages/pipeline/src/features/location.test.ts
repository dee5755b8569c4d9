import { expect, test } from 'vitest';
import { parseLocation } from './location';

test.each([
  ['467', '466-467+'],
  ['<345..>500', '344-500+'],
  ['123^124', '123-123+'],
  ['102.110', '101-110+'],
  ['(3.5)..(8.9)', '2-9+'],
  ['one-of(18,12)..one-of(20,30)', '11-30+'],
  ['complement(34..126)', '33-126-'],
  ['order(1..2, 5..6,)', '0-2+ 4-6+'],
  ['complement(join(1..2,5..6))', '4-6- 0-2-'],
  ['join(complement(5..6),complement(1..2))', '4-6- 0-2-'],
  ['complement(join(complement(5..6),1..2))', '0-2- 4-6+'],
  ['join(90..100,1..5)', '89-100+ 0-5+'],
  ['join(1..100,J00194.1:100..202)', '0-100+'],
])('%s', (location, segments) => {
  const found = parseLocation(location)?.map(
    ({ start, end, strand }) => `${start}-${end}${strand}`,
  );
  expect(found?.join(' ')).toBe(segments);
});

test.each(['', 'a..b', '-2..5', '1..', 'join(1..2', '1..2)', '(1..2)', 'swap(1..2)', '1..2..3'])(
  '%j cannot be read',
  (location) => expect(parseLocation(location)).toBeUndefined(),
);
