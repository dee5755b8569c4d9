/** The chosen hit, folded, with a caption and a key to its marks. */
import { drawStem, keyOf, stemSvg, upright, type StemDiagram } from '@pal/drawing';
import type { VNode } from 'preact';
import { useWidth } from '../base/use-width';
import { SvgPanel } from './svg-panel';
import { save } from './save';

/** Its size over that in a file. Where the least does not fit, it stands upright. */
const SCALE = { least: 0.85, most: 1.4 };

interface StemFigureProps {
  diagram: StemDiagram;
  /** If not, there is only the caption. */
  isFolded: boolean;
  /** The name of the file. */
  source: string;
}

function Stem({ diagram }: { diagram: StemDiagram }): VNode {
  const [box, room] = useWidth();
  const lying = drawStem(diagram);
  const isUpright = SCALE.least * lying.width > room && lying.width > lying.height;
  const panel = isUpright ? upright(lying) : lying;
  const form = diagram.isMirror ? 'two arms around a mirror' : 'a stem and loop';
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

export function StemFigure({ diagram, isFolded, source }: StemFigureProps): VNode {
  const download = (): void => save(new Blob([stemSvg(diagram)]), source, '-stem.svg');
  return (
    <figure>
      {isFolded && <Stem diagram={diagram} />}
      <figcaption aria-live="polite">
        <bdi>{diagram.name}</bdi> {diagram.caption}{' '}
        {isFolded && (
          <>
            <span class="key">
              {keyOf(diagram).map(({ bond, text }) => (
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
