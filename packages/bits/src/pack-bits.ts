import { BitWriter, checkIterable, lowMask, MAX_UINT32, show } from '@pal/helpers';

/** Checks a bit from a caller, and appends `count` copies of it. */
export function appendBits(writer: BitWriter, bit: number | boolean, count: number): void {
  if (bit !== 0 && bit !== 1 && typeof bit !== 'boolean') {
    throw new RangeError(`bit ${writer.length} must be 0, 1 or a boolean, got ${show(bit)}`);
  }
  const length = writer.length + count;
  if (length > MAX_UINT32) {
    throw new RangeError(`a bit vector holds at most ${MAX_UINT32} bits, got ${length}`);
  }
  for (let left = count; left > 0; left -= 32) {
    const width = Math.min(left, 32);
    writer.write(bit ? lowMask(width) : 0, width);
  }
}

export function packBits(bits: Iterable<number | boolean>): BitWriter {
  checkIterable('bits', bits);
  const writer = new BitWriter();
  for (const bit of bits) appendBits(writer, bit, 1);
  return writer;
}
