/** Repeats of nucleotides, read straight from their definition. */
import type { Random } from './random';

export interface SlowFilter {
  minArm: number;
  maxArm?: number;
  minLoop?: number;
  maxLoop?: number;
  minLength?: number;
  maxLength?: number;
  maxMismatches?: number;
  wobble?: boolean;
  strand?: string;
  iupac?: boolean;
  mirror?: boolean;
  circular?: boolean;
  outermost?: boolean;
  nested?: boolean;
  start?: number;
  end?: number;
}

export interface SlowRepeat {
  start: number;
  end: number;
  arm: number;
  loop: number;
  mismatches?: number;
  strand?: string;
}

const PLAIN: Record<string, string> = { A: 'A', C: 'C', G: 'G', T: 'T', U: 'T' };
// prettier-ignore
const CODES: Record<string, string> = {
  R: 'AG', Y: 'CT', S: 'CG', W: 'AT', K: 'GT', M: 'AC', B: 'CGT', D: 'AGT', H: 'ACT', V: 'ACG',
};

export function lettersPairSlow(
  a: string,
  b: string,
  filter: Partial<SlowFilter>,
  strand?: string,
): boolean {
  const pairs = filter.mirror ? ['AA', 'CC', 'GG', 'TT'] : ['AT', 'TA', 'CG', 'GC'];
  if (filter.wobble) pairs.push(...(strand === '-' ? ['CA', 'AC'] : ['GT', 'TG']));
  const basesOf = (letter: string): string =>
    PLAIN[letter] ?? ((filter.iupac && CODES[letter]) || '');
  return pairs.some(([left, right]) => basesOf(a).includes(left) && basesOf(b).includes(right));
}

/** The stretches that begin and end with a match, have few enough mismatches, and lie in no other. */
function stretches(
  matches: boolean[],
  most: number,
): { from: number; to: number; mismatches: number }[] {
  const found = [];
  for (let from = 0, reached = 0; from < matches.length; from++) {
    if (!matches[from] || matches[from - 1]) continue;
    let longest = { from, to: from, mismatches: 0 };
    for (let to = from + 1, mismatches = 0; to <= matches.length && mismatches <= most; to++) {
      if (matches[to - 1]) longest = { from, to, mismatches };
      else mismatches++;
    }
    if (longest.to > reached) found.push(longest);
    reached = longest.to;
  }
  return found;
}

/** For each match, the longest such stretch that ends with it. */
function nestedStretches(matches: boolean[], most: number): ReturnType<typeof stretches> {
  return matches.flatMap((isMatch, last) => {
    let longest = { from: last, to: last + 1, mismatches: 0 };
    for (let from = last, mismatches = 0; isMatch && from >= 0 && mismatches <= most; from--) {
      if (matches[from]) longest = { from, to: last + 1, mismatches };
      else mismatches++;
    }
    return isMatch ? [longest] : [];
  });
}

function onOneStrand(letters: string, filter: SlowFilter, strand: string): SlowRepeat[] {
  const { minArm, minLoop = 0, maxLoop = 0, maxMismatches = 0, circular } = filter;
  const n = letters.length;
  const kinds = [...new Set(letters)];
  const kindAt = [...letters].map((letter) => kinds.indexOf(letter));
  const table = kinds.map((a) => kinds.map((b) => lettersPairSlow(a, b, filter, strand)));
  const stretchesOf = filter.nested ? nestedStretches : stretches;
  const hits = [];
  for (let center = 0; center < 2 * n; center++) {
    const least = minLoop + ((center + minLoop) % 2);
    const matches = [];
    for (let loop = least, past = 0; loop + 2 <= n && past <= maxMismatches; loop += 2) {
      const [left, right] = [(center - loop) / 2 - 1, (center + loop) / 2];
      if (!circular && (left < 0 || right >= n)) break;
      const match = table[kindAt[(left + n) % n]][kindAt[right % n]];
      matches.push(match);
      // No stretch that starts within the longest loop gets further.
      if (!match && loop > maxLoop) past++;
    }
    for (const { from, to, mismatches } of stretchesOf(matches, maxMismatches)) {
      const [arm, loop] = [to - from, least + 2 * from];
      const start = ((center - loop) / 2 - arm + n) % n;
      if (arm < minArm || loop > maxLoop) continue;
      hits.push({ start, end: start + 2 * arm + loop, arm, loop, mismatches, strand });
    }
  }
  return hits;
}

