/** The chosen hit, folded, with a caption and a key to its marks. */
import { drawStem, keyOf, portraitSvg, upright, type Portrait } from '@pal/drawing';
import type { VNode } from 'preact';
import { useWidth } from '../base/use-width';
import { SvgPanel } from './svg-panel';
import { save } from './save';

/** Its size over that in a file. Where the least does not fit, it stands upright. */
const SCALE = { least: 0.85, most: 1.4 };

interface StemFigureProps {
  portrait: Portrait;
  /** If not, there is only the caption. */
  isFolded: boolean;
  /** The name of the file. */
  source: string;
}

function Stem({ portrait }: { portrait: Portrait }): VNode {
  const [box, room] = useWidth();
  const lying = drawStem(portrait);
  const isUpright = SCALE.least * lying.width > room && lying.width > lying.height;
  const panel = isUpright ? upright(lying) : lying;
  const form = portrait.isMirror ? 'two arms around a mirror' : 'a stem and loop';
  return (
    <div role="img" aria-label={`The chosen hit as ${form}`} ref={box}>
      <SvgPanel
        panel={panel}
        class="stem"
        style={{ maxWidth: `${(isUpright ? 1 : SCALE.most) * panel.width}px` }}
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
