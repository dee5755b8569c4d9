/** Where a file is cut into chunks must change neither its records nor its errors. */
import { DRAFT } from '@pal/helpers';
import { BOTH_WAYS, seeded } from '@pal/testkit';
import { describe, expect, test } from 'vitest';
import { parseInChunks } from '../../test/chunks';
import { FastaParser } from '../index';

const random = seeded(1);
const WIDTH = 50;
const line = (width = WIDTH) => Array.from({ length: width }, () => 'ACGTacgt'[random(8)]).join('');
/** Enough lines of one width for the parser to start passing them in bulk. */
const BULK = Array.from({ length: 13 }, () => `${line()}\n`).join('');

/** The names and letters of a sound file, found the slow way. */
function recordsOf(text) {
  const records = text.replace(/^;.*/gm, '').split(/^ *>/m).slice(1);
  return records.map((record) => {
    const [name, ...lines] = record.split(/[\r\n]/);
    return [
      name,
      lines
        .join('')
        .replace(/[\s\d]/g, '')
        .toUpperCase(),
    ];
  });
}

function outcomeOf(parse) {
  try {
    return parse();
  } catch (error) {
    return error.message;
  }
}

/** What follows the last full line of a record, and the error that it causes on its first line. */
const ENDINGS: [string, string, string?][] = [
  ['a header', '>b\n>c\nAC\n'],
  ['a short line and a header', `${line(7)}\n >b\n;note\nAC\n>c\n`],
  ['a comment', `;note\n${line()}\n${line()}\n>b\nAC`],
  ['a numbered line', `651 ${line(10)} ${line(10)}\n>b\nAC\n`],
  ['a header after one base', 'A>b\nAC\n', '">" cannot be part of a sequence'],
  ['a header after a full line', `${line()}>b\nAC\n`, '">" cannot be part of a sequence'],
  ['words', `see over\n${line()}\n`, '"see over" is words'],
  ['words as wide as a line', `${'see over'.padEnd(WIDTH)}\n`, '"see over" is words'],
];

function expectedOf(start, ending, error) {
  const number = start.split('\n').length;
  return error ? expect.stringContaining(`line ${number}: ${error}`) : recordsOf(start + ending);
}

describe.each(BOTH_WAYS)('%s', (_, run) => {
  test.each(ENDINGS)('lines in bulk and then %s, in chunks of every size', (...row) => {
    const [, ending, error] = row;
    const start = `>first\n${line(9)}\n${line(9)}\n>a\n${BULK}`.replaceAll('\n', '\r\n');
    const [text, expected] = [start + ending, expectedOf(start, ending, error)];
    for (let size = 1; size <= text.length; size++) {
      const parse = () =>
        parseInChunks(new FastaParser(), text, size).map(({ name, sequence }) => [
          name,
          Buffer.from(sequence).toString(),
        ]);
      expect(run(() => outcomeOf(parse))).toEqual(expected);
    }
  });
});

/** Parses some chunks, handing the letters of long records to a sink as the command does. */
function parseWithSinks(chunks) {
  const makeSink = () => ({
    length: 0,
    letters: '',
    add(bytes) {
      this.length += bytes.length;
      this.letters += Buffer.from(bytes).toString('latin1');
    },
  });
  const parser = new FastaParser({ [DRAFT]: makeSink } as object);
  const records = [...chunks.flatMap((chunk) => [...parser.push(chunk)]), ...parser.finish()];
  expect(records[0][DRAFT]).toBeDefined();
  return records.map((record) => [
    record.name,
    (record[DRAFT] as ReturnType<typeof makeSink>)?.letters ??
      Buffer.from(record.sequence).toString(),
  ]);
}

test.each(ENDINGS)('a record that goes to a sink and then %s, cut near its end', (...row) => {
  const [, ending, error] = row;
  const start = `>a\n${BULK.repeat(1620)}`;
  const [bytes, expected] = [Buffer.from(start + ending), expectedOf(start, ending, error)];
  for (const past of [-WIDTH, -1, 0, 1, 4, 7]) {
    // A chunk that ends inside a long record sends its letters so far to the sink.
    const cut = start.length + (ending.startsWith('>') ? Math.min(past, 0) : past);
    const chunks = [bytes.subarray(0, cut), bytes.subarray(cut)];
    expect(outcomeOf(() => parseWithSinks(chunks))).toEqual(expected);
  }
});
