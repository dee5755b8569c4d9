import { readFileSync } from 'node:fs';
import { dataPath, randomWord } from '@pal/testkit';

export const lambda = readFileSync(dataPath('lambda.fa'));

export function bases(length: number): string {
  return Buffer.from(randomWord(length, 4).map((base) => 'ACGT'.charCodeAt(base))).toString();
}

/** A record that is marked circular. */
export function genbank(name: string, sequence: string): string {
  const lines = [...sequence.toLowerCase().matchAll(/.{1,60}/g)].map(
    ({ 0: line, index }) => `${`${index + 1}`.padStart(9)} ${line.match(/.{1,10}/g)?.join(' ')}\n`,
  );
  const locus = `LOCUS       ${name}  ${sequence.length} bp    DNA     circular SYN 01-JAN-2020`;
  return `${locus}\nORIGIN\n${lines.join('')}//\n`;
}

export function fastq(count: number, length: number = 100, stem: string = 'read'): string {
  const all = bases(count * length);
  return Array.from(
    { length: count },
    (_, i) =>
      `@${stem}${i}\n${all.slice(i * length, (i + 1) * length)}\n+\n${'@'.repeat(length)}\n`,
  ).join('');
}

export function opposite(sequence: string): string {
  return Array.from(sequence, (base) => 'TGCA'['ACGT'.indexOf(base)])
    .reverse()
    .join('');
}

/** A circle with two long arms, as a plastid has. */
export function plastid(): string {
  const arm = bases(12_000);
  return genbank('round', `${bases(30_000)}A${arm}C${bases(7000)}C${opposite(arm)}A`);
}
