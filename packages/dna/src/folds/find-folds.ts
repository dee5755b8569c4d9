/** Finds the places where a long read turns round and reads the other strand. */
import { DNA, type Alphabet } from '../bases/alphabet';
import { asciiOf } from '../bases/ascii';
import { encode } from '../bases/encode';
import { refuseWholeFile } from '../formats/whole-file';
import { findHairpins } from './chains';
import { armOf, emptyHairpin, growOutward, identityOf, loopOf, middleOf } from './hairpin';
import type { Hairpin } from './hairpin';
import { FOLD_OPTIONS, settleFolds, type FoldOptions } from './options';
import { foldsAmong } from './rules';

/** A place where a read folds back on itself. */
export interface Fold {
  /** The middle of the loop, rounded down. It counts from 0. */
  position: number;
  /** The bases of the shorter arm. An arm ends at the next fold's loop, if not sooner. */
  arm: number;
  /** The bases between the arms. */
  loop: number;
  /** The percent of the aligned columns that pair, to two decimals. It is 100 only if all do. */
  identity: number;
}

/** Gives each base the same symbol wherever it stands. */
function plainAlphabet(): Alphabet {
  return { ...DNA, atOdd: DNA.atEven, byNibble: DNA.byNibble.slice().copyWithin(32, 16, 32) };
}

const PLAIN = /* @__PURE__ */ plainAlphabet();

/** Most reads fit here, which spares an array for each. */
const SCRATCH = /* @__PURE__ */ new Uint8Array(1 << 16);

/** They are valid until the next call. */
function symbolsOf(letters: Uint8Array): Uint8Array {
  const { length } = letters;
  const symbols = length <= SCRATCH.length ? SCRATCH.subarray(0, length) : new Uint8Array(length);
  encode(letters, symbols, PLAIN, () => {});
  return symbols;
}

/** Describes the part of a hairpin that lies between the loops of its neighbors. */
function foldOf(bases: Uint8Array, hairpin: Hairpin, before?: Hairpin, after?: Hairpin): Fold {
  const [start, end] = [before?.rightStart ?? 0, after?.leftEnd ?? bases.length];
  const arms = {
    ...hairpin,
    start: Math.max(start, hairpin.start),
    end: Math.min(end, hairpin.end),
  };
  const inner = emptyHairpin(hairpin.leftEnd, hairpin.rightStart);
  if (armOf(arms) < armOf(hairpin)) growOutward(bases.subarray(0, end), inner, start);
  const identity = identityOf(inner.columns > 0 ? inner : hairpin);
  return { position: middleOf(hairpin), arm: armOf(arms), loop: loopOf(hairpin), identity };
}

/**
 * The folds of one read, in order. It needs no reference, and its time follows the read's length.
 *
 * @example
 * findFolds('CCGATTACAGGCTTAGCAAGCTAAGCCTGTAATC', { minArm: 12 })[0].position; // 18
 */
export function findFolds(bases: string | Uint8Array, options: FoldOptions = {}): Fold[] {
  const { minArm, maxLoop, minIdentity } = settleFolds(options);
  const letters = asciiOf(bases);
  refuseWholeFile(letters);
  if (letters.length < 2 * minArm) return [];
  // A fold that the options leave out still ends the arms of its neighbors.
  const limits = {
    minArm: Math.min(minArm, FOLD_OPTIONS.minArm.default),
    maxLoop: Math.max(maxLoop, FOLD_OPTIONS.maxLoop.default),
    minIdentity: Math.min(minIdentity, FOLD_OPTIONS.minIdentity.default),
  };
  const symbols = symbolsOf(letters);
  const hairpins = foldsAmong(findHairpins(symbols, limits), symbols.length, limits);
  return hairpins
    .map((hairpin, i) => foldOf(symbols, hairpin, hairpins[i - 1], hairpins[i + 1]))
    .filter((fold) => fold.arm >= minArm && fold.loop <= maxLoop && fold.identity >= minIdentity);
}
