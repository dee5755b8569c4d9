/**
 * Windows-949 is EUC-KR and the 8,822 Hangul syllables that EUC-KR lacks. Node decodes only EUC-KR,
 * and reads many of the others as control characters. They lie in Unicode's order in the codes that
 * EUC-KR leaves free, so the whole table follows from the platform's.
 */
import { fromUnits } from './pieces';

const FIRST_LEAD = 0x81;
/** Both bytes of a code of EUC-KR lie in this range. */
const FIRST_EUC = 0xa1;
const LAST_EUC = 0xfe;
const FIRST_SYLLABLE = 0xac00;
const LAST_SYLLABLE = 0xd7a3;
/** Two signs that were added late. */
const LATE: [number, string][] = [
  [0xa2e6, '€'],
  [0xa2e7, '®'],
];

function isFreeCode(code: number): boolean {
  const trail = code & 0xff;
  if (trail < FIRST_LEAD) return /[A-Za-z]/.test(String.fromCharCode(trail));
  return trail < FIRST_EUC || (trail <= LAST_EUC && code >>> 8 < FIRST_EUC);
}

/** The code unit of each code of two bytes, or 0. */
function tabulate(): Uint16Array {
  const table = new Uint16Array(0x10000);
  const decoder = new TextDecoder('euc-kr');
  for (let lead = FIRST_EUC; lead <= LAST_EUC; lead++) {
    for (let trail = FIRST_EUC; trail <= LAST_EUC; trail++) {
      const text = decoder.decode(Uint8Array.of(lead, trail));
      if (/^[^\p{Co}\ufffd]$/u.test(text)) table[(lead << 8) | trail] = text.charCodeAt(0);
    }
  }
  for (const [code, sign] of LATE) table[code] = sign.charCodeAt(0);
  const taken = new Set(table);
  let code = FIRST_LEAD << 8;
  for (let syllable = FIRST_SYLLABLE; syllable <= LAST_SYLLABLE; syllable++) {
    if (taken.has(syllable)) continue;
    while (!isFreeCode(code)) code++;
    table[code++] = syllable;
  }
  return table;
}

const cache: { table?: Uint16Array } = {};

/** The text, or nothing if the bytes are not valid. */
export function decodeWindows949(bytes: Uint8Array): string | undefined {
  const table = (cache.table ??= tabulate());
  const units = new Uint16Array(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at];
    const unit = lead < 0x80 ? lead : table[(lead << 8) | (bytes[++at] ?? 0)];
    if (unit === 0 && lead !== 0) return undefined;
    units[length++] = unit;
  }
  return fromUnits(units.subarray(0, length));
}