function onEachStrand(letters: string, filter: SlowFilter): SlowRepeat[] {
  const strands = { plus: '+', minus: '-', both: '+-' }[filter.strand ?? 'plus'] ?? '';
  const hits = new Map<string, SlowRepeat>();
  for (const hit of [...strands].flatMap((strand) => onOneStrand(letters, filter, strand))) {
    const key = `${hit.start} ${hit.end} ${hit.arm} ${hit.mismatches}`;
    hits.set(key, hits.has(key) ? { ...hit, strand: '.' } : hit);
  }
  return [...hits.values()];
}

/** The repeats of upper-case letters, by start and end. */
export function invertedRepeatsSlow(letters: string, filter: SlowFilter): SlowRepeat[] {
  const n = letters.length;
  const { maxArm = n, minLength = 0, maxLength = n, start = 0, end = n } = filter;
  const hits = onEachStrand(letters, filter)
    .filter(
      (hit) =>
        hit.arm <= maxArm && hit.end - hit.start >= minLength && hit.end - hit.start <= maxLength,
    )
    .filter((hit) => end - start === n || (hit.start >= start && hit.end <= end));
  const covers = (outer: SlowRepeat, inner: SlowRepeat): boolean =>
    outer.arm >= inner.arm &&
    (outer.start !== inner.start || outer.end !== inner.end || outer.arm !== inner.arm) &&
    [0, n].some((turn) => outer.start <= inner.start + turn && outer.end >= inner.end + turn);
  const isCounted = filter.maxMismatches !== undefined || filter.wobble || filter.iupac;
  return hits
    .filter((hit) => !filter.outermost || !hits.some((other) => covers(other, hit)))
    .sort((a, b) => a.start - b.start || a.end - b.end)
    .map(({ mismatches, strand, ...hit }) => ({
      ...hit,
      ...(isCounted && { mismatches }),
      ...(filter.wobble && { strand }),
    }));
}

export function reverseComplement(bases: string): string {
  return [...bases]
    .reverse()
    .map((base) => 'TGCA'['ACGT'.indexOf(base)] ?? base)
    .join('');
}

/** Random letters, grown by hairpins and mirror repeats with some faults, and by tandem repeats. */
export function grownDna(random: Random, length: number, letters: string = 'AAATTTCGN'): string {
  const letter = (): string => letters[random(letters.length)];
  const noise = (count: number): string => Array.from({ length: count }, letter).join('');
  let bases = noise(3);
  while (bases.length < length) {
    const suffix = bases.slice(-1 - random([4, 30, 700][random(3)]));
    const other = random(3) > 0 ? reverseComplement(suffix) : [...suffix].reverse().join('');
    const rate = [8, 60, 1e6][random(3)];
    bases += [
      noise(random(40)),
      noise(random(12)) + other.replace(/./g, (base) => (random(rate) > 0 ? base : letter())),
      suffix
        .slice(-1 - random(90))
        .slice(-[2, 4, 90][random(3)])
        .repeat(random([30, 200][random(2)]))
        .slice(0, 900),
    ][random(3)];
  }
  return bases.slice(0, length);
}

/** Puts about half of some letters in lower case, in stretches of `usual` letters on average. */
export function softMasked(random: Random, letters: string, usual: number): string {
  let masked = '';
  for (let isLower = random(2) === 0; masked.length < letters.length; isLower = !isLower) {
    const part = letters.slice(masked.length, masked.length + 1 + random(2 * usual));
    masked += isLower ? part.toLowerCase() : part;
  }
  return masked;
}
