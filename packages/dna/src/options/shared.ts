/** The options of both searches: which bases pair, and where to look. */
import { checkInteger, checkProgress, checkRange } from '@pal/helpers';
import { checkSwitch, checkTable } from './check';
import type { Checked, Given, LibraryTable } from './table';

/** A circle is searched as two copies, whose positions must fit 31 bits with room to spare. */
const MAX_CIRCLE = 2 ** 29;

export const IMPERFECT = 'to search for imperfect repeats';

// prettier-ignore
export const WOBBLE_OPTIONS = {
  /** G also pairs with T and U. In an alignment such a pair scores 1. */
  wobble: {
    flag: '--wobble', help: 'G also pairs with T and U',
    label: 'Wobble', hint: 'G also pairs with T and U', type: 'switch', forNucleotides: true,
    notIn: ['mirror', 'the arms of a mirror repeat are equal, not paired'], needsBases: IMPERFECT,
  },
  /** The strand on which `wobble` is read. The default is `plus`. */
  strand: {
    flag: '--strand <strand>', help: 'where wobble is read',
    label: 'Strand', type: 'choice', choices: ['plus', 'minus', 'both'] as const, default: 'plus',
    forNucleotides: true, needs: ['wobble', 'without it both strands have the same repeats'],
  },
} satisfies LibraryTable;

/** The command takes these from the mode, the record and the region, so they have no rows. */
export interface SharedOptions extends Given<typeof WOBBLE_OPTIONS> {
  /** Find mirror repeats, whose arms read the same outward from the loop, with no complement. */
  mirror?: boolean | undefined;
  /** The sequence is a circle. A repeat across its origin has an `end` past the length. */
  circular?: boolean | undefined;
  /** Only repeats that lie wholly inside `[start, end)`. The default is the whole sequence. */
  start?: number | undefined;
  /** See `start`. */
  end?: number | undefined;
  /** Gets the share of the search that is done, rising from 0 to 1. If it throws, the search stops. */
  onProgress?: ((fraction: number) => void) | undefined;
}

export interface Pairing extends Checked<typeof WOBBLE_OPTIONS> {
  mirror: boolean;
}

export interface Scope {
  circular: boolean;
  start: number;
  end: number;
  onProgress: SharedOptions['onProgress'];
}

/** The keys of a search that has these tables of its own. */
export function knownKeys(...tables: LibraryTable[]): string[] {
  const rows = [...tables, WOBBLE_OPTIONS].flatMap((table) => Object.keys(table));
  return [...rows, 'mirror', 'circular', 'start', 'end', 'onProgress'];
}

export function checkPairing(options: SharedOptions): Pairing {
  const { wobble, strand } = checkTable(WOBBLE_OPTIONS, options);
  return { wobble, strand, mirror: checkSwitch('mirror', options.mirror) };
}

export function checkScope(options: SharedOptions, length: number): Scope {
  const { start = 0, end = length, onProgress } = options;
  const circular = checkSwitch('circular', options.circular);
  checkRange(start, end, length);
  if (circular) checkInteger('the length of a circle', length, 0, MAX_CIRCLE);
  checkProgress(onProgress);
  return { circular, start, end, onProgress };
}
