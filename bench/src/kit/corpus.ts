/** The real inputs, which Debian's packages carry. */
import { existsSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { parseFasta } from '@pal/dna';
import { WORDS, WORST_WORDS } from '@pal/testkit';
import { decodeText } from '@pal/text';
import { Missing } from './tools';

const FILES = {
  'E. coli': ['bowtie-examples', '/usr/share/doc/bowtie/examples/genomes/NC_008253.fna.gz'],
  chrX: ['smalt-examples', '/usr/share/doc/smalt/test/data/hs37chrXtrunc.fa.gz'],
  contigs: ['smalt-examples', '/usr/share/doc/smalt/test/data/contigs.fa.gz'],
  English: ['dict-gcide', '/usr/share/dictd/gcide.dict.dz'],
};
export type CorpusName = keyof typeof FILES;

export const TEXTS: CorpusName[] = ['E. coli', 'chrX', 'English'];
export const GENERATED = { ...WORDS, ...WORST_WORDS };
export const GENERATED_LENGTH = 4_000_000;

export function corpusPath(name: CorpusName): string {
  const [debian, path] = FILES[name];
  if (!existsSync(path)) throw new Missing(name, debian);
  return path;
}

export function corpusFile(name: CorpusName): Uint8Array {
  return gunzipSync(readFileSync(corpusPath(name)));
}

/** A text of the corpus or a generated word, a byte a symbol. */
export function symbolsOf(name: string, length: number = GENERATED_LENGTH): Uint8Array {
  if (name in GENERATED) return GENERATED[name](length);
  const file = corpusFile(name as CorpusName);
  return name === 'English' ? new Uint8Array(file) : parseFasta(file)[0].sequence;
}

export function englishString(): string {
  return decodeText(corpusFile('English')).text;
}
