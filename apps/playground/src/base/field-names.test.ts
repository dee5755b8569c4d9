import { flagOf, KINDS } from '@pal/pipeline';
import { expect, test } from 'vitest';
import { withFieldNames } from './field-names';

test('each flag of each kind becomes its label', () => {
  for (const { options } of KINDS) {
    for (const option of Object.values(options))
      expect(withFieldNames(`try ${flagOf(option)} 3`, options)).toBe(`try “${option.label}” 3`);
  }
});

test.each([
  [
    '"--top" has no --max-loop N; try pal align',
    '"--top" has no “Max loop”; try “Search for” align',
  ],
  ['add --no-circular, or --source', 'add “Circular” turned off, or “Source”'],
  ['AC--top and --unknown', 'AC--top and --unknown'],
])('%s', (message, expected) => expect(withFieldNames(message)).toBe(expected));
