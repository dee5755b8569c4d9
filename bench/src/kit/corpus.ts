/** The real inputs, which Debian's packages carry. */
import { existsSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { parseFasta } from '@pal/dna';
import { WORDS, WORST_WORDS } from '@pal/testkit';
import { decodeText } from '@pal/text';
import { Missing, need, run } from './tools';

const FILES = {
  'E. coli': ['bowtie-examples', '/usr/share/doc/bowtie/examples/genomes/NC_008253.fna.gz'],
  chrX: ['smalt-examples', '/usr/share/doc/smalt/test/data/hs37chrXtrunc.fa.gz'],
  contigs: ['smalt-examples', '/usr/share/doc/smalt/test/data/contigs.fa.gz'],
  English: ['dict-gcide', '/usr/share/dictd/gcide.dict.dz'],
  proteins: ['mmseqs2-examples', '/usr/share/doc/mmseqs2/example-data/DB.fasta.gz'],
};
export type CorpusName = keyof typeof FILES;

export const TEXTS: CorpusName[] = ['E. coli', 'chrX', 'English'];
export const ALL_TEXTS = [...TEXTS, 'Bible', 'proteins'];
export const GENERATED = { ...WORDS, ...WORST_WORDS };
/** Words that are full of long palindromes, which the manual shows beside the real texts. */
export const HARD_WORDS = ['Fibonacci', 'worst for packed'];
export const GENERATED_LENGTH = 4_000_000;

export function corpusPath(name: CorpusName): string {
  const [debian, path] = FILES[name];
  if (!existsSync(path)) throw new Missing(name, debian);
  return path;
}

export function corpusFile(name: CorpusName): Uint8Array {
  return gunzipSync(readFileSync(corpusPath(name)));
}

/** Debian keeps it in a format of its own, which its program prints. */
function bible(): Uint8Array {
  need('Bible', 'bible-kjv', 'bible', 'Gen1:1');
  return new TextEncoder().encode(run('bible', ['-l79', 'Gen1:1-Rev22:21']));
}

/** A text of the corpus or a generated word, a byte a symbol. */
export function symbolsOf(name: string, length: number = GENERATED_LENGTH): Uint8Array {
  if (name in GENERATED) return GENERATED[name](length);
  if (name === 'Bible') return bible();
  const file = corpusFile(name as CorpusName);
  if (name === 'English') return new Uint8Array(file);
  const sequences = parseFasta(file).map(({ sequence }) => sequence);
  return name === 'proteins' ? new Uint8Array(Buffer.concat(sequences)) : sequences[0];
}

/** At most `length` symbols from the middle of a text. */
export function middleOf(text: Uint8Array, length: number): Uint8Array {
  const start = Math.max(0, text.length - length) >>> 1;
  return text.slice(start, start + length);
}

export function englishString(): string {
  return decodeText(corpusFile('English')).text;
}
