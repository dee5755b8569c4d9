/** Why a file cannot be read. */
export type FormatFault = 'truncated' | 'damaged' | 'foreign' | 'newer';

const OPENINGS: Record<FormatFault, string> = {
  truncated: 'the file is truncated',
  damaged: 'the file is damaged',
  foreign: 'the file is of another kind',
  newer: 'the file is from a newer version of pal',
};

/** A file that cannot be read. `code` says why. */
export class FormatError extends Error {
  /** Tells this error where `instanceof` cannot, as across ESM and CJS. */
  override readonly name = 'FormatError';
  /** Whether the file is cut short, damaged, of another kind, or from a newer version. */
  readonly code: FormatFault;

  /** `detail` ends the message. */
  constructor(code: FormatFault, detail: string, options?: { cause?: unknown }) {
    super(`${OPENINGS[code]}: ${detail}`, options);
    this.code = code;
  }
}
