import { REPEATABLE } from '@pal/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeText, foldLetter, normalizeText, SymbolText } from './index';
import { PIECE } from './pieces';
import { withMarksInOrder } from './mark-order';
import { strayBytes } from './utf8';

const fold = (text) => String.fromCodePoint(...SymbolText.from(text, { letters: true }).symbols);

describe('decodeText', () => {
  const text = 'Ésope reste ici — “et se repose” 😀';
  const utf16 = (source) => Buffer.from(source, 'utf16le');

  test.each([
    ['utf-8', Buffer.from(text)],
    ['utf-8', Buffer.from(`\ufeff${text}`)],
    ['utf-16le', utf16(`\ufeff${text}`)],
    ['utf-16le', utf16(text)],
    ['utf-16be', utf16(`\ufeff${text}`).swap16()],
    ['utf-16be', utf16(text).swap16()],
  ])('detects %s', (encoding, bytes) => {
    expect(decodeText(bytes)).toEqual({ text, encoding, guessed: false });
  });

  test('falls back on Windows-1252, for the whole file or for stray bytes, and says so', () => {
    const legacy = Uint8Array.of(0x93, 0xe9, 0x74, 0xe9, 0x94, 0x80);
    expect(decodeText(legacy)).toEqual({ text: '“été”€', encoding: 'windows-1252', guessed: true });
    const mixed = Buffer.concat([Buffer.from('été'), Uint8Array.of(0x92), Buffer.from('à')]);
    expect(decodeText(mixed)).toEqual({ text: 'été’à', encoding: 'utf-8', guessed: true });
  });

  test.each([
    ['utf-16le', '6100', '3dd800de', '😀'],
    ['shift_jis', '61', '82a0', 'あ'],
    ['gb18030', '61', '9439fc36', '😀'],
  ])('a character of %s may lie across two pieces', (encoding, filler, hex, character) => {
    const before = Buffer.alloc(PIECE - filler.length / 2, filler, 'hex');
    const { text } = decodeText(Buffer.concat([before, Buffer.from(hex, 'hex')]), { encoding });
    expect(text.slice(-character.length - 1)).toBe(`a${character}`);
    expect(() =>
      decodeText(Buffer.concat([before, Buffer.from(hex, 'hex').subarray(0, -1)]), { encoding }),
    ).toThrow(/not valid/);
  });

  test('follows a given encoding, and refuses what does not fit it', () => {
    expect(decodeText(Uint8Array.of(0xb3), { encoding: 'latin2' }).text).toBe('ł');
    expect(decodeText(utf16('\ufeffab').swap16(), { encoding: 'utf-16' }).text).toBe('ab');
    expect(() => decodeText(Uint8Array.of(0xe9), { encoding: 'utf8' })).toThrow(/not valid utf-8/);
    expect(() => decodeText(Uint8Array.of(1), { encoding: 'klingon' })).toThrow(/"klingon"/);
  });

  test.each([
    ['koi8-u', 'aee1aebe', 'ўАўЎ'],
    ['windows-1255', 'e5ca', 'ו\u05ba'],
    ['iso-8859-16', '41aabafe', 'AȘșț'],
    ['latin1', 'ff80ff', 'ÿ€ÿ'],
    ['cp866', '1a1c7f80', '\x1a\x1c\x7fА'],
    ['shift_jis', '1a1c7f82a0', '\x1a\x1c\x7fあ'],
    ['windows-949', '8c63b9e68c63', '똠방똠'],
    ['cp949', '418141c652a0fea141a2e6', 'A갂힣좤좥€'],
    ['EUC_KR', 'b0a1', '가'],
    ['latin-1', 'e9', 'é'],
    ['Latin_2', 'b3', 'ł'],
    ['iso8859_15', 'a4', '€'],
    ['cp932', '82a08740', 'あ①'],
    ['cp936', 'd6d0a2e390308130', '中€𐀀'],
    ['cp950', 'a4a4', '中'],
    ['cp874', 'a1', 'ก'],
    ['mac_roman', '8e', 'é'],
    ['utf-8-sig', 'efbbbf61', 'a'],
    ['utf_16_be', '0061', 'a'],
    ['UTF16', 'feff0061', 'a'],
  ])('reads %s', (encoding, hex, expected) => {
    expect(decodeText(Buffer.from(hex, 'hex'), { encoding }).text).toBe(expected);
  });

  test.each([
    ['windows-1253', 'aa'],
    ['cp949', '8c'],
    ['cp949', '8c20'],
    ['cp949', 'c653'],
    ['cp949', '8041'],
    ['big5', '8140'],
    ['euc-jp', '8341'],
  ])('refuses in %s the bytes %s', (encoding, hex) => {
    expect(() => decodeText(Buffer.from(hex, 'hex'), { encoding })).toThrow(/not valid/);
  });

  test('finds a stray byte exactly where the platform finds a fault', () => {
    const byte = fc.constantFrom(
      0x41,
      0x80,
      0x8f,
      0x90,
      0x9f,
      0xa0,
      0xbf,
      0xc1,
      0xc2,
      0xe0,
      0xed,
      0xf0,
      0xf4,
      0xf5,
    );
    const property = fc.property(fc.array(byte, { maxLength: 4 }), (list) => {
      const bytes = Buffer.from(list);
      expect([...strayBytes(bytes)].length > 0).toBe(bytes.toString().includes('\ufffd'));
    });
    fc.assert(property, { ...REPEATABLE, numRuns: 5000 });
  });
});

