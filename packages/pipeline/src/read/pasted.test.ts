import { describe, expect, test } from 'vitest';
import { build, find, raw } from '../../test/harness';
import { readRecords, STEM } from '../../test/records';

describe('with eachLine', () => {
  const LINES = `${STEM}\r\n\r\nacgtac\rGAATTCAA\n`;

  test.each([undefined, 'dna', 'mirror', 'text', 'letters', 'graphemes', 'bytes'] as const)(
    'each line is a record in mode %s',
    async (mode) => {
      const small = [undefined, 'dna', 'mirror'].includes(mode) ? 'ACGTAC' : 'acgtac';
      for (const chunk of [1, 27, 4096]) {
        expect(await readRecords(LINES, { mode, chunk, eachLine: true })).toMatchObject({
          mode: mode ?? 'dna',
          records: [`1=${STEM}`, `3=${small}`, '4=GAATTCAA'],
          warnings: '',
        });
      }
    },
  );

  test('words are text, and an index takes its source', async () => {
    const [words, options] = ['level\nété\nkayak', { eachLine: true }];
    const { rows } = await find(words, { minLength: 3 } as object, options);
    expect(rows.map(({ record, text }) => record + text)).toEqual(['1level', '2été', '3kayak']);
    const sourced = { ...options, sources: [raw(words)] };
    const again = await find(await build(words, options), { minLength: 3 } as object, sourced);
    expect(again.rows).toEqual(rows);
  });

  test('a fault has its line, and FASTA keeps its records', async () => {
    const options = { mode: 'dna', eachLine: true } as const;
    await expect(readRecords(`${LINES}AC!GT`, options)).rejects.toThrow('line 5: "!"');
    const { records, warnings } = await readRecords('>a\nACGT\nAC\n', options);
    expect([records, warnings]).toEqual([['a=ACGTAC'], expect.stringMatching(/is ignored/)]);
  });
});

test.each([
  [[20, 26, 22], true],
  [[26, 20], true],
  [[20, 20, 18], true],
  [[60, 55, 60], true],
  [[...Array(4000).fill(20), 21], true],
  [[26], false],
  [[20, 20], false],
  [[60, 7], false],
  [[64, 64, 7], false],
])('joined lines get a warning if they are uneven: %#', async (widths, isUneven) => {
  const lines = widths.map((width) => STEM.repeat(3).slice(0, width));
  const { records, warnings } = await readRecords(lines.join('\r\n'), { mode: 'dna' });
  expect(records).toEqual([`sequence=${lines.join('')}`]);
  expect(warnings).toMatch(isUneven ? /uneven.*--each-line/ : /^$/);
});

describe.each([6, 26, 130])('a block of %i bases', (length) => {
  const bases = STEM.repeat(5).slice(0, length);
  const lines = bases
    .toLowerCase()
    .match(/.{1,60}/g)
    .map((line) => line.match(/.{1,10}/g).join(' '));
  const genbank = lines.map((line, i) => `${String(60 * i + 1).padStart(9)} ${line}\n`).join('');
  const embl = lines.map((line, i) => `     ${line.padEnd(66)}${Math.min(length, 60 * i + 60)}\n`);

  test.each([
    ['GenBank', 'ORIGIN      \n', genbank],
    ['EMBL', `SQ   Sequence ${length} BP; 4 A; 7 C; 7 G; 8 T; 0 other;\n`, embl.join('')],
  ])('from %s is read with or without its first and last lines', async (_, first, block) => {
    for (const file of [first + block, block].flatMap((text) => [text, `${text}//\n`])) {
      for (const pasted of [file, file.replaceAll('\n', '\r\n').replaceAll(' ', '\xa0')]) {
        const got = await readRecords(pasted);
        expect(got).toMatchObject({ mode: 'dna', records: [`sequence=${bases}`], warnings: '' });
      }
      const joined = await readRecords(file.replaceAll('\n', ' '), { mode: 'dna' });
      expect(joined.records).toEqual([`sequence=${bases}`]);
      expect((await readRecords(`>a\n${file}`)).records).toEqual([`a=${bases}`]);
    }
  });
});

