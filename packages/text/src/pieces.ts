/** Bytes for each call of a decoder. Node calls 2^28 or more at once invalid, in all but UTF-8. */
export const PIECE = 1 << 24;

/** As `decoder.decode(bytes)`, for any length that a string can have. */
export function decodeInPieces(decoder: TextDecoder, bytes: Uint8Array): string {
  if (decoder.encoding === 'utf-8') return decoder.decode(bytes);
  let text = '';
  for (let at = 0; at < bytes.length; at += PIECE)
    text += decoder.decode(bytes.subarray(at, at + PIECE), { stream: true });
  return text + decoder.decode();
}

/** The text that some UTF-16 code units make. */
export function fromUnits(units: Uint16Array): string {
  const bytes = new Uint8Array(units.buffer, units.byteOffset, units.byteLength);
  return decodeInPieces(new TextDecoder('utf-16le'), bytes);
}
