/** FASTA files that a suite makes for the command. */
import { writeFileSync } from 'node:fs';
import { scratch } from './tools';

/** Writes records that are called `r0`, `r1` and so on, and gives the path. */
export function fastaFile(name: string, records: Uint8Array[]): string {
  const lineEnd = Buffer.from('\n');
  const parts = records.flatMap((bases, i) => [Buffer.from(`>r${i}\n`), bases, lineEnd]);
  writeFileSync(scratch(`${name}.fa`), Buffer.concat(parts));
  return scratch(`${name}.fa`);
}

export function slices(bases: Uint8Array, length: number): Uint8Array[] {
  const count = Math.floor(bases.length / length);
  return Array.from({ length: count }, (_, i) => bases.subarray(i * length, (i + 1) * length));
}
