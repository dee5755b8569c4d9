/** Bytes or characters in one part of the blob. */
const PART = 1 << 22;

/** Gathers millions of small pieces into a blob, which is slow to take them one by one. */
export class BlobWriter {
  readonly #parts: Blob[] = [];
  /** What is not yet in a part: some text, or else some bytes. */
  #text = '';
  readonly #bytes = new Uint8Array(PART);
  #size = 0;

  write(piece: string | Uint8Array): void {
    if (typeof piece === 'string') {
      if (this.#size > 0 || this.#text.length > PART) this.#flush();
      this.#text += piece;
      return;
    }
    if (this.#text !== '' || this.#size + piece.length > PART) this.#flush();
    if (piece.length > PART) this.#parts.push(new Blob([piece as BlobPart]));
    else {
      this.#bytes.set(piece, this.#size);
      this.#size += piece.length;
    }
  }

  finish(): Blob {
    this.#flush();
    return new Blob(this.#parts);
  }

  #flush(): void {
    this.#parts.push(new Blob([this.#text, this.#bytes.subarray(0, this.#size)]));
    [this.#text, this.#size] = ['', 0];
  }
}