test('a block that is damaged, or followed by another, is refused at that line', async () => {
  const block = 'ORIGIN\n        1 gcgatccgta gttttc\n';
  await expect(readRecords(`${block}       17 ac!gt\n//\n`)).rejects.toThrow('line 3: "!"');
  await expect(readRecords(`${block}//\n${block}//\n`)).rejects.toThrow('line 3: "/"');
});

test('a block of protein is read, and prose about origins is not', async () => {
  expect(await readRecords('ORIGIN\n        1 mklveqevlk wgas\n//\n')).toMatchObject({
    mode: 'mirror',
    records: ['sequence=MKLVEQEVLKWGAS'],
  });
  expect((await readRecords('Origin of species\n1 Variation under nature\n')).mode).toBe('text');
});

test.each([
  ['RTF.*plain text', `{\\rtf1\\ansi{\\fonttbl\\f0 Courier;}\n\\f0 >a\\\n${STEM}}`],
  [
    'SBOL',
    `<?xml version="1.0"?>\n<rdf:RDF xmlns:sbol="http://sbols.org/v2#"><sbol:elements>${STEM}`,
  ],
  ['XML', `<part><dna>${STEM}</dna></part>`],
  ['HTML', `<!DOCTYPE html>\n<pre>\n>a\n${STEM}\n</pre>`],
  ['error page in HTML', '<html><head><title>404 Not Found</title></head></html>'],
  ['error page in XML', '<?xml version="1.0"?>\n<Error><Code>NoSuchKey</Code></Error>'],
])('%s is refused by name, and --mode text reads it', async (name, file) => {
  for (const mode of [undefined, 'dna'] as const)
    await expect(readRecords(file, { mode })).rejects.toThrow(new RegExp(`${name}.*--mode text`));
  expect((await readRecords(file, { mode: 'text' })).records).toEqual([`text=${file}`]);
});

test('another page is prose with a warning, unless its name promises sequences', async () => {
  const page = '<html><body>Never odd or even</body></html>';
  expect(await readRecords(page)).toMatchObject({
    mode: 'text',
    warnings: expect.stringMatching(/HTML/),
  });
  await expect(readRecords(page, { name: 'a.fasta' })).rejects.toThrow(/it is HTML/);
});

test.each([
  [`PK\x03\x04\0\0[Content_Types].xml${'\0'.repeat(900)}xl/workbook.xml`, /Excel workbook.*CSV/],
  ['PK\x03\x04\0\0mimetypeapplication/vnd.oasis.opendocument.spreadsheet', /spreadsheet.*CSV/],
  ['PK\x03\x04\0\0word/document.xml', /document.*plain text/],
  ['\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\0', /Excel or Word.*CSV/],
])("an office program's own file is refused with advice: %#", async (file, why) => {
  await expect(readRecords(Buffer.from(file, 'latin1'))).rejects.toThrow(why);
});

test.each([
  ['many reads', `@r\nRYaCGt\n+\nIIIIII\n${'@s\nAC\n+\nID\n@t\nAC\n+\n//\n'.repeat(3000)}`],
  ['a long read', `@r\nRYaCGt\n${'ACGTACGTAC\n'.repeat(7000)}+\n${'I'.repeat(70_006)}\n`],
  ['a long read with no name', `@\n${'RYaCGt'.repeat(12_000)}\n+\n${'I'.repeat(72_000)}\n`],
])('FASTQ that starts with ambiguity codes is known with %s', async (_, file) => {
  const { mode, records } = await readRecords(file);
  expect([mode, records[0]]).toEqual(['dna', expect.stringMatching(/^\w+=RYACGT/)]);
});
