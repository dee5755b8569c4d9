/** The format `svg` for a summary by windows. */
import { DensityPlot, type Bar, type Unit } from '@pal/drawing';
import { escapeControls } from '../format/escape';
import type { Note } from '../read/notes';
import type { HitSource } from '../run/host';
import { unitOf } from './diagram';

type WindowBar = Bar & { record: string };

export async function drawDensity(
  title: string,
  windowLength: number,
  rows: HitSource,
  note: Note,
): Promise<string> {
  const plot = new DensityPlot(windowLength);
  let unit: Unit | undefined;
  const batches = rows((record, row, file): [string, WindowBar] => {
    const window = row as WindowBar;
    unit ??= unitOf(record);
    return [file === undefined ? window.record : `${window.record} in ${file}`, window];
  });
  for await (const batch of batches)
    for (const [name, window] of batch) plot.add(escapeControls(name), window);
  const { svg, omission } = plot.finish(escapeControls(title), unit ?? 'bp');
  if (omission !== undefined) note(`${omission}; --region NAME draws any one record`);
  return svg;
}
