import { expect, test, vi } from 'vitest';
import { DnaIndex, FastqParser } from './index';

function warningsOf(task) {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  warn.mockClear();
  task();
  return warn.mock.calls.flat();
}

test('white space inside a sequence is kept, and gets one warning with its position', async () => {
  // Another test may have used up the one warning.
  vi.resetModules();
  const { DnaIndex } = await import('./dna-index');
  const long = 'ACGTTR'.repeat(50);
  for (const sequence of ['', ' ', 'GAATTC \r\n', `${long}\n\n`, 'GAA-TTC'])
    expect(warningsOf(() => DnaIndex.from(sequence))).toEqual([]);
  expect(warningsOf(() => DnaIndex.from(Buffer.from(`${long}\r\nA\n`)))).toEqual([
    expect.stringMatching(/white space at position 300\..*remove it/),
  ]);
  const again = () => expect(DnaIndex.from('GCG CAT GCT').longest().arm).toBe(1);
  expect(warningsOf(again)).toEqual([]);
});

const dna = DnaIndex.from('ttGAATTCtt');

test.each([
  ['minArms', 'minArm', (options) => dna.invertedRepeats(options)],
  ['mismatches', 'maxMismatches', (options) => dna.top(1, options)],
  ['woble', 'wobble', (options) => dna.pairing(dna.longest(), options)],
  ['max_loop', 'maxLoop', (options) => dna.chanceArm(1, options)],
  ['layuot', 'layout', (options) => DnaIndex.from('ACGT', options)],
  ['speling', 'spelling', (options) => DnaIndex.fromIndex(dna.index, options)],
  ['borow', 'borrow', (options) => new FastqParser(options)],
])('%s is ignored, with one warning that names %s', (key, meant, call) => {
  expect(warningsOf(() => [call({ [key]: 9 }), call({ [key]: 9 })])).toEqual([
    `pal: the option "${key}" is ignored. Did you mean "${meant}"?`,
  ]);
});
