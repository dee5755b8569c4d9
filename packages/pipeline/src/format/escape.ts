/** Control characters, line separators, direction marks and overrides, and lone surrogates. */
const UNSAFE = '\\p{Cc}\\p{Cs}\\u2028\\u2029\\p{Bidi_Control}';
const CONTROLS = new RegExp(`[${UNSAFE}]`, 'gu');
const IN_FIELD = new RegExp(`[\\\\${UNSAFE}]`, 'gu');
const IN_ATTRIBUTE = new RegExp(`[;=&,%${UNSAFE}]`, 'gu');
const IN_BYTES = /[^ -[\]-~]/g;
/** A spreadsheet may drop blanks before it looks for the sign. */
const IN_CELL = /"|[=+@-](?<=^ *.)/g;
/** Most cells are names and bases, which this one test clears. */
const PLAIN_CELL = /^(?:\w[\w.,:|/-]*)?$/;
const NAMED: Record<string, string> = { '\t': '\\t', '\n': '\\n', '\r': '\\r', '\\': '\\\\' };

function hex(character: string, digits: number): string {
  return character.charCodeAt(0).toString(16).padStart(digits, '0');
}

function spell(character: string): string {
  return (
    NAMED[character] ??
    (character <= '\xff' ? `\\x${hex(character, 2)}` : `\\u${hex(character, 4)}`)
  );
}

/** Makes a message safe to show on one line. */
export function escapeControls(text: string): string {
  return text.replace(CONTROLS, spell);
}

/** Makes a field safe, in a way that can be undone. For `bytes`, all that is not ASCII is spelled. */
export function escapeField(text: string, bytes: boolean = false): string {
  return text.replace(bytes ? IN_BYTES : IN_FIELD, spell);
}

/**
 * As `escapeField`, for a cell of TSV. It also spells quotation marks, at which R and Python would
 * join rows, and a first sign that would make a spreadsheet take the cell for a formula.
 */
export function escapeCell(text: string, bytes: boolean = false): string {
  if (PLAIN_CELL.test(text)) return text;
  return escapeField(text, bytes).replace(IN_CELL, spell);
}

export function toJson(value: unknown): string {
  return JSON.stringify(value).replace(CONTROLS, (character) => `\\u${hex(character, 4)}`);
}

function percents(run: string): string {
  return Array.from(
    new TextEncoder().encode(run),
    (byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`,
  ).join('');
}

/** A GFF3 sequence name, with percent signs for what the specification does not allow. */
export function escapeSeqid(name: string): string {
  return name.replace(/[^\w.:^*$@!+?|-]+/g, percents);
}

/** The same for the value of a GFF3 attribute. */
export function escapeAttribute(value: string): string {
  return value.replace(IN_ATTRIBUTE, percents);
}
