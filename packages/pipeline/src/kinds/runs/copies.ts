/** `--min-copies`: one number, or one for each period from 1 up. */
import { parseNumber } from '../../base/numbers';
import type { ParsedOption } from '../../base/options';

function parseCopies(text: string): number | number[] | undefined {
  const items = text.split(',').map((item) => item.trim());
  const copies = items.map(parseNumber);
  // In 1,000 the comma parts digits, and not two numbers.
  if (!copies.every(Number.isFinite) || items.slice(1).some((item) => /^0\d/.test(item)))
    return undefined;
  return copies.length === 1 ? copies[0] : copies;
}

// prettier-ignore
export const MIN_COPIES = {
  flag: '--min-copies <x>', help: 'only runs at least x periods long; a list such as 10,6,5 has an x for each period from 1 up, and drops longer periods',
  label: 'Min copies', hint: 'or one for each period: 10,6,5', default: 2,
  type: 'parsed', parse: parseCopies, expects: 'a number, such as 3 or 2.5, or a list, such as 10,6,5',
} satisfies ParsedOption;
