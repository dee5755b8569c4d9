import { show } from '@pal/helpers';
import { LATIN_10 } from './single-byte';

/** Labels of Python, Java, iconv and Windows that the WHATWG lacks, without hyphens or underscores. */
const ALIASES: [RegExp, string][] = [
  [/^(?:cp|ms|windows)932$|^shiftjis$/, 'shift_jis'],
  [/^(?:cp|ms|windows)936$|^euccn$/, 'gbk'],
  [/^(?:cp|ms|windows)949$|^uhc$/, 'euc-kr'],
  [/^(?:cp|ms|windows)950$/, 'big5'],
  [/^(?:cp|ms|win|windows)(874|125\d)$/, 'windows-$1'],
  [/^utf8(?:sig|bom)$|^cp65001$/, 'utf-8'],
  [/^(euc|koi8|utf)(\w+)$/, '$1-$2'],
  [/^latin9$/, 'iso-8859-15'],
  [/^macroman$/, 'macintosh'],
  [/^maccyrillic$/, 'x-mac-cyrillic'],
];

function standardName(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

function plain(label: string): string {
  return `${label}`.toLowerCase().replace(/[\s_-]/g, '');
}

/** The WHATWG name of the encoding that a label stands for. */
export function nameOf(label: string): string {
  const bare = plain(label);
  if (bare === plain(LATIN_10) || bare === 'latin10') return LATIN_10;
  const alias = ALIASES.find(([pattern]) => pattern.test(bare));
  const name = standardName(label) ?? standardName(alias ? bare.replace(...alias) : bare);
  if (name !== undefined) return name;
  throw new RangeError(`encoding must be a label such as "utf-8" or "latin2", got ${show(label)}`);
}

/** Whether a label is "utf-16", which leaves the byte order to the file. */
export function leavesByteOrder(label: string): boolean {
  return plain(label) === 'utf16';
}
