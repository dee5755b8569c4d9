/** Milliseconds that a download's address stays valid. */
const LINGER = 60_000;

/** Downloads a blob under the name of its source, with another ending. */
export function save(blob: Blob, source: string, ending: string): void {
  const stem = source.replace(/\.b?gz$/i, '').replace(/\.\w+$/, '');
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: stem + ending }).click();
  setTimeout(() => URL.revokeObjectURL(href), LINGER);
}
