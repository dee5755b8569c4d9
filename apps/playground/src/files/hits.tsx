/** The map, the table and the stem, which share a chosen hit. */
import { drawStem } from '@pal/drawing';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { OpenedInput, SearchOutcome } from '../worker/engine';
import type { HitDetails } from '../worker/hit-graphics';
import type { OpenRequest, SearchRequest } from '../worker/requests';
import { Alignment } from './alignment';
import { DensityPlot } from './density-plot';
import type { Downloader } from './downloads';
import { FilteredTable } from './filtered-table';
import { LineMap } from './line-map';
import { RingMap } from './ring-map';
import { StemFigure } from './stem-figure';
import type { ViewSettings } from './view-settings';
import { useAnswer, type WorkerClient } from './worker-client';

/** The most bases that are taken for a plasmid or an organelle. */
const SMALL_CIRCLE = 500_000;
/** The widest stem that fits beside the table. */
const NARROW_STEM = 520;

interface HitsProps extends Pick<Downloader, 'download'> {
  client: WorkerClient;
  opening: OpenRequest;
  opened: OpenedInput;
  request: SearchRequest;
  found: SearchOutcome;
  settings: ViewSettings;
}

/** What stands beside the table. Features, an aligned repeat's columns and a long stem need the whole width. */
function arrangementOf(
  hit: HitDetails | undefined,
  hasRing: boolean,
  hasFeatures: boolean,
): string {
  if (hasFeatures) return 'plain';
  if (hasRing) return 'ringed';
  const isNarrow = hit?.diagram && !hit.isAligned && drawStem(hit.diagram).width <= NARROW_STEM;
  return isNarrow ? 'folded' : 'plain';
}

export function Hits({
  client,
  opening,
  opened,
  request,
  found,
  settings,
  download,
}: HitsProps): VNode {
  const { measures, strongest, region, density, columns } = found;
  const [{ chosen, isByUser }, setChoice] = useState({ chosen: strongest, isByUser: false });
  const choose = (index: number): void => setChoice({ chosen: index, isByUser: true });
  const suggest = (index: number): void => setChoice({ chosen: index, isByUser: false });
  const hit = useAnswer(client, 'details', chosen);
  const { records, places, circles } = opened;
  const isWhole = region === undefined || region.end - region.start === places;
  const isCircle = Boolean(request.values.circular ?? circles > 0);
  // The ring of a lone small circle says all that a line would.
  const hasLine = records > 1 || places > SMALL_CIRCLE || !isCircle || !isWhole;
  const hasRing =
    hit !== undefined &&
    hit.isOnCircle &&
    (region === undefined || region.end - region.start === hit.recordLength);
  const button = (
    <button
      aria-label="Download SVG of the map"
      disabled={!found.complete}
      onClick={() => download?.('svg')}
    >
      Download SVG
    </button>
  );
  return (
    <>
      {density && <DensityPlot density={density}>{button}</DensityPlot>}
      {measures && hasLine && (
        <LineMap
          {...{ client, places, region, measures, choose }}
          zoom={settings.zoom}
          chosen={hit?.placed}
          follows={isByUser}
        >
          {button}
        </LineMap>
      )}
      <div class={`hit-views ${arrangementOf(hit, hasRing, columns.includes('features'))}`}>
        <div class="listing">
          <FilteredTable {...{ client, found, settings, chosen, choose, suggest }} />
          {columns.includes('start') && (
            <p class="muted">Positions count from 0, and an end is one past the last, as in BED.</p>
          )}
        </div>
        {measures && hasRing && (
          <RingMap key={hit.record} {...{ client, measures, hit, choose }}>
            {!hasLine && button}
          </RingMap>
        )}
        {hit?.diagram && (
          <StemFigure diagram={hit.diagram} isFolded={hit.isFolded} source={opening.file.name} />
        )}
      </div>
      {hit?.isAligned && <Alignment client={client} index={hit.index} />}
    </>
  );
}
