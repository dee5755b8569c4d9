/**
 * The `packed` layout: a witness for the short palindromes and tents for the long ones. It takes
 * 1 to 3 bits a symbol for the witness and, on natural texts, next to nothing for the tents. A query
 * usually has one cache miss, and takes a bounded number of steps in the worst case.
 */
import { bytesIn, stage, type Progress, type SymbolReader } from '@pal/helpers';
import type { PackedInspection, QueryStep } from '../base/inspection';
import { lengthOf, roomAt, type Cursor, type Layout } from '../base/layout';
import { CELL_SHIFT, NO_INTERCEPT, radiusOnSlope, tabulateSlopes } from '../base/slopes';
import { buildTents } from './long-centers';
import { ownColors } from './own-colors';
import { PlaneText } from './plane-text';
import { recolor, type Coloring } from './recolor';
import { decodeRadii, sumRadii } from './scan';
import { keepShapes } from './shapes';
import { Sieve } from './sieve';
import {
  BLOCK_SHIFT,
  checkTents,
  describeTent,
  findRecord,
  listTents,
  radiusUnder,
} from '../tents/tents';
import type { TentsData } from '../tents/tents';
import { checkWitness, PROBE, MAX_COLORS, WINDOW, Witness, type WitnessData } from './witness';

/** A `packed` index as plain data. */
export interface PackedIndexData {
  type: 'CompactManacher';
  layout: 'packed';
  length: number;
  witness: WitnessData;
  tents: TentsData;
}

/** The share of a build that goes to the witness. */
const COLORING_SHARE = 0.6;
/** The pairs, for each symbol of a text, that take as long to compare as its tents take to build. */
const MEASURED_SHARE = 0.25;
/** Stands in the data for tents that are put off. Another thread can take it, and a file refuses it. */
const PUT_OFF = 'put off' as unknown as TentsData;

/** No two indexes share even an empty array, since a transfer of one would detach it in both. */
function noTents(): TentsData {
  return {
    directory: new Uint32Array(0),
    records: new Uint8Array(0),
    far: new Uint32Array(0),
    farBases: new Uint32Array(0),
  };
}

export class PackedLayout implements Layout {
  readonly name = 'packed';
  readonly length: number;
  readonly witness: Witness;
  /** Answers inside long gaps with no cache miss. It is not saved, being so quick to make. */
  readonly slopes: Int32Array | undefined;
  #builtTents: TentsData | undefined;
  /** The pairs that have been compared for want of tents. */
  #measured = 0;

  private constructor(witness: Witness, tents: TentsData | undefined) {
    this.length = witness.length;
    this.witness = witness;
    this.#builtTents = tents;
    this.slopes = tents && tents.far.length > 0 ? tabulateSlopes(this) : undefined;
  }

  static build(text: SymbolReader, progress: Progress): PackedLayout {
    keepShapes();
    const early = stage(progress, 0, COLORING_SHARE);
    const coloring: Coloring = ownColors(text, early) ?? recolor(text, early);
    const witness = new Witness(text.length, coloring);
    if (text.length < 2 * witness.reach) return new PackedLayout(witness, noTents());
    const compared = coloring.candidates ? text : new PlaneText(text.length, witness.planes);
    const late = stage(progress, COLORING_SHARE, 1);
    return new PackedLayout(witness, buildTents(compared, witness, late, coloring.candidates));
  }

  /**
   * The layout of a text that is its own witness, with its tents put off. Most searches ask for few
   * long radii, so those are measured until that has cost about as much as the tents would.
   */
  static around(length: number, data: WitnessData): PackedLayout {
    return new PackedLayout(new Witness(length, data), undefined);
  }

  static fromData({ length, witness, tents }: PackedIndexData): PackedLayout {
    const checked = checkWitness(witness, length);
    if (tents === PUT_OFF && checked.alphabet.length > 0)
      return PackedLayout.around(length, checked);
    return new PackedLayout(new Witness(length, checked), checkTents(tents, length));
  }

