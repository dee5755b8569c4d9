/** Makes records of sequences that people have typed: in a cell, on a line, or under a FASTA header. */
import { FastaError, FastaParser, type FastaRecord } from '@pal/dna';
import type { ParserOptions } from '@pal/dna';
import { InputError } from '../base/input-error';
import { lineDecoder } from './decode';
import { fewWarnings, type Note } from './notes';
import { readOligo, type Oligo } from './oligo/oligo';
import type { SourceOptions } from './records';
import { withoutFrame } from './sniff/block';

/** Comments and then a header. */
const HEADING = /^(?:[ \t]*(?:[;#].*)?\n)*[^\S\n]*>.*/;
const COMMENT = /^[ \t]*[;#].*/gm;

const LEFT_OUT = "marks such as 5', /5Phos/, * and the r of rA are left out: positions count bases";

/** Reads the oligos of one input, and says what it has done with their marks. */
export class OligoReader {
  readonly #options: ParserOptions;
  readonly #parser: FastaParser;
  readonly #encoder = new TextEncoder();
  readonly #decode: (bytes: Uint8Array) => string;
  readonly #note: Note;
  readonly #warn: Note;
  #hasNoted = false;

  constructor({ mask }: ParserOptions, { encoding, note }: SourceOptions) {
    this.#options = { mask };
    this.#parser = new FastaParser({ mask, borrow: true });
    this.#decode = lineDecoder(encoding);
    this.#note = note;
    this.#warn = fewWarnings(note);
  }

  /** The bases of a text that starts on some line. */
  read(text: string, line: number, isCell: boolean = false): Oligo {
    const oligo = readOligo(text, isCell);
    if ('fault' in oligo) throw new InputError(`line ${line + oligo.linesBefore}: ${oligo.fault}`);
    if (oligo.doubt) this.#warn(`line ${line + text.search(/[^\n]/)}: ${oligo.doubt}`);
    if (oligo.isMarked && !this.#hasNoted && /[^A-Za-z\s]|[rmdf][ACGU]/.test(text)) {
      this.#hasNoted = true;
      this.#note(LEFT_OUT);
    }
    return oligo;
  }

  /** The record of one line of letters, as FASTA would have it, if it has any. It is only lent. */
  recordOf(name: string, letters: string, line: number): FastaRecord | undefined {
    if (letters.includes('>'))
      throw new InputError(`line ${line}: ">" cannot be part of a sequence`);
    try {
      // The mark at the end completes this record and starts the next.
      const records = this.#parser.push(this.#encoder.encode(`\n${letters}\n>`));
      const [record] = [...records];
      return record?.sequence.length ? { ...record, name, hasHeader: true } : undefined;
    } catch (cause) {
      if (!(cause instanceof FastaError)) throw cause;
      throw new InputError(cause.message.replace(/\d+/, String(line)), { cause });
    }
  }

  /** A record of FASTA without its marks, or nothing if it has none. */
  reread(written: Uint8Array, line: number): FastaRecord | undefined {
    const text = this.#decode(written).replace(/\r\n?/g, '\n');
    const heading = HEADING.exec(text)?.[0] ?? '';
    const body = text.slice(heading.length).replace(COMMENT, '').trimEnd();
    const inner = withoutFrame(body);
    const { bases, isMarked } = this.read(inner, line + heading.split('\n').length - 1);
    if (!isMarked && (inner === body || /[^A-Za-z\d\s]/.test(inner))) return undefined;
    const fasta = `${heading.normalize('NFC')}\n${bases.replace(/\s/g, '')}`;
    const parser = new FastaParser({ mask: this.#options.mask });
    return [...parser.push(new TextEncoder().encode(fasta)), ...parser.finish()][0];
  }
}
