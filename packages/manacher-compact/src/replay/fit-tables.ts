/**
 * Fits decoding tables to the tokens of a text. The tables count toward the size, so contexts with
 * like tokens share one, and each is only as wide as pays: rarer codes go through the escape.
 */
import {
  CODE_BITS,
  CODES,
  CONTEXTS,
  ESCAPE,
  extraBitsOf,
  LENGTH_BITS,
  MEANINGS,
  WIDTH_BITS,
} from './codes';
import { codeLengths, codewords } from './huffman';

/** The longest codeword. With an escaped code and its extra bits, a token still fits 32 bits. */
const MAX_WIDTH = 12;
const ENTRY_BITS = 16;
const CONTEXT_BITS = 32;
/** A code that comes less often than this share of an entry's due is cheaper escaped. */
const MIN_SHARE = 1 / 4;
/** About what a table of its own costs a context, for each code that it has. */
const BITS_PER_CODE = 2 * ENTRY_BITS;

/** How often each code comes in each context. A context that never comes has nothing. */
export type Tallies = (Uint32Array | undefined)[];

/** The tokens of one or more contexts. */
interface Group {
  contexts: number[];
  counts: Uint32Array;
  /** The codes that it has. */
  codes: number[];
  total: number;
}

/** A prefix code for a group, and the bits that its table and the group's tokens then take. */
interface Fit {
  width: number;
  codes: number[];
  lengths: number[];
  tokenBits: number;
  bits: number;
}

export interface Tables {
  contexts: Uint32Array;
  tables: Uint16Array;
  /** For each context and code, the bits to write before the extra ones, above their length. */
  spellings: Uint32Array[];
  /** The bits that the tallied tokens take, and those of `contexts` and `tables`. */
  tokenBits: number;
  tableBits: number;
}

function groupOf(counts: Uint32Array, context: number): Group {
  const codes = [];
  let total = 0;
  for (let code = 0; code < CODES; code++) {
    if (counts[code] === 0) continue;
    codes.push(code);
    total += counts[code];
  }
  return { contexts: [context], counts, codes, total };
}

/** Rounded, so that the last digit of an engine's logarithm does not sway a choice. */
function timesLog(count: number): number {
  return count < 2 ? 0 : Math.round(count * Math.log2(count));
}

/** By how many bits the entropy of two groups rises if they share a table. */
function costOfSharing(group: Group, other: Group): number {
  const mixing = (a: number, b: number): number => timesLog(a + b) - timesLog(a) - timesLog(b);
  let cost = mixing(group.total, other.total);
  for (const code of other.codes) cost -= mixing(group.counts[code], other.counts[code]);
  return cost;
}

function absorb(group: Group, other: Group): void {
  for (const code of other.codes) {
    if (group.counts[code] === 0) group.codes.push(code);
    group.counts[code] += other.counts[code];
  }
  group.contexts.push(...other.contexts);
  group.total += other.total;
}

/** From the commonest down, each context joins the group most like it, or starts one. */
function gather(tallies: Tallies): Group[] {
  const singles = tallies.flatMap((counts, context) => (counts ? [groupOf(counts, context)] : []));
  const groups: Group[] = [];
  for (const single of singles.sort((a, b) => b.total - a.total)) {
    const costs = groups.map((group) => costOfSharing(group, single));
    const least = Math.min(...costs);
    if (least > BITS_PER_CODE * single.codes.length) groups.push(single);
    else absorb(groups[costs.indexOf(least)], single);
  }
  return groups;
}

/** The best code of a width for a group whose codes go from the commonest down. */
function fitWidth({ counts, codes: all, total }: Group, width: number): Fit {
  const entries = 1 << width;
  const kept = all.filter(
    (code, i) => i < entries - 1 && counts[code] * entries >= total * MIN_SHARE,
  );
  const escaped = kept.reduce((rest, code) => rest - counts[code], total);
  const weightOf = (code: number): number => (code === ESCAPE ? escaped : counts[code]);
  // The escape is always there, for the codes that a sample missed.
  const codes = [...kept, ESCAPE];
  const weights = codes.sort((a, b) => weightOf(b) - weightOf(a)).map(weightOf);
  // No codeword is empty, since a block ends where its bits do.
  const lengths = codes.length === 1 ? [1] : codeLengths(weights, width);
  const tokenBits = weights.reduce(
    (sum, count, i) => sum + count * lengths[i],
    escaped * CODE_BITS,
  );
  return { width, codes, lengths, tokenBits, bits: tokenBits + entries * ENTRY_BITS };
}

function fitGroup(group: Group): Fit {
  group.codes.sort((a, b) => group.counts[b] - group.counts[a] || a - b);
  let best = fitWidth(group, 1);
  // No table is worth more than the tokens take without it.
  for (let width = 2; width <= MAX_WIDTH && ENTRY_BITS << width < best.bits; width++) {
    const fit = fitWidth(group, width);
    if (fit.bits < best.bits) best = fit;
  }
  return best;
}

/** Fills a group's table, and gives the spelling of each of its codes. */
function spell({ codes, lengths }: Fit, table: Uint16Array): Uint32Array {
  const spellings = new Uint32Array(CODES);
  codewords(lengths).forEach((word, i) => {
    const entry = (codes[i] << LENGTH_BITS) | (lengths[i] + extraBitsOf(MEANINGS[codes[i]]));
    for (let at = word; at < table.length; at += 1 << lengths[i]) table[at] = entry;
    spellings[codes[i]] = (word << LENGTH_BITS) | lengths[i];
  });
  const escape = spellings[ESCAPE];
  const escapeLength = escape & ((1 << LENGTH_BITS) - 1);
  for (let code = 0; code < CODES; code++) {
    spellings[code] ||= escape + (code << (escapeLength + LENGTH_BITS)) + CODE_BITS;
  }
  return spellings;
}

function extraBitsIn({ codes, counts }: Group): number {
  return codes.reduce((sum, code) => sum + counts[code] * extraBitsOf(MEANINGS[code]), 0);
}

/** The tables for some tallies, which it uses up. Nothing, unless all takes fewer bits than `budget`. */
export function fitTables(tallies: Tallies, budget: number): Tables | undefined {
  if (budget <= CONTEXTS * CONTEXT_BITS) return undefined;
  const groups = gather(tallies);
  const fits = groups.map(fitGroup);
  const entries = fits.reduce((sum, { width }) => sum + (1 << width), 0);
  const tokenBits = fits.reduce((sum, fit, i) => sum + fit.tokenBits + extraBitsIn(groups[i]), 0);
  const tableBits = entries * ENTRY_BITS + CONTEXTS * CONTEXT_BITS;
  if (tokenBits + tableBits >= budget) return undefined;

  const contexts = new Uint32Array(CONTEXTS);
  const tables = new Uint16Array(entries);
  const spellings = Array<Uint32Array>(CONTEXTS);
  let place = 0;
  fits.forEach((fit, i) => {
    const spelled = spell(fit, tables.subarray(place, place + (1 << fit.width)));
    // The first table also serves the contexts that a sample missed.
    for (const context of i === 0 ? contexts.keys() : groups[i].contexts) {
      contexts[context] = (place << WIDTH_BITS) | fit.width;
      spellings[context] = spelled;
    }
    place += 1 << fit.width;
  });
  return { contexts, tables, spellings, tokenBits, tableBits };
}