  toData(): PackedIndexData {
    const { length, witness } = this;
    const tents = this.#builtTents ? { ...this.#builtTents } : PUT_OFF;
    return { type: 'CompactManacher', layout: 'packed', length, witness: witness.toData(), tents };
  }

  sizes(): Record<string, number> {
    const tents = bytesIn(this.#tents) + (this.slopes?.byteLength ?? 0);
    return { planes: this.witness.byteLength, tents };
  }

  radius(center: number, trace?: QueryStep[]): number {
    const { witness } = this;
    if (trace === undefined && witness.inGap(center)) return this.#tentRadius(center);
    const radius = witness.radius(center, witness.reach, trace);
    return radius < witness.reach ? radius : this.#tentRadius(center, trace);
  }

  radii(centers: Int32Array, count: number, out: Uint32Array, at: number): void {
    this.witness.probeAll(centers, count, out, at);
    for (let i = 0; i < count; i++) {
      if (out[at + i] !== PROBE) continue;
      const center = centers[i];
      const intercept = this.slopes?.[center >>> CELL_SHIFT] ?? NO_INTERCEPT;
      out[at + i] =
        intercept === NO_INTERCEPT ? this.radius(center) : radiusOnSlope(intercept, center);
    }
  }

  radiusFrom(center: number, known: number): number {
    return known >= this.witness.reach ? this.#tentRadius(center) : this.radius(center);
  }

  decode(from: number, to: number, out: Uint32Array): void {
    decodeRadii(this, from, to, out);
  }

  sumRadii(from: number, to: number, start: number, end: number): number {
    return sumRadii(this, from, to, start, end);
  }

  cursor(parities: number): Cursor {
    return new PackedCursor(this, new Sieve(this.witness.planes, parities));
  }

  inspect(start: number, end: number): PackedInspection {
    const { witness } = this;
    return {
      layout: 'packed',
      colors: new Uint8Array(
        witness.unpack(start, end, [...Array(MAX_COLORS).keys()], new Uint32Array(end - start)),
      ),
      tentRadius: witness.reach,
      tents: listTents(this.#tents, 2 * start, 2 * end),
    };
  }

  get #tents(): TentsData {
    const { length, witness } = this;
    return (this.#builtTents ??= buildTents(
      new PlaneText(length, witness.planes),
      witness,
      () => {},
    ));
  }

  #measure(center: number): number {
    const text = new PlaneText(this.length, this.witness.planes);
    const room = roomAt(center, this.length);
    const radius = text.agree((center >>> 1) - 1, -1, (center + 1) >>> 1, 1, room);
    this.#measured += radius;
    return radius;
  }

  #tentRadius(center: number, trace?: QueryStep[]): number {
    if (this.#builtTents === undefined && this.#measured < MEASURED_SHARE * this.length && !trace)
      return this.#measure(center);
    const tents = this.#tents;
    const record = findRecord(tents, center);
    trace?.push({ kind: 'tent', ...describeTent(tents, record, center >>> BLOCK_SHIFT) });
    // Only forged data can reach past the text.
    return Math.min(radiusUnder(tents, record, center), roomAt(center, this.length));
  }
}

class PackedCursor implements Cursor {
  length = 0;
  readonly #layout: PackedLayout;
  readonly #sieve: Sieve;

  constructor(layout: PackedLayout, sieve: Sieve) {
    this.#layout = layout;
    this.#sieve = sieve;
  }

  next(from: number, to: number, minLength: number): number {
    const radius = Math.min(minLength >>> 1, WINDOW);
    for (let center; (center = this.#sieve.next(from, to, radius)) >= 0; from = center + 1) {
      this.length = lengthOf(center, this.#layout.radius(center));
      if (this.length >= minLength) return center;
    }
    return -1;
  }
}
