const DIGIT_0 = 0x30;

/** Joins operations into a CIGAR. */
export class CigarWriter {
  readonly #runs: string[] = [];
  #operation = '';
  #count = 0;

  add(operation: string, count: number = 1): void {
    if (operation !== this.#operation) this.#endRun();
    this.#operation = operation;
    this.#count += count;
  }

  finish(): string {
    this.#endRun();
    return this.#runs.join('');
  }

  #endRun(): void {
    if (this.#count > 0) this.#runs.push(this.#count + this.#operation);
    this.#count = 0;
  }
}

/** A CIGAR read from its other end, with its arms exchanged. */
export function flipped(cigar: string): string {
  const runs = cigar.match(/\d+\D/g) ?? [];
  return runs
    .reverse()
    .join('')
    .replace(/[ID]/g, (gap) => (gap === 'I' ? 'D' : 'I'));
}

/** One CIGAR after another. */
export function joined(first: string, second: string): string {
  const cigar = new CigarWriter();
  for (const [, count, operation] of (first + second).matchAll(/(\d+)(\D)/g))
    cigar.add(operation, Number(count));
  return cigar.finish();
}

/** How many columns of each operation a CIGAR has. */
export function tally(cigar: string): Record<string, number> {
  const counts: Record<string, number> = { '=': 0, M: 0, X: 0, I: 0, D: 0 };
  for (let at = 0, count = 0; at < cigar.length; at++) {
    const digit = cigar.charCodeAt(at) - DIGIT_0;
    if (digit > 9) counts[cigar[at]] += count;
    count = digit > 9 ? 0 : 10 * count + digit;
  }
  return counts;
}
