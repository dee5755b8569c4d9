/** What the user has given as the input, and how it is to be read. */
import type { ReadSettings } from '../worker/requests';

/** There is a file or pasted text, never both. */
export interface InputState extends ReadSettings {
  file?: File | undefined;
  pasted: string;
}

export function isEmpty({ file, pasted }: InputState): boolean {
  return file === undefined && pasted.trim() === '';
}

/** Whether a text is the one before it with a key pressed, and not another. */
export function isRetyped(before: string, after: string): boolean {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const kept = head + tail;
  return kept > 0 && after.length - kept <= 1;
}
