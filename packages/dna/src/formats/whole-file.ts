/** Knows a whole file that is given in place of the sequence in it. */

/** Bytes that reach past a few blank lines and any signature. */
const LOOKED_AT = 32;

/** How each format starts, once read as Latin-1, and what reads it. */
const STARTS: [RegExp, string][] = [
  [/^\s*[>;]/, 'FASTA: read it with parseFasta'],
  [/^\s*@/, 'FASTQ: read it with parseFastq'],
  [/^\s*LOCUS\s/, 'GenBank: read it with parseGenBank'],
  [/^\s*ID {3}/, 'EMBL: read it with parseEmbl'],
  [/^C'A\cZ|^\cZA'C/, '2bit: read it with TwoBitFile'],
  [/^\t[^]{4}SnapGene/, 'SnapGene: read it with parseSnapGene'],
  [/^[^ -~]\x8b/, 'gzip: decompress it, and read it with a parser such as parseFasta'],
];
const BYTE_ORDER_MARK = /^(?:\ufeff|\xef\xbb\xbf)/;

/** Throws if a sequence starts as a file does, since its header would be taken for bases. */
export function refuseWholeFile(sequence: string | Uint8Array): void {
  const head =
    typeof sequence === 'string'
      ? sequence.slice(0, LOOKED_AT)
      : String.fromCharCode(...sequence.subarray(0, LOOKED_AT));
  const start = head.replace(BYTE_ORDER_MARK, '');
  const what = STARTS.find(([pattern]) => pattern.test(start))?.[1];
  if (what) throw new RangeError(`sequence must be bases alone, but is a file of ${what}`);
}
