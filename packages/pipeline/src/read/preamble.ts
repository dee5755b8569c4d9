/** Passes over what comes before FASTA in the same file: a title, or the rows of GFF3. */
import type { Annotation } from '../features/annotation';
import { atLine } from '../features/fields';
import { addGffRow, endsGffRows } from '../features/gff';
import { Row } from '../features/row';
import { unescapePercents } from '../features/text';
import { resumed, type Chunks } from './raw-input';

const [LF, CR, SPACE, HEADER] = [...'\n\r >'].map((sign) => sign.charCodeAt(0));
/** Line ends that are given to a parser at a time. */
const PIECE = 1 << 16;
const CIRCULAR_ROW = /^([^\t]+)\t.*[\t;] *Is_circular=true/i;

export interface Preamble {
  lines: number;
  /** The sequences that its rows mark as circular. */
  circles: Set<string>;
  /** What follows it. */
  rest: Chunks;
}

function addRow(annotation: Annotation, row: Row, number: number): void {
  try {
    addGffRow(annotation, row);
  } catch (error) {
    throw atLine(number, error);
  }
}

/** Reads up to the first line that starts with ">", or past a line "##FASTA". `annotation` gets the rows. */
export async function readPreamble(chunks: Chunks, annotation?: Annotation): Promise<Preamble> {
  const iterator = chunks[Symbol.asyncIterator]();
  const decoder = new TextDecoder();
  const row = new Row();
  const circles = new Set<string>();
  let [lines, line, last] = [0, '', LF];
  for (let next; !(next = await iterator.next()).done;) {
    const chunk: Uint8Array = next.value;
    let isBlank = line.trim() === '';
    let start = 0;
    for (let at = 0; at < chunk.length; last = chunk[at++]) {
      const byte = chunk[at];
      if (isBlank && byte === HEADER)
        return { lines, circles, rest: resumed(chunk.subarray(at), iterator) };
      isBlank &&= byte <= SPACE;
      if (byte !== LF && byte !== CR) continue;
      line += decoder.decode(chunk.subarray(start, at));
      if (endsGffRows(line)) return { lines, circles, rest: resumed(chunk.subarray(at), iterator) };
      const circle = CIRCULAR_ROW.exec(line)?.[1];
      if (circle) circles.add(circle).add(unescapePercents(circle));
      if (annotation) addRow(annotation, row.readText(line), lines + 1);
      if (byte === CR || last !== CR) lines++;
      [line, start, isBlank] = ['', at + 1, true];
    }
    line += decoder.decode(chunk.subarray(start), { stream: true });
  }
  return { lines, circles, rest: resumed(new Uint8Array(0), iterator) };
}

/** Puts blank lines before some bytes, so that a parser numbers the lines as their file does. */
export async function* afterBlankLines(lines: number, chunks: Chunks): Chunks {
  for (let left = lines; left > 0; left -= PIECE)
    yield new Uint8Array(Math.min(left, PIECE)).fill(LF);
  yield* chunks;
}
