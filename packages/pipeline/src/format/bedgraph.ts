/** bedGraph: the hits of each row of a summary, as a track. */
import { InputError } from '../base/input-error';
import type { Note } from '../read/notes';
import { escapeControls } from './escape';
import { headerWarning, recordNames } from './record-names';
import type { LineFormat, Row } from './rows';

export function bedgraph(columns: string[], note: Note): LineFormat {
  if (!columns.includes('hits'))
    throw new InputError(
      '--format bedgraph needs --per N or --per record: it writes numbers of hits',
    );
  const nameOf = recordNames({ escape: escapeControls, warning: headerWarning }, note);
  // The tools that read it refuse an empty range, which is that of an empty record.
  const line = (row: Row): string =>
    row.start === row.end ? '' : `${nameOf(row)}\t${row.start}\t${row.end}\t${row.hits}\n`;
  return { detail: 'positions', header: '', line };
}
