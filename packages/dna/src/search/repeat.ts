import type { Span } from '@pal/manacher-compact';

/** Two arms, each the other's reverse complement, around a loop: `end - start = 2 * arm + loop`. */
export interface InvertedRepeat extends Span {
  arm: number;
  loop: number;
}
