import { describe, expect, test } from 'vitest';
import { readRecords, STEM } from '../../../test/records';

const ROWS = [
  ['Name', 'Sequence', 'Notes'],
  ['stem é', STEM, 'folds, as "planned"; see\nbelow'],
  ['M13F', 'GTAAAACGACGGCCAGT', ''],
  ['515F', 'GTGYCAGCMGCCGCGGTAA', 'adds GAATTC'],
];
const RECORDS = ROWS.slice(1).map(([name, bases]) => `${name}=${bases}`);

const quoted = (cell) => `"${cell.replaceAll('"', '""')}"`;
const asNeeded = (cell) => (/[",;\n]/.test(cell) ? quoted(cell) : cell);
const save = (rows, separator, quote = asNeeded) =>
  rows.map((row) => `${row.map(quote).join(separator)}\n`).join('');
const withBases = (change) => ROWS.map((row, i) => (i > 0 ? row.with(1, change(row[1])) : row));

const SAVED: Record<string, (separator: string) => string | Buffer> = {
  plainly: (s) => save(ROWS, s),
  'with every cell quoted': (s) => save(ROWS, s, quoted),
  'with spaces after separators': (s) => save(ROWS, `${s} `),
  'with CRLF and a byte-order mark': (s) => `\ufeff${save(ROWS, s).replaceAll('\n', '\r\n')}`,
  'with CR': (s) => save(ROWS, s).replaceAll('\n', '\r'),
  'in UTF-16': (s) => Buffer.from(`\ufeff${save(ROWS, s)}`, 'utf16le'),
  'in Windows-1252': (s) =>
    Buffer.from(
      save(
        withBases((b) => `5\x92\x96${b}\x963\x92`),
        s,
      ),
      'latin1',
    ),
  'with sep=': (s) => `sep=${s}\n${save(ROWS, s)}`,
  'under a title': (s) => `\nPrimer order, May\n${save([['By', 'Lab 2', ''], [''], ...ROWS], s)}`,
  'with empty rows and columns': (s) =>
    save(
      ROWS.flatMap((row) => [
        ['', ...row, ''],
        ['', ''],
      ]),
      s,
    ),
  'with no header': (s) => save(ROWS.slice(1), s),
  'with its header again': (s) => save([...ROWS.slice(0, 2), ROWS[0], ...ROWS.slice(2)], s),
  'in triplets': (s) =>
    save(
      withBases((bases) => bases.replace(/.../g, '$& ')),
      s,
    ),
  'in lower case': (s) =>
    save(
      withBases((bases) => bases.toLowerCase()),
      s,
    ),
  'with other titles': (s) => save(ROWS.with(0, ['名前', '配列', '備考']), s),
  'as an order form': (s) =>
    save(
      ROWS.map((row, i) => [i ? 'P1' : 'Plate Name', i ? `A${i}` : 'Well', ...row]),
      s,
    )
      .replace(`${s}Name`, `${s}Sequence Name`)
      .replace(`${s}Sequence${s}`, `${s}Oligo sequence (5'-3')${s}`),
};

describe.each([',', ';', '\t', '|'])('a sheet with %j between its cells', (separator) => {
  test.each(Object.entries(SAVED))('is read %s', async (_, saved) => {
    const got = await readRecords(saved(separator), { chunk: 7 });
    expect(got).toMatchObject({ mode: 'dna', records: RECORDS, warnings: '' });
  });

  test.each(['021', '102', '120', '201', '210'])('is read in the order %s', async (order) => {
    const rows = ROWS.map((row) => [...order].map((place) => row[place]));
    for (const file of [rows, rows.slice(1)])
      expect((await readRecords(save(file, separator), { mode: 'dna' })).records).toEqual(RECORDS);
  });
});

test.each([
  [`Sequence\n${STEM}\n\nACGTAC\n`, [`2=${STEM}`, '4=ACGTAC']],
  [`Sequence,Notes\n${STEM},fine\n`, [`2=${STEM}`]],
  [`${STEM},\nACGTAC,\n`, [`1=${STEM}`, '2=ACGTAC']],
  [`7\t${STEM}\n8\tACGTAC\n`, [`7=${STEM}`, '8=ACGTAC']],
  [`F1 ${STEM}\nR1   ACGTAC\n`, [`F1=${STEM}`, 'R1=ACGTAC']],
  [`My primer: 5'-${STEM}-3'`, [`My primer=${STEM}`]],
  [`>a,${STEM}\n>b,ACGTAC\n`, [`a=${STEM}`, 'b=ACGTAC']],
  [`a,NNK\nb,${STEM}\n`, ['a=NNK', `b=${STEM}`]],
  [`Name,Sequence\nGATA,${STEM}\n,ACGTAC\n`, [`GATA=${STEM}`, 'unnamed_2=ACGTAC']],
  [`Name,Sequence,Author\na,GGICCIACGTAC,Tanaka\nb,ACG,Hannah\n`, ['a=GGNCCNACGTAC', 'b=ACG']],
  [`'Notes','Name','Sequence'\n'a, b','p','${STEM}'\n`, [`p=${STEM}`]],
])('%j is read', async (file, records) => {
  expect(await readRecords(file)).toMatchObject({ mode: 'dna', records, warnings: '' });
});

test('a sheet is read to its end', async () => {
  const rows = Array.from({ length: 3000 }, (_, i) => [`p${i}`, STEM, 'a, b']);
  const { records } = await readRecords(save([ROWS[0], ...rows], ','));
  expect(records).toEqual(rows.map(([name]) => `${name}=${STEM}`));
});

test.each([
  [`Name,Forward,Reverse\na,${STEM},${STEM}\n`, 'columns "Forward" and "Reverse" could each be'],
  [`a,${STEM},${STEM}\n`, 'columns 2 and 3 could each be'],
  [`${save(ROWS, ',')}b,ACGTAC!GT,\n`, 'line 6: "!" is not a base'],
  [`a,ACGTAC!GT\nb,${STEM}\n`, 'line 1: "!" is not a base'],
  [`${save(ROWS, ',')}b, c,${STEM},\n`, 'line 6: its bases are in column 3, not 2'],
  [`${save(ROWS, ',')}b,${STEM},"open\nc,${STEM},\n`, 'line 6: a quote'],
])('%j is refused', async (file, why) => {
  await expect(readRecords(file)).rejects.toThrow(`file: ${why}`);
});

test.each([
  [`Name,Sequence\nb,\na,${STEM}\n`, /skipped line 2, which has no sequence/],
  [`Name,Sequence\na,${STEM}\nb,to follow\n`, /skipped line 3, which has "to follow"/],
  [`Name,Probe,Sequence\na,ACGTACGTAC,${STEM}\n`, /column "Sequence", and left out .* "Probe"/],
])('what is left out of %j gets a warning', async (file, warning) => {
  const { records, warnings } = await readRecords(file);
  expect([records, warnings]).toEqual([[`a=${STEM}`], expect.stringMatching(warning)]);
});

test.each([
  'Name,Country\nTanaka,Canada\nHannah,Uganda\n',
  `; from DNA Strider, 2 lines\n${STEM}\n${STEM}\n`,
  'Film,Year\nGATTACA,1997\nAlien,1979\n',
  'Color,Code\ngray,AAAAAA\nsilver,CCCCCC\n',
  `It was late, and dark.\nShe read the tube,\nslowly, twice, and again:\nit said, ${STEM}\nThen, she left the room and went home.\nThe end, or nearly.\n`,
])('%j has no column of bases', async (file) => {
  expect((await readRecords(file)).mode).toBe('text');
});
