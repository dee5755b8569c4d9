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
  override readonly name = 'FormatError';
  /** Whether the file is cut short, damaged, of another kind, or from a newer version. */
  readonly code: FormatFault;

  constructor(code: FormatFault, detail: string, options?: { cause?: unknown }) {
    super(`${OPENINGS[code]}: ${detail}`, options);
    this.code = code;
  }
}
