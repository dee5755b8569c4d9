/**
 * One arm over the other, from the outer ends to the loop, for reading:
 *
 *     demo  0-15  arm 6  loop 3 (AAA)  mismatches 1
 *     5' GGCTGC
 *        |:| ||
 *     3' CTGTCG
 */
import { needsSource } from '../../base/input-error';
import { escapeControls } from '../../format/escape';
import { brief, type LineFormat, type Row } from '../../format/rows';

/** Pairs in a line, and the most that is shown of a loop. */
const WIDTH = 70;
const BRIEF_LOOP = 20;

function heading(row: Row, arm: number, loop: string): string {
  const { file, record, start, end, mismatches, strand } = row;
  const shown = loop === '' ? '' : ` (${brief(loop, 0, loop.length, BRIEF_LOOP)})`;
  return escapeControls(
    [
      file,
      record,
      `${start}-${end}`,
      `arm ${arm}`,
      `loop ${loop.length}${shown}`,
      mismatches === undefined ? undefined : `mismatches ${mismatches}`,
      strand && `strand ${strand}`,
    ]
      .filter((field) => field !== undefined)
      .join('  '),
  );
}

function line(row: Row): string {
  const { sequence, pairing } = row as Record<string, string | undefined>;
  if (sequence === undefined || pairing === undefined) throw needsSource('to show alignments');
  if (sequence === '') return '';
  const arm = pairing.length;
  let text = `${heading(row, arm, sequence.slice(arm, sequence.length - arm))}\n`;
  for (let from = 0; from < arm; from += WIDTH) {
    const to = Math.min(arm, from + WIDTH);
    const right = [...sequence.slice(sequence.length - to, sequence.length - from)].reverse();
    const [top, bottom] = from === 0 ? ["5'", "3'"] : ['\n  ', '  '];
    text += `${top} ${sequence.slice(from, to)}\n   ${pairing.slice(from, to)}\n${bottom} ${right.join('')}\n`;
  }
  return `${text}\n`;
}

export const ALIGNMENT: LineFormat = { detail: 'paired', header: '', line };
