import { withRoom } from '@pal/helpers';

/** One field of every hit. It takes 4 bytes for each, as long as they are all small whole numbers. */
class Column {
  #length = 0;
  #numbers = new Uint32Array(0);
  #values: unknown[] | undefined;

  push(value: unknown): void {
    if (!this.#values && typeof value === 'number' && value === value >>> 0) {
      this.#numbers = withRoom(this.#numbers, this.#length + 1);
      this.#numbers[this.#length++] = value;
    } else (this.#values ??= Array.from(this.#numbers.subarray(0, this.#length))).push(value);
  }

  get(index: number): unknown {
    return (this.#values ?? this.#numbers)[index];
  }
}

type Fields = Record<string, unknown>;

/** Hits of any kind, in the order in which they came. The hits of one search all have the same fields. */
export class HitList {
  length = 0;
  readonly #records = new Column();
  #columns: [field: string, column: Column][] | undefined;

  push(record: number, hit: unknown): void {
    this.#columns ??= Object.keys(hit as Fields).map((field) => [field, new Column()]);
    for (const [field, column] of this.#columns) column.push((hit as Fields)[field]);
    this.#records.push(record);
    this.length++;
  }

  get(index: number): Fields {
    const hit: Fields = {};
    for (const [field, column] of this.#columns ?? []) hit[field] = column.get(index);
    return hit;
  }

  /** The number of a hit's record. */
  recordOf(index: number): number {
    return this.#records.get(index) as number;
  }
}
