import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Density } from './density';
import { Drawing } from './drawing';
import { HitTable } from './hit-table';
import type { HitsProps } from './hits-props';
import { useAnswer } from './remote';
import { Ring } from './ring';

/** The most bases that are taken for a plasmid. */
const PLASMID = 100_000;

/** The track, the table, the ring and the drawing, which share a chosen hit. */
export function Hits(props: HitsProps): VNode {
  const { remote, opened, request, count } = props;
  const [chosen, setChosen] = useState(0);
  const hit = useAnswer(remote, 'chosen', chosen);
  const choose = (index: number): void => setChosen(Math.max(0, Math.min(count - 1, index)));
  const circle = hit?.circle;
  // The ring of a lone plasmid says all that a track would.
  const isPlasmid =
    opened.records === 1 && opened.places <= PLASMID && (request.circular ?? opened.circles > 0);
  return (
    <>
      {!isPlasmid && <Density {...{ remote, opened, choose }} marker={hit?.place} />}
      <div class={circle ? 'hits ringed' : 'hits'}>
        <div class="listing">
          <HitTable {...props} {...{ chosen, choose }} />
          <p class="muted">Positions count from 0, and an end is one past the last, as in BED.</p>
        </div>
        {hit && circle && <Ring key={hit.record} {...{ remote, hit, circle, choose }} />}
        {hit && <Drawing {...{ opened, request, hit }} />}
      </div>
    </>
  );
}
