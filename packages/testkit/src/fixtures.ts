import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export interface PaperExample {
  text: string;
  radii: number[];
  centerPeriods: number[];
  palindromicRuns: Record<string, number | number[]>[];
}

/** The size of a test's input: `quick` for `npm test`, and `full` for `npm run test:large`. */
export function sized(quick: number, full: number): number {
  return process.env.MODE === 'large' ? full : quick;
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

/** The same for imperfect repeats: a row is the start, the end, the arm and perhaps the mismatches. */
export function imperfectLambdaVectors(): { name: string; filter: object; rows: string[] }[] {
  return Object.entries({
    'arm10-loop100-mismatches1': { minArm: 10, maxLoop: 100, maxMismatches: 1 },
    'arm12-loop50-mismatches2': { minArm: 12, maxLoop: 50, maxMismatches: 2 },
    'arm18-loop300-mismatches4': { minArm: 18, maxLoop: 300, maxMismatches: 4 },
    'arm9-loop20-wobble': { minArm: 9, maxLoop: 20, wobble: true },
  }).map(([name, filter]) => {
    const table = readFileSync(dataPath(`lambda-${name}.tsv`), 'utf8');
    return { name, filter, rows: table.trimEnd().split('\n').slice(1) };
  });
}
