/** Numbers as people write them. */

const NUMBER = /^(\d[\d,]*(?:\.\d+)?)(?:([kmg])(?:bp?)?|(e\+?\d+))?$/i;
const POWERS: Partial<Record<string, string>> = { k: 'e3', m: 'e6', g: 'e9' };

/** Reads 1500000, 1,500,000, 1.5M or 1.5e6. It gives NaN for anything else. */
export function parseNumber(text: string): number {
  const [, digits, unit = '', exponent = ''] = NUMBER.exec(text) ?? [];
  if (digits === undefined) return NaN;
  return Number(digits.replaceAll(',', '') + (POWERS[unit.toLowerCase()] ?? exponent));
}

/** The same, but a point needs a unit or an exponent, since 10.000 may mean ten thousand. */
export function parseCount(text: string): number {
  return /^[\d,]*\.\d+$/.test(text) ? NaN : parseNumber(text);
}

/** Whether any commas part groups of three digits. In 2,5 the comma may be a decimal point. */
export function isWellGrouped(text: string): boolean {
  return !text.includes(',') || /^[1-9]\d{0,2}(,\d{3})+(?![\d,])/.test(text);
}
