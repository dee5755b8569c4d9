/** One hit, folded, with the words that go under it. */
import type { Panel } from '../base/shape';
import { counted } from '../base/words';
import type { Bond, Stem } from './fold';
import { drawMirror } from './mirror';
import { drawStemLoop } from './stem-loop';

export interface StemDiagram {
  stem: Stem;
  /** Whether its arms are equal, and not complements. */
  isMirror: boolean;
  /** Whether it has a 5′ and a 3′ end. */
  hasEnds: boolean;
  /** What its loose pairs are: "wobble", for one. */
  looseness: string;
  /** The name of its record, and what follows that in the caption. */
  name: string;
  caption: string;
}

export function drawStem({ stem, isMirror, hasEnds }: StemDiagram): Panel {
  return (isMirror ? drawMirror : drawStemLoop)(stem, hasEnds);
}

/** What the signs and colors of the drawing mean, and how many of each the hit has. */
export function keyOf({
  stem: { counts },
  looseness,
}: StemDiagram): { bond: Bond; text: string }[] {
  const entries: { bond: Bond; text: string }[] = [
    { bond: 'mismatch', text: `× ${counted(counts.mismatch, 'mismatch', 'mismatches')}` },
    { bond: 'loose', text: `● ${counted(counts.loose, `${looseness} pair`)}` },
    { bond: 'bulge', text: counted(counts.bulge, 'bulged base') },
    { bond: 'gap', text: `… ${counted(counts.gap, 'pair')} not drawn` },
  ];
  return entries.filter(({ bond }) => counts[bond] > 0);
}
