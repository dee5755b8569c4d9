/** Simulated long reads, some of which fold. */
import type { Random } from './random';
import { reverseComplement } from './repeats';

/** The hairpin adapter of a PacBio SMRTbell. */
export const SMRTBELL = 'ATCTCTCTCTTTTCCTCCTCCTCCGTTGTTGTTGTTGAGAGAGAT';

/** Bases as a sequencer reads them, with a wrong, an extra or a missing one at `percent` of them. */
export function withErrors(bases: string, percent: number, random: Random): string {
  const misread = (base: string): string =>
    ['ACGT'.replace(base, '')[random(3)], base + 'ACGT'[random(4)], ''][random(3)];
  return Array.from(bases, (base) => (random(10_000) < 100 * percent ? misread(base) : base)).join(
    '',
  );
}

export interface SimulatedRead {
  bases: string;
  /** The middle of each fold's loop. */
  folds: number[];
}

export interface Passes {
  /** The bases that are read in each direction in turn. The template must hold them all. */
  lengths: number[];
  /** Where in the template the first pass starts. */
  start?: number;
  /** What is read at each turn. */
  adapter?: string;
  errorPercent?: number;
}

/** A read that goes along a template, and turns back along the other strand after each pass. */
export function simulateRead(template: string, passes: Passes, random: Random): SimulatedRead {
  const { lengths, adapter = '', errorPercent = 0 } = passes;
  const read: SimulatedRead = { bases: '', folds: [] };
  let at = passes.start ?? 0;
  lengths.forEach((length, pass) => {
    if (pass > 0) {
      const loop = withErrors(adapter, errorPercent, random);
      read.folds.push(read.bases.length + (loop.length >> 1));
      read.bases += loop;
    }
    const isForward = pass % 2 === 0;
    const stretch = isForward
      ? template.slice(at, at + length)
      : reverseComplement(template.slice(at - length, at));
    at += isForward ? length : -length;
    read.bases += withErrors(stretch, errorPercent, random);
  });
  return read;
}
