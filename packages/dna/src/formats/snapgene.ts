/** SnapGene's `.dna` is a row of packets, each a type byte, a big-endian 32-bit length and its data. */
import { checkArray } from '@pal/helpers';
import { binaryFault, viewOf, wrongFormat } from './binary-file';
import { describeByte } from './sequence-file';
import { upperCaseOf } from './letters';

/** The sequence of a SnapGene file, which has no name but the file's own. */
export interface SnapGeneRecord {
  /** Its letters in upper-case ASCII. */
  sequence: Uint8Array;
  /** Whether its topology is circular. */
  circular: boolean;
}

const PACKET_HEADER = 5;
const COOKIE_PACKET = 9;
const COOKIE = 'SnapGene';
/** Its data is a byte of flags and then the bases. */
const DNA_PACKET = 0;
const CIRCULAR_FLAG = 1;

export function* snapGenePackets(file: Uint8Array): Generator<[type: number, data: Uint8Array]> {
  const view = viewOf(file);
  for (let at = 0; at < file.length;) {
    const start = at + PACKET_HEADER;
    const end = start > file.length ? start : start + view.getUint32(at + 1);
    if (end > file.length)
      throw binaryFault(
        `the SnapGene data is truncated or damaged: the packet at byte ${at} passes its end`,
      );
    yield [file[at], file.subarray(start, end)];
    at = end;
  }
}

function lettersOf(bases: Uint8Array): Uint8Array {
  const letters = new Uint8Array(bases.length);
  for (let i = 0; i < bases.length; i++) {
    if ((letters[i] = upperCaseOf(bases[i])) === 0)
      throw binaryFault(`the SnapGene data is damaged: base ${i + 1} is ${describeByte(bases[i])}`);
  }
  return letters;
}

/** The sequence of a SnapGene `.dna` file. It passes over the features, and refuses a damaged file. */
export function parseSnapGene(file: Uint8Array): SnapGeneRecord {
  checkArray('file', file, Uint8Array);
  const cookie = String.fromCharCode(
    ...file.subarray(PACKET_HEADER, PACKET_HEADER + COOKIE.length),
  );
  if (file[0] !== COOKIE_PACKET || cookie !== COOKIE) throw wrongFormat(file, 'a SnapGene file');
  let dna: Uint8Array | undefined;
  for (const [type, data] of snapGenePackets(file)) {
    if (type !== DNA_PACKET) continue;
    if (dna || data.length === 0)
      throw binaryFault(
        `the SnapGene data is damaged: it has ${dna ? 'a second' : 'an empty'} DNA packet`,
      );
    dna = data;
  }
  if (dna === undefined)
    throw binaryFault(
      'the SnapGene data holds no DNA: if it is RNA or protein, export it as FASTA',
    );
  return { sequence: lettersOf(dna.subarray(1)), circular: (dna[0] & CIRCULAR_FLAG) !== 0 };
}
