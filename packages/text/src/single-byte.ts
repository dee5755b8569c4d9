/** The encodings of one byte a character in which some releases of Node depart from the WHATWG. */
import { fromUnits } from './pieces';

const INVALID = '\ufffd';
/** Node has no decoder for this one. Up to 0xA0 it is as any part of ISO 8859. */
export const LATIN_10 = 'iso-8859-16';

/** For each encoding, the right characters of the bytes from some code on. */
const CORRECTIONS: Record<string, [first: number, characters: string][] | undefined> = {
  'windows-1252': [[0x80, '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ']],
  'windows-1253': [[0xaa, INVALID]],
  'windows-1255': [[0xca, '\u05ba']],
  'windows-874': [
    [0xdb, INVALID.repeat(4)],
    [0xfc, INVALID.repeat(4)],
  ],
  'koi8-u': [
    [0xae, 'ў'],
    [0xbe, 'Ў'],
  ],
  [LATIN_10]: [
    [
      0xa1,
      'ĄąŁ€„Š§š©Ș«Ź\xadźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ',
    ],
  ],
};

const tables = new Map<string, Uint16Array>();

/** The code unit of each byte. */
export function tableOf(encoding: string): Uint16Array {
  const known = tables.get(encoding);
  if (known) return known;
  const decoder = new TextDecoder(encoding === LATIN_10 ? 'iso-8859-2' : encoding);
  const text = decoder.decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  const unitsOf = (characters: string): number[] => [...characters].map((c) => c.charCodeAt(0));
  const table = Uint16Array.from(unitsOf(text));
  for (const [first, characters] of CORRECTIONS[encoding] ?? [])
    table.set(unitsOf(characters), first);
  tables.set(encoding, table);
  return table;
}

export function hasTable(encoding: string): boolean {
  return CORRECTIONS[encoding] !== undefined;
}

/** The text, or nothing if the bytes are not valid. */
export function decodeByTable(bytes: Uint8Array, encoding: string): string | undefined {
  const table = tableOf(encoding);
  const units = new Uint16Array(bytes.length);
  for (let at = 0; at < bytes.length; at++) units[at] = table[bytes[at]];
  const text = fromUnits(units);
  return text.includes(INVALID) ? undefined : text;
}
