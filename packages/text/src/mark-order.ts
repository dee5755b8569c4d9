/**
 * Normalizing sorts the marks on a letter by their combining class. Platforms do that by insertion,
 * which takes minutes for a megabyte of marks, so long stretches of them are sorted beforehand.
 */

/** A stretch is looked for at every so many code units. Shorter ones are left to the platform. */
const STRIDE = 64;
const SOME_MARKS = new RegExp(`[\\p{M}\\p{Cs}]{${STRIDE / 2}}`, 'uy');
const MARK = /^[\p{M}\p{Cs}]/u;
/** Code points for each call of `fromCodePoint`, well within any limit on arguments. */
const PIECE = 1 << 13;
const CLASSES = 256;
/** Marks of the lowest and the highest class. */
const [LOWEST, HIGHEST] = ['\u0334', '\u0345'];

/** Whether a decomposed code point must come after another. JavaScript tells classes in no other way. */
function follows(first: string, second: string): boolean {
  return (first + second).normalize('NFD') !== first + second;
}

/** For each of some decomposed code points, the rank of its class from 1, unless it never moves. */
function ranksOf(points: Uint32Array): Map<number, number> {
  const movable = Array.from(new Set(points), (point) => String.fromCodePoint(point))
    .filter((it) => follows(it, LOWEST) || follows(HIGHEST, it))
    .sort((a, b) => Number(follows(a, b)) - Number(follows(b, a)));
  const ranks = new Map<number, number>();
  let rank = 0;
  movable.forEach((it, i) => {
    if (i === 0 || follows(it, movable[i - 1])) rank++;
    ranks.set(it.codePointAt(0) ?? 0, rank);
  });
  return ranks;
}

/** The code points of a text in NFD, but in order only within short pieces. */
function decomposed(text: string): Uint32Array {
  const loose = text.replace(/[^]{1,64}/gu, (piece) => piece.normalize('NFD'));
  const points = new Uint32Array(loose.length);
  let count = 0;
  for (const character of loose) points[count++] = character.codePointAt(0) ?? 0;
  return points.subarray(0, count);
}

/** A counting sort, which keeps marks of one rank in their order. */
function sortByRank(marks: Uint32Array, ranks: Map<number, number>): void {
  const places = new Uint32Array(CLASSES + 1);
  for (const mark of marks) places[(ranks.get(mark) ?? 0) + 1]++;
  for (let rank = 1; rank <= CLASSES; rank++) places[rank] += places[rank - 1];
  for (const mark of marks.slice()) marks[places[ranks.get(mark) ?? 0]++] = mark;
}

function sorted(text: string): string {
  const points = decomposed(text);
  const ranks = ranksOf(points);
  for (let start = 0, end = 0; end <= points.length; end++) {
    if (ranks.has(points[end])) continue;
    if (end - start > STRIDE) sortByRank(points.subarray(start, end), ranks);
    start = end + 1;
  }
  let result = '';
  for (let at = 0; at < points.length; at += PIECE)
    result += Reflect.apply(String.fromCodePoint, undefined, points.subarray(at, at + PIECE));
  return result;
}

/** A canonically equivalent text that the platform normalizes in linear time. */
export function withMarksInOrder(text: string): string {
  let result = '';
  let done = 0;
  for (let at = 0; at < text.length; at += STRIDE) {
    let end = (SOME_MARKS.lastIndex = at);
    while (SOME_MARKS.test(text)) end = SOME_MARKS.lastIndex;
    if (end - at < STRIDE) continue;
    // The stretch may reach a little further on either side.
    const start = Math.max(done, at - STRIDE);
    while (end < text.length && MARK.test(text.slice(end, end + 2))) end++;
    result += text.slice(done, start) + sorted(text.slice(start, end));
    at = done = end;
  }
  return result + text.slice(done);
}
