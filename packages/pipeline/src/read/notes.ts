export type Note = (message: string) => void;

export const EMPTY = 'the input is empty';

/** Warnings of one kind, after which the rest are left out. */
const MAX_WARNINGS = 5;

/** Gives the first few warnings of one kind. */
export function fewWarnings(note: Note): Note {
  let count = 0;
  return (message) => {
    if (++count > MAX_WARNINGS) return;
    note(`warning: ${message}${count === MAX_WARNINGS ? ', and so on for any more' : ''}`);
  };
}
