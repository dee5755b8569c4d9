/** The chosen hit, folded, with a caption and a key to its marks. */
import { drawStem, keyOf, portraitSvg, type Portrait } from '@pal/drawing';
import type { VNode } from 'preact';
import { SvgPanel } from './svg-panel';
import { save } from './save';

/** Its size over that in a file. Where the least does not fit, it scrolls. */
const SCALE = { least: 0.55, most: 1.4 };

interface StemFigureProps {
  portrait: Portrait;
  /** If not, there is only the caption. */
  isFolded: boolean;
  /** The name of the file. */
  source: string;
}

function Stem({ portrait }: { portrait: Portrait }): VNode {
  const panel = drawStem(portrait);
  const form = portrait.isMirror ? 'two arms around a mirror' : 'a stem and loop';
  return (
    <div class="stem-frame" role="img" aria-label={`The chosen hit as ${form}`} tabIndex={0}>
      <SvgPanel
        panel={panel}
        class="stem"
        style={{
          minWidth: `${SCALE.least * panel.width}px`,
          maxWidth: `${SCALE.most * panel.width}px`,
        }}
      />
    </div>
  );
}

export function StemFigure({ portrait, isFolded, source }: StemFigureProps): VNode {
  const download = (): void => save(new Blob([portraitSvg(portrait)]), source, '-stem.svg');
  return (
    <figure>
      {isFolded && <Stem portrait={portrait} />}
      <figcaption aria-live="polite">
        <bdi>{portrait.name}</bdi> {portrait.caption}{' '}
        {isFolded && (
          <>
            <span class="key">
              {keyOf(portrait).map(({ bond, text }) => (
                <span class={bond}>{text} </span>
              ))}
            </span>
            <button aria-label="Download SVG of the stem" onClick={download}>
              Download SVG
            </button>
          </>
        )}
      </figcaption>
    </figure>
  );
}
