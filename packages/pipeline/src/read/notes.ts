export type Note = (message: string) => void;

export const EMPTY = 'the input is empty';
export const WITH_MARKUP = 'is searched as prose, markup and all';

/** Whether a note tells the likely cause of any error that follows it. */
export function isLikelyCause(note: string): boolean {
  return note.includes(WITH_MARKUP) || note.endsWith(EMPTY);
}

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
