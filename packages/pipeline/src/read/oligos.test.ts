import { describe, expect, test } from 'vitest';
import { find } from '../../test/harness';
import { readRecords, STEM } from '../../test/records';

const RNA = STEM.replaceAll('T', 'U');
const each = (bases, form) => bases.replace(/./g, form);
const inCodons = STEM.replace(/.../g, '$& ');

const WRITTEN = [
  ...["'", '′', '’', '´', '`'].map((prime) => [`5${prime}-${STEM}-3${prime}`]),
  [`5'${STEM}3'`],
  [`5′ – ${inCodons}– 3′`],
  [`5-${STEM}-3`],
  [`5'-${STEM}`],
  [`${STEM} (5'→3')`],
  [`5'-${STEM.toLowerCase()}-3'`],
  [`5'-${STEM.replace(/.../g, '$&-')}-3'`],
  [`/5Phos/${STEM}/3BioTEG/`],
  [`5'- /56-FAM/${STEM.slice(0, 9)}/ZEN/${STEM.slice(9)}/3IABkFQ/ -3'`],
  [`/5AmMC6/${STEM.replace('C', '/iMe-dC/')}/3SpC3/`],
  [`[6FAM]${STEM}[BHQ1]`],
  [`(Biotin)-${STEM}`],
  [`FAM-${STEM}-TAMRA`],
  [`5'-Cy5-${STEM}-BHQ-2-3'`],
  [`5' TAMRA ${STEM} MGB 3'`],
  [`NH2-C6-${STEM}`],
  [`5'-p${STEM}-OH-3'`],
  [STEM.replace('GCG', 'G*C*G*')],
  [STEM.replace(/C$/, '*C')],
  [[...STEM].join('*')],
  [STEM.replace('GAT', '+G+A+T')],
  [STEM.replace('GCG', 'mG*mC*mG*')],
  [STEM.replace(/CGC$/, 'rCrGrC')],
  [each(RNA, 'r$&'), RNA],
  [each(RNA, 'r$&').toLowerCase(), RNA],
  [inCodons.replaceAll('T', 'U').replace(/\w/g, 'r$&'), RNA],
  [`${each(RNA, 'r$&')}dTdT`, `${RNA}TT`],
];

const PLACES: [string, (oligo: string) => string, (bases: string) => string[]][] = [
  ['alone', (oligo) => oligo, (bases) => [`sequence=${bases}`]],
  [
    'in FASTA',
    (oligo) => `>a\n${oligo}\n>b\nGAATTC\r\n>c 5'-x\r\n${oligo}\r\n; note\n>d\n${oligo}`,
    (bases) => [`a=${bases}`, 'b=GAATTC', `c=${bases}`, `d=${bases}`],
  ],
  ['in a sheet', (oligo) => `Name,Sequence\na,${oligo}\n`, (bases) => [`a=${bases}`]],
  ['with no header row', (oligo) => `a\t${oligo}\n`, (bases) => [`a=${bases}`]],
];

describe.each(PLACES)('%s', (_, place, recordsOf) => {
  test.each(WRITTEN)('%s is its bases', async (oligo, bases = STEM) => {
    for (const mode of [undefined, 'dna'] as const) {
      const got = await readRecords(place(oligo), { mode });
      expect(got).toMatchObject({ mode: 'dna', records: recordsOf(bases), warnings: '' });
    }
  });

  test.each([
    [`/5Phos/${STEM}/3Unheard/`, '"/3Unheard/" is not a modification'],
    [`5'-Tag7-${STEM}-3'`, '"Tag7" is not a modification'],
    [`Eosin-${STEM}`, '"Eosin" is not a modification'],
    [`${STEM}[A/G]${STEM}`, '"[A/G]" is not a modification'],
    [`3'-${STEM}-5'`, "it is written from 3' to 5'"],
    [`5'-${STEM}T20VN-3'`, '"T2" is not a base'],
  ])('%s is refused with its line', async (oligo, why) => {
    const file = place(oligo);
    const line = file.slice(0, file.indexOf(oligo)).split('\n').length;
    await expect(readRecords(file)).rejects.toThrow(`file: line ${line}: ${why}`);
  });
});

test('the hit is placed by bases', async () => {
  const { rows } = await find(`>a\n5'-/5Phos/${STEM}-3'\n`, { minArm: 9, maxLoop: 4 } as object);
  expect(rows).toMatchObject([{ record: 'a', start: 0, end: 26 }]);
});

test('marks are read in chunks of every size, over several lines, and late in a file', async () => {
  const file = `; c\n>a\r\n5'-GCGATC\r\nCGTAGT-3'\r\n>b\nAC-GT\n>c\nORIGIN\n1 ${STEM}\n >d\nrGrC\n>e\nA!`;
  for (let chunk = 1; chunk <= file.length; chunk++) {
    const late = `${'>x\nACGT\n'.repeat(chunk === 9 ? 9000 : 0)}`;
    const { records } = await readRecords(late + file.slice(0, -1), { chunk });
    expect(records.slice(-5)).toEqual(['a=GCGATCCGTAGT', 'b=AC-GT', `c=${STEM}`, 'd=GC', 'e=A']);
    await expect(readRecords(file, { chunk })).rejects.toThrow('line 13: "!"');
  }
});

test('two marked oligos are never joined', async () => {
  const two = `5'-${STEM}-3'\n5'-${STEM}-3'\n`;
  await expect(readRecords(two)).rejects.toThrow(/line 2: another sequence.*--each-line/);
  await expect(readRecords(`>a\n${two}`)).rejects.toThrow(/line 3: another sequence/);
  expect((await readRecords(two, { eachLine: true })).records).toEqual([`1=${STEM}`, `2=${STEM}`]);
});

test.each([
  ['>a\nGCGATC*CGTAGT', 'GCGATC*CGTAGT', /line 2: "\*" was read as a gap/],
  ['>a\nGTGCCAGCmGCCGCGG', 'GTGCCAGCMGCCGCGG', /line 2: the "m" .* ambiguity code M/],
  ['Name,Sequence\na,GCGATCrACGTAGT', 'GCGATCACGTAGT', /line 2: the "r" .* as a sugar/],
])('a sign with two meanings gets a warning: %j', async (file, bases, warning) => {
  const { records, warnings } = await readRecords(file);
  expect([records, warnings]).toEqual([[`a=${bases}`], expect.stringMatching(warning)]);
});

test.each([
  'GTGyCAGCmGCCGCGGTAA',
  'acgtacgrACGTACGT',
  'GAATTC**GAATTC*',
  'ACGTAC-GTACGT-RY',
  'SH-ACGTAC--GTACGT',
  'MKLVEQ*EVLK*W',
  'FAM-MKLVEQEVLKW',
  'RGRGRGRGRGRGRGRGRG',
])('%s has no marks', async (letters) => {
  const { records, warnings } = await readRecords(`>a\n${letters}\n`);
  expect([records, warnings]).toEqual([[`a=${letters.toUpperCase()}`], '']);
});
