import { fewWarnings, type Note } from '../read/notes';
import type { Row } from './rows';

/** How a format writes a record's name, and what it has to say of one. */
interface Naming {
  escape(name: string): string;
  warning(name: string, written: string): string | undefined;
}

export function headerWarning(name: string): string | undefined {
  if (!/^(#|track|browser)/i.test(name)) return undefined;
  return `bedtools will take the rows of "${name}" for a header and skip them: rename the record`;
}

/** Gives the name of each row's record. Rows come by record, so each is looked at only once. */
export function recordNames({ escape, warning }: Naming, note: Note): (row: Row) => string {
  const warn = fewWarnings(note);
  const warned = new Set<string>();
  /** These formats have no column for the file, so it matters if two have a record of one name. */
  const files = new Map<string, unknown>();
  let [lastName, lastFile, written]: [unknown, unknown, string] = [undefined, undefined, ''];
  return ({ record, file }) => {
    if (record === lastName && file === lastFile) return written;
    const name = record as string;
    [lastName, lastFile, written] = [name, file, escape(name)];
    if (file !== undefined && !files.has(name)) files.set(name, file);
    const isShared = files.get(name) !== file;
    const message = isShared
      ? `"${name}" is in several inputs, and only table, TSV and JSONL rows say which`
      : warning(name, written);
    if (message !== undefined && !warned.has(name)) {
      warned.add(name);
      warn(message);
    }
    return written;
  };
}
