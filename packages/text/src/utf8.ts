/** The length of the well-formed UTF-8 sequence that starts at a byte from 0x80 up, or 0. */
function sequenceAt(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  const length = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let i = 1; i < length; i++) if ((bytes[at + i] & 0xc0) !== 0x80) return 0;
  // Overlong forms, surrogates and what lies past U+10FFFF show in the second byte.
  const second = bytes[at + 1];
  if ((lead === 0xe0 && second < 0xa0) || (lead === 0xed && second > 0x9f)) return 0;
  return (lead === 0xf0 && second < 0x90) || (lead === 0xf4 && second > 0x8f) ? 0 : length;
}

/** Yields the offset of each byte that is not UTF-8, and returns the count of good long sequences. */
export function* strayBytes(bytes: Uint8Array): Generator<number, number> {
  let sequences = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] < 0x80) continue;
    const length = sequenceAt(bytes, at);
    if (length === 0) yield at;
    else {
      sequences++;
      at += length - 1;
    }
  }
  return sequences;
}

/** Whether well-formed sequences outnumber the stray bytes. */
export function isMostlyUtf8(bytes: Uint8Array): boolean {
  const walk = strayBytes(bytes);
  for (let strays = 0; ; strays++) {
    const { done, value } = walk.next();
    if (done) return value > strays;
  }
}
