import { seeded, withoutWasm } from '@pal/testkit';
import { afterEach, expect, test, vi } from 'vitest';
import { parseInChunks } from '../../test/chunks';
import { FastaParser } from '../index';
import { Cursor } from './cursor';

function outcome(text, size) {
  try {
    return parseInChunks(new FastaParser(), text, size).map(({ name, sequence }) => [
      name,
      Buffer.from(sequence).toString(),
    ]);
  } catch (error) {
    return error.message;
  }
}

function wrapped(random, length, width, lineEnd) {
  const letters = Array.from({ length }, () => 'ACGTacgtNnz-*~'[random(14)]).join('');
  return letters.replace(new RegExp(`.{1,${width}}`, 'g'), `$&${lineEnd}`);
}

afterEach(() => vi.restoreAllMocks());

test.each(['\n', '\r\n', '\r'])(
  'lines that end in %j are passed in bulk, and counted',
  (lineEnd) => {
    const pass = vi.spyOn(Cursor.prototype, 'pass');
    const lines = wrapped(seeded(1), 60_000, 60, lineEnd);
    expect(outcome(`>a\n${lines}`, 50_000)).toEqual([
      ['a', lines.replace(/\s/g, '').toUpperCase()],
    ]);
    expect(pass.mock.calls.reduce((sum, [, count]) => sum + count, 0)).toBeGreaterThan(950);
    expect(outcome(`>a\n${lines}AC!`, 50_000)).toMatch(/^line 1002: "!"/);
  },
);

test('each byte is taken as it is without WebAssembly', () => {
  const line = `${'ACGT'.repeat(10)}\n`;
  for (let byte = 0; byte < 256; byte++) {
    const text = `>a\n${line.repeat(20)}AC${String.fromCharCode(byte)}${line.slice(3)}${line}`;
    expect(outcome(text, 4096)).toEqual(withoutWasm(() => outcome(text, 4096)));
  }
});

test('records and errors are those without WebAssembly, whatever breaks the lines', () => {
  const random = seeded(2);
  const pick = (...choices) => choices[random(choices.length)];
  for (let round = 0; round < 200; round++) {
    const [width, lineEnd] = [pick(1, 15, 16, 17, 60, 1023, 1e6), pick('\n', '\r\n', '\r')];
    let text = `>a${lineEnd}${wrapped(random, pick(600, 5000, 40_000), width, lineEnd)}`;
    for (let edits = random(4); edits > 0; edits--) {
      const at = random(text.length);
      const added = pick(' ', '12', '\n', '\r', '\n>b\n', '\n;c\n', '\nsee the other file\n', '>');
      text = text.slice(0, at) + added + text.slice(at + random(2));
    }
    const size = pick(61, 1024, 1025, 20_000, 100_000);
    expect(outcome(text, size)).toEqual(withoutWasm(() => outcome(text, size)));
  }
});
