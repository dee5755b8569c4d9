import type { InvertedRepeat } from './repeat';

export function* onStrand(
  strand: '+' | '-',
  hits: Iterable<InvertedRepeat>,
): Generator<InvertedRepeat> {
  for (const hit of hits) {
    hit.strand = strand;
    yield hit;
  }
}

/** Merges the hits of two strands by start and end. One that is the same on both comes once. */
export function* onBothStrands(
  plus: Iterator<InvertedRepeat>,
  minus: Iterator<InvertedRepeat>,
): Generator<InvertedRepeat> {
  let a: InvertedRepeat | undefined = plus.next().value;
  let b: InvertedRepeat | undefined = minus.next().value;
  while (a || b) {
    const order = a && b ? a.start - b.start || a.end - b.end : a ? -1 : 1;
    const isSame = order === 0 && a?.arm === b?.arm && a?.mismatches === b?.mismatches;
    if (a && order <= 0) {
      if (isSame) a.strand = '.';
      yield a;
      a = plus.next().value;
    }
    if (b && order >= 0) {
      if (!isSame) yield b;
      b = minus.next().value;
    }
  }
}
