export const MODES = ['text', 'graphemes', 'letters', 'bytes', 'dna', 'mirror'] as const;

/** What a symbol is, and what makes a palindrome. */
export type Mode = (typeof MODES)[number];

/** Whether a mode reads its input as one decoded text, which has lines. */
export function isTextMode(mode: Mode | undefined): boolean {
  return mode === 'text' || mode === 'graphemes' || mode === 'letters';
}

/** Whether a mode reads its input as named sequences. */
export function isSequenceMode(mode: Mode): boolean {
  return mode === 'dna' || mode === 'mirror';
}

const MEANINGS: Record<Mode, string> = {
  text: 'characters, read backwards exactly',
  graphemes: 'what a reader sees as one character, read backwards exactly',
  letters: 'letters and digits, ignoring case, accents, spaces and punctuation',
  bytes: 'bytes, read backwards exactly',
  dna: 'reverse complement, so AT is a palindrome and AA is not',
  mirror: 'the sequence read backwards, so AA is a palindrome and AT is not',
};

export function describeMode(mode: Mode): string {
  return `mode ${mode}: ${MEANINGS[mode]}`;
}
