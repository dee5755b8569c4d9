import { counted, grouped } from '@pal/drawing';
import type { Hit, RecordView } from '../../index/indexed-record';
import { aroundLoop, repeatsIn, type PictureStyle } from '../../picture/style';
import type { FindSpec } from './plan';

/** The letter of a CIGAR for each mark of a pairing. */
const LETTERS: Record<string, string> = { '|': '=', ':': 'M', ' ': 'X' };

function cigarOf(record: RecordView, hit: Hit, spec: FindSpec): string {
  const pairing = spec.isLoose && record.hasText && record.pairing?.(hit, spec);
  if (!pairing) return `${hit.arm}=`;
  return pairing.replace(/\|+|:+| +/g, (marks) => marks.length + LETTERS[marks[0]]);
}

export function findStyle(spec: FindSpec): PictureStyle<Hit> {
  const { mode, hasArms, wobble, iupac } = spec;
  const measure = hasArms ? 'arm' : 'length';
  return {
    title: hasArms ? repeatsIn(mode) : 'Palindromes',
    strength: measure,
    shade: measure,
    markOf(hit) {
      const { start, end, length, [measure]: strength } = hit;
      // A text may have places that are no symbols. Its arms share them evenly.
      const arm = length && Math.floor(hit.arm * ((end - start) / length));
      return { start, end, arms: [start + arm, end - arm], strength, shade: strength };
    },
    stemOf(record, hit) {
      const words = hasArms
        ? `arms of ${grouped(hit.arm)} ${aroundLoop(hit.loop, mode)}`
        : counted(hit.length, 'symbol');
      return { ...hit, cigar: cigarOf(record, hit, spec), words, wobble, iupac };
    },
  };
}
