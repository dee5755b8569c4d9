/**
 * The feature table of a GenBank or EMBL record. A feature's first line has its type, and the lines
 * that go on with its location or give its qualifiers are indented further:
 *
 *     gene            complement(join(1..90,
 *                     200..310))
 *                     /gene="rps12"
 */
import { Attributes, isKey } from './attributes';
import type { FeatureList } from './feature-list';
import { unquoted } from './fields';
import { parseLocation } from './location';

/** The keywords that open GenBank's table, and that follow it. */
const TABLE_START = /^FEATURES\b/;
const TABLE_END = /^(?:BASE COUNT|ORIGIN|CONTIG|COMMENT|REFERENCE|WGS|TSA|TLS)/;
const TAB = ' '.repeat(8);
/** Types may be out of line by this many columns. */
const SLACK = 3;
const MOST_SHOWN = 40;

interface Entry {
  line: number;
  type: string;
  location: string;
  /** The text of each qualifier that matters, as in `/gene="a"`. */
  qualifiers: string[];
}

function attributesOf(qualifiers: string[]): Attributes {
  const valueOf = (text: string): string => unquoted(/=(.*)/s.exec(text)?.[1].trim() ?? '').trim();
  return Attributes.of(qualifiers.map((text) => [keyOf(text), valueOf(text)]));
}

function keyOf(qualifier: string): string {
  return /^\/(\w*)/.exec(qualifier)?.[1] ?? '';
}

/** Whether a line ends a quoted value. Inside one, a quotation mark is written twice. */
function closesQuote(text: string): boolean {
  return text.replaceAll('""', '').endsWith('"');
}

function opensQuote(qualifier: string): boolean {
  const opening = /^[^=]*=\s*"/.exec(qualifier)?.[0];
  return opening !== undefined && !closesQuote(qualifier.slice(opening.length));
}

export class FeatureTable {
  #entries: Entry[] = [];
  #isInTable = false;
  /** How far the types are indented. */
  #indent: number | undefined;
  /** What the next line may go on with. */
  #within: 'location' | 'qualifier' | 'ignored' = 'ignored';
  #isQuoted = false;

  /** Takes each line of a record, and passes over those outside the table. */
  addLine(line: string, number: number): void {
    if (TABLE_START.test(line)) this.#isInTable = true;
    else if (TABLE_END.test(line)) this.#isInTable = false;
    else if (this.#isInTable) this.#addRow(line, number);
    else if (/^FT\s/.test(line)) this.#addRow(line.slice('FT'.length), number);
  }

  /** Moves the record's features to a list, and gets ready for the next record. */
  finish(list: FeatureList, isCircle: boolean, warn: (message: string) => void): FeatureList {
    list.isCircle ||= isCircle;
    for (const { line, type, location, qualifiers } of this.#entries) {
      const segments = parseLocation(location);
      if (segments?.every(({ start, end }) => isCircle || start <= end)) {
        list.add(list.types.named(type), attributesOf(qualifiers), segments);
        continue;
      }
      const why = segments ? 'ends before it starts' : 'cannot be read';
      warn(
        `line ${line}: skipped the ${type}, whose location "${location.slice(0, MOST_SHOWN)}" ${why}`,
      );
    }
    [this.#entries, this.#isInTable, this.#indent] = [[], false, undefined];
    return list;
  }

  #addRow(row: string, line: number): void {
    const text = row.trim();
    if (text === '') return;
    const indent = row.slice(0, row.indexOf(text)).replaceAll('\t', TAB).length;
    const entry = this.#entries.at(-1);
    // An editor may wrap a long value to the start of a line.
    const isWrapped = indent === 0 && this.#isQuoted;
    const isFirst = indent <= (this.#indent ??= indent) + SLACK && text[0] !== '/' && !isWrapped;
    if (isFirst) this.#open(text, line);
    else if (entry) this.#extend(entry, text);
  }

  #open(text: string, line: number): void {
    const [type] = text.split(/\s/, 1);
    this.#entries.push({ line, type, location: text.slice(type.length).trim(), qualifiers: [] });
    [this.#within, this.#isQuoted] = ['location', false];
  }

  #extend(entry: Entry, text: string): void {
    const { qualifiers } = entry;
    if (text[0] === '/' && !this.#isQuoted) {
      this.#within = isKey(keyOf(text)) ? 'qualifier' : 'ignored';
      if (this.#within === 'qualifier') qualifiers.push(text);
      this.#isQuoted = opensQuote(text);
      return;
    }
    if (this.#within === 'location') entry.location += text;
    if (this.#within === 'qualifier') qualifiers[qualifiers.length - 1] += ` ${text}`;
    this.#isQuoted &&= !closesQuote(text);
  }
}
