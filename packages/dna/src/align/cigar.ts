/** Joins operations into a CIGAR. */
export class CigarWriter {
  readonly #runs: string[] = [];
  #operation = '';
  #count = 0;

  add(operation: string): void {
    if (operation !== this.#operation) this.#endRun();
    this.#operation = operation;
    this.#count++;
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

/** How many columns of each operation a CIGAR has. */
export function tally(cigar: string): Record<'=' | 'M' | 'X' | 'I' | 'D', number> {
  const counts = { '=': 0, M: 0, X: 0, I: 0, D: 0 };
  for (const [, count, operation] of cigar.matchAll(/(\d+)(.)/g))
    counts[operation as keyof typeof counts] += Number(count);
  return counts;
}
