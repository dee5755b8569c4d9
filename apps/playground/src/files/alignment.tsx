/** The chosen hit with one arm over the other, as the format `alignment` writes it. */
import type { VNode } from 'preact';
import { useWidth } from '../base/use-width';
import { useAnswer, type WorkerClient } from './worker-client';

/** In pixels: the size of the letters, and the most that one of them takes across. */
const LETTER = 13;
const ADVANCE = 0.61 * LETTER;
/** What the box keeps for its padding and its scroll bar. */
const EDGES = 32;
const MOST_CHARACTERS = 120;

export function Alignment({ client, index }: { client: WorkerClient; index: number }): VNode {
  const [box, room] = useWidth();
  const width = Math.min(MOST_CHARACTERS, Math.floor(((room || innerWidth) - EDGES) / ADVANCE));
  const aligned = useAnswer(client, 'aligned', index, width);
  return (
    <div class="alignment" ref={box}>
      <pre
        key={index}
        role="group"
        aria-label="The chosen hit as an alignment"
        tabIndex={0}
        style={{ fontSize: `${LETTER}px` }}
      >
        {aligned?.text}
      </pre>
      <p class="muted">
        The left arm lies over the right one, from their outer ends to the loop. Here bases count
        from 1.
        {aligned?.isCut && ' This is only the beginning: download the format alignment for it all.'}
      </p>
    </div>
  );
}
