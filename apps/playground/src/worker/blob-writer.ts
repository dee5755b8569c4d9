/** Pieces in one part of the blob. */
const BATCH = 1 << 13;

/** Gathers millions of small pieces into a blob, which the browser may keep outside memory. */
export class BlobWriter {
  readonly #parts: Blob[] = [];
  readonly #pieces: (string | Uint8Array)[] = [];

  write(piece: string | Uint8Array): void {
    if (this.#pieces.push(piece) === BATCH) this.#flush();
  }

  finish(): Blob {
    this.#flush();
    return new Blob(this.#parts);
  }

  #flush(): void {
    const pieces = this.#pieces.splice(0);
    const isText = pieces.every((piece) => typeof piece === 'string');
    this.#parts.push(new Blob(isText ? [pieces.join('')] : (pieces as BlobPart[])));
  }
}
