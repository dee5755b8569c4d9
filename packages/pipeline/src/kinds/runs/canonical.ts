/** One name for a motif, wherever a run happens to start in it. */
import type { Run } from '@pal/runs';
import type { RecordView } from '../../index/indexed-record';

const COMPLEMENTS: Record<string, string> = { A: 'T', C: 'G', G: 'C', T: 'A' };

/** The first rotation in alphabetical order, in linear time: a start that loses takes those it passed with it. */
function leastRotation(symbols: string[]): string {
  const { length } = symbols;
  let [a, b, agreed] = [0, 1, 0];
  while (a < length && b < length && agreed < length) {
    const [x, y] = [symbols[(a + agreed) % length], symbols[(b + agreed) % length]];
    if (x > y) a += agreed + 1;
    if (x < y) b += agreed + 1;
    agreed = x === y ? agreed + 1 : 0;
    if (a === b) b++;
  }
  const first = Math.min(a, b);
  return [...symbols.slice(first), ...symbols.slice(0, first)].join('');
}

function symbolsOf(record: RecordView, run: Run): string[] {
  const { start } = record.toSymbols(run);
  return Array.from({ length: run.period }, (_, i) => {
    const places = record.toPlaces({ start: start + i, end: start + i + 1 });
    return record.slice(places.start, places.end);
  });
}

/** In mode `dna` it is the first over both strands, with T for U. */
export function canonicalMotif(record: RecordView, run: Run): string {
  if (record.mode === 'letters')
    return leastRotation(symbolsOf(record, run).map((letter) => letter.toLowerCase()));
  if (record.mode !== 'dna') return leastRotation(symbolsOf(record, run));
  const bases = [...record.slice(run.start, run.start + run.period).replaceAll('U', 'T')];
  const plus = leastRotation(bases);
  const minus = leastRotation(bases.map((base) => COMPLEMENTS[base]).reverse());
  return plus < minus ? plus : minus;
}
