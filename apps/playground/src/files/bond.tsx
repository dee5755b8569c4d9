import type { VNode } from 'preact';
import type { Bond, Stem } from '../worker/stem';

export interface ShapeProps {
  stem: Stem;
  /** Whether it has a 5′ and a 3′ end. */
  hasEnds: boolean;
}

/** A cross for a mismatch, and a dot for a loose pair. */
export function Sign({ bond, x, y }: { bond: Bond; x: number; y: number }): VNode | null {
  if (bond === 'loose') return <circle class="sign loose" cx={x} cy={y} r={3.2} />;
  if (bond !== 'mismatch') return null;
  return <path class="sign mismatch" d={`M${x - 3.5} ${y - 3.5}l7 7m0 -7l-7 7`} />;
}

export function End({ x, y, children }: { x: number; y: number; children: string }): VNode {
  return (
    <text class="end" {...{ x, y }}>
      {children}
    </text>
  );
}
