const DIGITS = 4;

/** To four significant digits, or to one decimal if that keeps more. */
export function rounded(value: number): number {
  return Number(value < 10 ** (DIGITS - 1) ? value.toPrecision(DIGITS) : value.toFixed(1));
}
