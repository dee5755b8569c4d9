import { allWords, firstDifference, grownWords, radiiSlow, WORDS } from '@pal/testkit';
import { expect, test } from 'vitest';
import { manacher, reconstruct } from './index';

const lettersIn = (word) => new Set(word).size;

/** The fewest letters of any word with each array. Four are enough for up to 8 symbols. */
const FEWEST = new Map();
for (const word of allWords(4, 8)) {
  const key = radiiSlow(word).join();
  FEWEST.set(key, Math.min(FEWEST.get(key) ?? Infinity, lettersIn(word)));
}

/** Every array for a text of this length whose palindromes stay inside it. */
function allArrays(length) {
  let arrays = [[]];
  for (let center = 0; center <= 2 * length; center++) {
    const radii = [...Array((Math.min(center, 2 * length - center) >> 1) + 1).keys()];
    arrays = arrays.flatMap((array) => radii.map((radius) => [...array, radius]));
  }
  return arrays;
}

test('gives every small array a text with the fewest letters', () => {
  for (const [key, letters] of FEWEST) {
    const text = reconstruct(key.split(',').map(Number));
    expect([radiiSlow(text).join(), lettersIn(text)]).toEqual([key, letters]);
  }
});

test('refuses every small array that no text has', () => {
  const invalid = [2, 3, 4, 5, 6].flatMap(allArrays).filter((radii) => !FEWEST.has(radii.join()));
  expect(invalid.length).toBeGreaterThan(5000);
  for (const radii of invalid) expect(() => reconstruct(radii)).toThrow(/center \d+ has/);
});

test('inverts manacher on long words, with no more letters', () => {
  const words = [...grownWords(4, 100, 3000), ...Object.values(WORDS).map((word) => word(70_000))];
  for (const word of words) {
    const radii = manacher(word);
    const text = reconstruct(radii);
    expect(firstDifference(manacher(text), radii)).toBe(-1);
    expect(lettersIn(text)).toBeLessThanOrEqual(lettersIn(word));
  }
});

test('names what is wrong', () => {
  expect(() => reconstruct('000')).toThrow(TypeError);
  expect(() => reconstruct(new DataView(new ArrayBuffer(3)))).toThrow(TypeError);
  expect(() => reconstruct([])).toThrow(/2n \+ 1 elements.*got 0/);
  expect(() => reconstruct([0, 0])).toThrow(RangeError);
  expect(() => reconstruct([0, 0, 2, 0, 0])).toThrow(/center 2 must be .* 0 to 1, got 2/);
  expect(() => reconstruct([0, 0, 0.5, 0, 0])).toThrow(/center 2/);
  expect(() => reconstruct([0, 0, 1, 0, 1, 0, 0])).toThrow(
    new RangeError('no text has these radii: center 3 has 0, where the others call for 1'),
  );
});
