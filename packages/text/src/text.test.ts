import { REPEATABLE } from '@pal/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeText, foldLetter, normalizeText, SymbolText } from './index';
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

  test('follows a given encoding, and refuses what does not fit it', () => {
    expect(decodeText(Uint8Array.of(0xb3), { encoding: 'latin2' }).text).toBe('ł');
    expect(decodeText(utf16('\ufeffab').swap16(), { encoding: 'utf-16' }).text).toBe('ab');
    expect(() => decodeText(Uint8Array.of(0xe9), { encoding: 'utf8' })).toThrow(/not valid utf-8/);
    expect(() => decodeText(Uint8Array.of(1), { encoding: 'klingon' })).toThrow(/"klingon"/);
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

test.each([
  ['A man, a plan… №1!', 'amanaplan1'],
  ['Ésope İı Øł ẞß', 'esopeiiolßß'],
  ['ΝΊΨΟΝ σς', 'νιψονσσ'],
  ['다시 합창', '다시합창'],
  ['שָׁלוֹם', 'שלום'],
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
