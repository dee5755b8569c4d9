import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export interface PaperExample {
  text: string;
  radii: number[];
  centerPeriods: number[];
  palindromicRuns: Record<string, number | number[]>[];
}

/** The path of a file in the repository's `data` folder. */
export function dataPath(name: string): string {
  return fileURLToPath(new URL(`../../../data/${name}`, import.meta.url));
}

export function paperExamples(): PaperExample[] {
  return JSON.parse(readFileSync(dataPath('paper-examples.json'), 'utf8')) as PaperExample[];
}

/** The settings for which `data` has Biostrings' inverted repeats of lambda, and those rows. */
export function lambdaVectors(): { minArm: number; maxLoop: number; rows: string[] }[] {
  return [
    [4, 0],
    [6, 10],
    [8, 100],
  ].map(([minArm, maxLoop]) => {
    const table = readFileSync(dataPath(`lambda-arm${minArm}-loop${maxLoop}.tsv`), 'utf8');
    return { minArm, maxLoop, rows: table.trimEnd().split('\n') };
  });
}
