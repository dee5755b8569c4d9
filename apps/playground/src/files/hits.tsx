import { escapeControls, rangeOf } from '@pal/pipeline';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Density } from './density';
import { HitTable } from './hit-table';
import type { HitsProps } from './hits-props';
import { useAnswer } from './remote';
import { StemLoop } from './stem-loop';

/** The track, the table and the drawing, which share a chosen hit. */
export function Hits({ remote, opened, count }: HitsProps): VNode {
  const [chosen, setChosen] = useState(0);
  const hit = useAnswer(remote, 'stem', chosen);
  const choose = (index: number): void => setChosen(Math.max(0, Math.min(count - 1, index)));
  return (
    <>
      <Density
        {...{ remote, opened, choose }}
        marker={hit && opened.offsets[hit.record] + hit.start}
      />
      <div class="hits">
        <HitTable {...{ remote, opened, count, chosen, choose }} />
        {hit && (
          <figure>
            <StemLoop stem={hit.stem} isDna={opened.mode === 'dna'} />
            <figcaption aria-live="polite">
              <bdi>{escapeControls(opened.names[hit.record])}</bdi> {rangeOf(hit)}: arms of{' '}
              {hit.arm} around a loop of {hit.loop}
            </figcaption>
          </figure>
        )}
      </div>
    </>
  );
}
