/** A location of GenBank or EMBL, such as `complement(join(<1..90,200..>310))`. */
import type { Segment } from './feature';

/** An end that is one of several places, as `one-of(1,5)` or `(1.5)`, and whether it is a start. */
const UNSURE = /(?:one-of\((\d+(?:,\d+)*)\)|(?<![a-z])\((\d+\.\d+)\))(\.\.)?/gi;
const TOKEN = /[^(),]+\(?|[()]/g;
const OPERATOR = /^(?:complement|join|order|bond|group)\($/i;
/** A base, a range, a site between two bases, or one base of a range. It may be in another record. */
const RANGE = /^([^:]+:)?[<>]?(\d{1,15})[<>]?(?:(\.\.|\^|\.)[<>]?(\d{1,15})[<>]?)?$/;
/** Real locations nest two or three deep. */
const MAX_DEPTH = 16;

/** Takes the widest reading of each unsure end. */
function widest(location: string): string {
  return location.replace(UNSURE, (_, list?: string, range?: string, dots: string = '') => {
    const places = (list ?? range ?? '').split(/[,.]/).map(Number);
    return `${places.reduce((a, b) => (dots ? Math.min(a, b) : Math.max(a, b)))}${dots}`;
  });
}

function segmentOf([, , first, sign, last = first]: RegExpExecArray): Segment {
  if (sign === '^') return { start: Number(first), end: Number(first), strand: '+' };
  const [start, end] = [Math.max(0, Number(first) - 1), Number(last)];
  return { start, end, strand: '+' };
}

function complemented(segments: Segment[]): Segment[] {
  for (const segment of segments) segment.strand = segment.strand === '+' ? '-' : '+';
  return segments.reverse();
}

/**
 * The segments that lie in the record itself, in the order in which they are transcribed. It gives
 * nothing for a location that cannot be read.
 */
export function parseLocation(location: string): Segment[] | undefined {
  const tokens = widest(location.replace(/\s+/g, '')).match(TOKEN) ?? [];
  const open: { operator: string; outer: Segment[] }[] = [];
  let segments: Segment[] = [];
  for (const token of tokens) {
    if (OPERATOR.test(token) && open.length < MAX_DEPTH) {
      open.push({ operator: token.toLowerCase(), outer: segments });
      segments = [];
    } else if (token === ')' && open.length > 0) {
      const { operator, outer } = open.pop() as (typeof open)[number];
      for (const each of operator === 'complement(' ? complemented(segments) : segments)
        outer.push(each);
      segments = outer;
    } else {
      const range = RANGE.exec(token);
      if (range === null) return undefined;
      if (range[1] === undefined) segments.push(segmentOf(range));
    }
  }
  return tokens.length > 0 && open.length === 0 ? segments : undefined;
}
