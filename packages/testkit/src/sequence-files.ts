/** Writers of the binary sequence formats, as their specifications describe them. */

export interface TwoBitLayout {
  version?: number;
  bigEndian?: boolean;
}

/** A 2bit file of some names and their letters, which may have N and lower case. */
export function twoBitFile(
  records: [name: string, letters: string][],
  { version = 0, bigEndian = false }: TwoBitLayout = {},
): Uint8Array {
  const number = (value: number, size: number = 4): number[] => {
    const bytes = Array.from({ length: size }, (_, i) => Math.floor(value / 256 ** i) % 256);
    return bigEndian ? bytes.reverse() : bytes;
  };
  const blocks = (letters: string, pattern: RegExp): number[] => {
    const found = [...letters.matchAll(pattern)];
    const words = [
      found.length,
      ...found.map((run) => run.index),
      ...found.map(([run]) => run.length),
    ];
    return words.flatMap((word) => number(word));
  };
  const pack = (four: string): number =>
    [...four.toUpperCase().padEnd(4, 'T')].reduce(
      (byte, base) => 4 * byte + Math.max(0, 'TCAG'.indexOf(base)),
      0,
    );
  const bodies = records.map(([, letters]) => [
    ...number(letters.length),
    ...blocks(letters, /N+/gi),
    ...blocks(letters, /[a-z]+/g),
    ...number(0),
    ...(letters.match(/.{1,4}/g) ?? []).map(pack),
  ]);
  const header = [0x1a412743, version, records.length, 0].flatMap((word) => number(word));
  const offsetSize = version === 0 ? 4 : 8;
  let offset = records.reduce((size, [name]) => size + 1 + name.length + offsetSize, header.length);
  const index = records.flatMap(([name], i) => {
    const entry = [name.length, ...new TextEncoder().encode(name), ...number(offset, offsetSize)];
    offset += bodies[i].length;
    return entry;
  });
  return Uint8Array.from([header, index, ...bodies].flat());
}

/** A SnapGene file of some packets, after the one that opens every file. */
export function snapGeneFile(...packets: [type: number, data: string][]): Uint8Array {
  const bytes = [[9, 'SnapGene\0\x01\0\x0f\0\x13'] as const, ...packets].flatMap(([type, data]) => [
    type,
    ...[24, 16, 8, 0].map((shift) => (data.length >>> shift) & 0xff),
    ...new TextEncoder().encode(data),
  ]);
  return Uint8Array.from(bytes);
}
