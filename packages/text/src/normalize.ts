import { show } from '@pal/helpers';
import { withMarksInOrder } from './mark-order';

export function checkText(text: unknown): void {
  if (typeof text !== 'string') throw new TypeError(`text must be a string, got ${show(text)}`);
}

/**
 * The one spelling of a text that all its usual forms share: NFC, LF for every line end, no
 * byte-order mark, and no line end after the last line.
 */
export function normalizeText(text: string): string {
  checkText(text);
  const lines = text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const clean = withMarksInOrder(lines).normalize('NFC');
  let end = clean.length;
  while (clean[end - 1] === '\n') end--;
  return clean.slice(0, end);
}
