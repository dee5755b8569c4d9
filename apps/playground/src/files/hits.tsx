import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { OpenedInput } from '../worker/engine';
import type { HitDetails } from '../worker/hit-graphics';
import type { SearchRequest } from '../worker/requests';
import { Alignment } from './alignment';
import { StemFigure } from './stem-figure';
import { HitTable } from './hit-table';
import type { HitsProps } from './hits-props';
import { LineMap } from './line-map';
import { useAnswer } from './worker-client';
import { RingMap } from './ring-map';

/** The most bases that are taken for a plasmid or an organelle. */
const SMALL_CIRCLE = 500_000;

interface AllProps extends HitsProps {
  opened: OpenedInput;
  request: SearchRequest;
  /** The name of the file. */
  source: string;
  /** The button that downloads the map. */
  download: VNode;
}

/** What stands beside the table. An aligned repeat's columns and stem each need the whole width. */
function arrangementOf(hit: HitDetails | undefined): string {
  if (hit?.isOnCircle) return 'ringed';
  return hit?.portrait && !hit.isAligned ? 'folded' : 'plain';
}

/** The map, the table and the drawing, which share a chosen hit. */
export function Hits({ client, opened, request, found, source, download }: AllProps): VNode {
  const { measures, strongest } = found;
  const [chosen, choose] = useState(strongest);
  const hit = useAnswer(client, 'chosen', chosen);
  const { records, places, circles } = opened;
  // The ring of a lone small circle says all that a line would.
  const hasLine = records > 1 || places > SMALL_CIRCLE || !(request.values.circular ?? circles > 0);
  return (
    <>
      {measures && hasLine && (
        <LineMap {...{ client, places, measures, choose }} chosen={hit?.placed}>
          {download}
        </LineMap>
      )}
      <div class={`hits ${arrangementOf(hit)}`}>
        <div class="listing">
          <HitTable {...{ client, found, chosen, choose }} />
          {measures && (
            <p class="muted">Positions count from 0, and an end is one past the last, as in BED.</p>
          )}
        </div>
        {measures && hit?.isOnCircle && (
          <RingMap key={hit.record} {...{ client, measures, hit, choose }}>
            {!hasLine && download}
          </RingMap>
        )}
        {hit?.portrait && (
          <StemFigure portrait={hit.portrait} isFolded={hit.isFolded} source={source} />
        )}
      </div>
      {hit?.isAligned && <Alignment client={client} index={hit.index} />}
    </>
  );
}
