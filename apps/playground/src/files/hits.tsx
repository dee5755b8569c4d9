import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Opened } from '../worker/engine';
import type { Chosen } from '../worker/gallery';
import type { SearchRequest } from '../worker/requests';
import { Alignment } from './alignment';
import { Drawing } from './drawing';
import { HitTable } from './hit-table';
import type { HitsProps } from './hits-props';
import { Line } from './line';
import { useAnswer } from './remote';
import { Ring } from './ring';

/** The most bases that are taken for a plasmid or an organelle. */
const SMALL_CIRCLE = 500_000;

interface AllProps extends HitsProps {
  opened: Opened;
  request: SearchRequest;
  /** The name of the file. */
  source: string;
  /** The button that downloads the map. */
  download: VNode;
}

/** What stands beside the table. An aligned repeat's columns and stem each need the whole width. */
function arrangementOf(hit: Chosen | undefined): string {
  if (hit?.isOnCircle) return 'ringed';
  return hit?.portrait && !hit.isAligned ? 'folded' : 'plain';
}

/** The map, the table and the drawing, which share a chosen hit. */
export function Hits({ remote, opened, request, found, source, download }: AllProps): VNode {
  const { measures, strongest } = found;
  const [chosen, choose] = useState(strongest);
  const hit = useAnswer(remote, 'chosen', chosen);
  const { records, places, circles } = opened;
  // The ring of a lone small circle says all that a line would.
  const hasLine = records > 1 || places > SMALL_CIRCLE || !(request.values.circular ?? circles > 0);
  return (
    <>
      {measures && hasLine && (
        <Line {...{ remote, places, measures, choose }} chosen={hit?.placed}>
          {download}
        </Line>
      )}
      <div class={`hits ${arrangementOf(hit)}`}>
        <div class="listing">
          <HitTable {...{ remote, found, chosen, choose }} />
          {measures && (
            <p class="muted">Positions count from 0, and an end is one past the last, as in BED.</p>
          )}
        </div>
        {measures && hit?.isOnCircle && (
          <Ring key={hit.record} {...{ remote, measures, hit, choose }}>
            {!hasLine && download}
          </Ring>
        )}
        {hit?.portrait && (
          <Drawing portrait={hit.portrait} isFolded={hit.isFolded} source={source} />
        )}
      </div>
      {hit?.isAligned && <Alignment remote={remote} index={hit.index} />}
    </>
  );
}
