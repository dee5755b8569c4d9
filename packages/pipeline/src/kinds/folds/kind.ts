/** `folds`: the long reads that fold back on themselves. */
import type { Fold } from '@pal/dna';
import { FOLD_OPTIONS } from '@pal/dna/internal';
import { InputError } from '../../base/input-error';
import type { OptionTable, Values } from '../../base/options';
import { ROW_FORMATS } from '../../format/lines';
import type { RecordView } from '../../index/indexed-record';
import type { Inputs } from '../../index/input';
import type { Kind } from '../../kind/kind';
import type { Host } from '../../run/host';
import { foldsKernel, type FoldsPayload } from './kernel';
import { searchReads, type FoldsSpec, type Read } from './plan';
import { ReadWriter } from './rewrite';

// prettier-ignore
export const OPTIONS = {
  ...FOLD_OPTIONS,
  /** Write the reads in place of rows: cut at each fold, cut to the longest piece, or left out if folded. */
  reads: {
    flag: '--reads <action>', help: 'write the reads in place of rows: cut at each fold, cut to the longest piece, or without the folded ones',
    label: 'Write the reads', type: 'choice', choices: ['split', 'longest', 'drop'] as const,
  },
} satisfies OptionTable;

/** Only its name and length are kept. */
function viewOf({ name, length }: Read): RecordView {
  return {
    ...{ name, length, mode: 'dna', hasText: false },
    toSymbols: (range) => range,
    toPlaces: (range) => range,
    slice: () => '',
    placeOf: () => undefined,
  };
}

interface Totals {
  reads: number;
  folded: number;
  longest: number;
}

function totalsNote({ reads, folded, longest }: Totals, { options }: FoldsSpec): string {
  const { minArm = FOLD_OPTIONS.minArm.default } = options;
  const [all, some] = [reads, folded].map((count) => count.toLocaleString('en-US'));
  const percent = ((100 * folded) / Math.max(1, reads)).toFixed(2);
  const note = `${all} ${reads === 1 ? 'read' : 'reads'}, ${some} folded (${percent}%)`;
  if (reads === 0 || longest >= 2 * minArm) return note;
  return `${note}; no read is long enough for two arms of ${minArm} bases: try a lower --min-arm`;
}

/** The reads with their folds, and then a note of how many there were. */
async function* countedReads(spec: FoldsSpec, inputs: Inputs, host: Host): AsyncGenerator<Read[]> {
  const totals: Totals = { reads: 0, folded: 0, longest: 0 };
  for await (const reads of searchReads(spec, inputs, host)) {
    for (const { folds, length } of reads) {
      totals.reads++;
      totals.folded += Number(folds.length > 0);
      totals.longest = Math.max(totals.longest, length);
    }
    yield reads;
  }
  (host.conclude ?? host.note)?.(totalsNote(totals, spec));
}

export const FOLDS: Kind<FoldsSpec, Fold> = {
  name: 'folds',
  summary: 'list the long reads that fold back on themselves, or split them',
  description:
    'List the places where a long read turns round and reads the other strand.\n' +
    'It needs no reference. With --reads it writes the reads again, cleaned.',
  examples: [
    'pal folds reads.fastq.gz',
    'pal folds reads.fastq.gz --reads split | gzip > split.fastq.gz',
    'pal folds --text CCGATTACAGGCTTAGCAAGCTAAGCCTGTAATC --min-arm 12',
  ],
  options: OPTIONS,
  presets: {},
  formats: ROW_FORMATS,
  readsIndex: false,
  form: { title: 'Folded reads', noun: 'fold' },
  input: { mode: 'dna', help: 'FASTQ or FASTA' },

  specOf({ reads, ...options }: Values<typeof OPTIONS>, mode) {
    if (mode !== 'dna')
      throw new InputError(`folds needs --mode dna, and this input is in mode ${mode}`);
    return { kind: 'folds', mode, options, reads };
  },

  async *search(spec, inputs, host, present) {
    for await (const reads of countedReads(spec, inputs, host))
      yield reads.flatMap((read) =>
        read.folds.map((fold) => present(viewOf(read), fold, read.file)),
      );
  },

  rewrite: {
    option: 'reads',
    async *bytes(spec, inputs, host) {
      const writer = new ReadWriter(spec.reads);
      for await (const reads of countedReads(spec, inputs, host)) yield writer.write(reads);
    },
  },

  kernelFrom: (payload) => foldsKernel(payload as FoldsPayload),
  layout: ({ mode }) => ({
    mode,
    columns: ['record', 'length', 'position', 'arm', 'loop', 'identity'],
  }),
  row: ({ name, length }, fold) => ({ record: name, length, ...fold }),
  closingNote: () => undefined,
};