test('normalizeText gives one spelling', () => {
  expect(normalizeText('\ufeffe\u0301\r\n\rb\n\r\n')).toBe('é\n\nb');
});

test('long stretches of marks are sorted as the platform would sort them', () => {
  const mark = fc.constantFrom(...'\u0300\u0301\u0323\u0334\u0344\u0345\u0f73\u0bbe\u{1d165}');
  const letter = fc.constantFrom('a', 'ệ', '😀', '\u1100\u1161', '\ud800 ');
  const stack = fc.tuple(letter, fc.array(mark, { maxLength: 300, size: 'max' }));
  const property = fc.property(fc.array(stack, { maxLength: 4 }), (stacks) => {
    const text = stacks.flat(2).join('');
    expect(normalizeText(text)).toBe(text.normalize('NFC'));
  });
  fc.assert(property, { ...REPEATABLE, numRuns: 300 });
  expect(withMarksInOrder(`a${'\u0301\u0323'.repeat(99)}b`)).toBe(
    `a${'\u0323'.repeat(99)}${'\u0301'.repeat(99)}b`,
  );
});

test.each([
  ['A man, a plan… №1!', 'amanaplan1'],
  ['Ésope İı Øł ẞß', 'esopeiiolßß'],
  ['ΝΊΨΟΝ σς', 'νιψονσσ'],
  ['다시 합창', '다시합창'],
  ['שָׁלוֹם', 'שלומ'],
  ['ךםןףץ \ufb26', 'כמנפצמ'],
  ['कि ＡＢ 𐐀 ❤️', 'किab𐐨'],
])('letters of %s', (text, letters) => {
  expect(fold(text)).toBe(letters);
});

test('positions, slices and places agree with an array of code points', () => {
  const piece = fc.constantFrom('a', 'É', ' ', '\n', '😀', '𐐀', '\ud800 ', '!');
  const property = fc.property(
    fc.array(piece, { maxLength: 90, size: 'max' }),
    fc.boolean(),
    (pieces, letters) => {
      const points = [...pieces.join('')];
      const text = SymbolText.from(pieces.join(''), { letters });
      const kept = [...points.keys()].filter(
        (i) => !letters || foldLetter(points[i].codePointAt(0)) >= 0,
      );
      expect(kept.map((_, symbol) => text.positionOf(symbol))).toEqual(kept);
      for (let position = 0; position <= points.length; position++) {
        const lines = points.slice(0, position).join('').split('\n');
        expect(text.placeOf(position)).toEqual({
          line: lines.length,
          column: [...lines.at(-1)].length + 1,
        });
        expect(text.slice(position >> 1, position)).toBe(
          points.slice(position >> 1, position).join(''),
        );
        expect(text.symbolsBefore(position)).toBe(kept.filter((i) => i < position).length);
      }
    },
  );
  fc.assert(property, REPEATABLE);
});

test('a letter ends after its marks', () => {
  const text = SymbolText.from('மா x\u0301\u0302 y\u0301', { letters: true });
  expect([0, 1, 2, 3].map((symbol) => text.endOf(symbol))).toEqual([2, 2, 6, 9]);
  expect(SymbolText.from('a b', { letters: true }).breaks).toBeUndefined();
});

test('graphemes agree with Intl.Segmenter', () => {
  const piece = fc.constantFrom(...'a\r\n\u0301\u200d\ufe0f👍🏽👩🇩🇪விக்\u1100\u1161가\u0600');
  const property = fc.property(fc.array(piece, { maxLength: 70, size: 'max' }), (pieces) => {
    const source = pieces.join('');
    const clusters = Array.from(new Intl.Segmenter().segment(source), ({ segment }) => segment);
    const text = SymbolText.from(source, { graphemes: true });
    const symbols = [...text.symbols];
    expect(symbols.map((_, i) => text.slice(text.positionOf(i), text.endOf(i)))).toEqual(clusters);
    expect(symbols.map((symbol) => symbols.indexOf(symbol))).toEqual(
      clusters.map((cluster) => clusters.indexOf(cluster)),
    );
  });
  fc.assert(property, { ...REPEATABLE, numRuns: 1000 });
  expect(() => SymbolText.from('', { letters: true, graphemes: true })).toThrow(RangeError);
});
