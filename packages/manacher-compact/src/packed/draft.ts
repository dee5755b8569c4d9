/**
 * The witness of a long text that comes in parts and is never held, since a byte for each symbol would
 * take longer to get from the system than the whole index takes to build. Each symbol is its own
 * color. The index answers as that of the whole text would, but is not the same data.
 */
import { PART } from './kernel';
import { packChunk } from './pack-chunk';
import { PlaneWriter } from './plane-writer';
import type { WitnessData } from './witness';

export class Draft {
  length = 0;
  readonly #planes: PlaneWriter;
  readonly #palette: number[];

  /** The symbols are those below `colors`, which is at most 8. It starts with room for `room` of them. */
  constructor(colors: number, room: number) {
    this.#planes = new PlaneWriter(room);
    this.#palette = Array.from({ length: colors }, (_, color) => color);
  }

  /** Every part but the last must fill whole words of 32 symbols. */
  add(symbols: Uint8Array): void {
    this.#planes.lengthen(this.length + symbols.length);
    for (let at = 0; at < symbols.length; at += PART)
      packChunk(this.#planes, this.length + at, symbols.subarray(at, at + PART), this.#palette);
    this.length += symbols.length;
  }

  finish(): WitnessData {
    const planes = this.#planes.dense();
    return { planes, alphabet: Uint32Array.from(this.#palette.slice(0, 1 << planes.count)) };
  }
}
