/** What Windows-1252 has at 0x80 to 0x9F. Some Node releases decode these as control characters. */
const HIGH_ROWS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (control) => HIGH_ROWS[control.charCodeAt(0) - 0x80]);
}
