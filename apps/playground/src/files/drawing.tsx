/** The chosen hit, folded, with a caption and a key to its marks. */
import { drawStem, keyOf, portraitSvg, type Portrait } from '@pal/drawing';
import type { VNode } from 'preact';
import { Drawn } from './drawn';
import { save } from './save';

/** How much larger than in a file it may be shown. */
const ENLARGED = 1.4;

export function Drawing({ portrait, source }: { portrait: Portrait; source: string }): VNode {
  const { name, caption, isMirror } = portrait;
  const panel = drawStem(portrait);
  return (
    <figure>
      <Drawn
        panel={panel}
        class="stem"
        style={{ maxWidth: `${ENLARGED * panel.width}px` }}
        role="img"
        aria-label={`The chosen hit as ${isMirror ? 'two arms around a mirror' : 'a stem and loop'}`}
      />
      <figcaption aria-live="polite">
        <bdi>{name}</bdi> {caption}{' '}
        <span class="key">
          {keyOf(portrait).map(({ bond, text }) => (
            <span class={bond}>{text} </span>
          ))}
        </span>
        <button
          aria-label="Download SVG of the stem"
          onClick={() => save(new Blob([portraitSvg(portrait)]), source, '-stem.svg')}
        >
          Download SVG
        </button>
      </figcaption>
    </figure>
  );
}
