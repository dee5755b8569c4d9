/** The text of names, which stay bytes until they are needed. */
import { decodeText } from '@pal/text';

const ASCII_END = 0x80;
/** Up to this length, joining characters is quicker than a decoder. */
const SHORT = 64;

/** UTF-8, or else Windows-1252. */
export function textOf(bytes: Uint8Array, from: number, to: number): string {
  let [text, at] = ['', from];
  if (to - from <= SHORT)
    while (at < to && bytes[at] < ASCII_END) text += String.fromCharCode(bytes[at++]);
  if (at === to) return text;
  const utf8 = new TextDecoder().decode(bytes.subarray(from, to));
  return utf8.includes('\ufffd') ? decodeText(bytes.subarray(from, to)).text : utf8;
}

/** Whether some bytes are a text of ASCII. */
export function spells(bytes: Uint8Array, from: number, to: number, text: string): boolean {
  if (to - from !== text.length) return false;
  for (let at = from; at < to; at++)
    if (bytes[at] !== text.charCodeAt(at - from) || bytes[at] >= ASCII_END) return false;
  return true;
}

/** Undoes the percent signs of GFF3. One that starts no valid escape stands for itself. */
export function unescapePercents(text: string): string {
  if (!text.includes('%')) return text;
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run;
    }
  });
}

/** How a format writes the special characters of a name. */
export const ESCAPES = { none: 0, percents: 1, backslashes: 2 } as const;

export function unescapeName(text: string, escapes: number): string {
  if (escapes === ESCAPES.percents) return unescapePercents(text).trim();
  return (escapes === ESCAPES.backslashes ? text.replaceAll('\\"', '"') : text).trim();
}
