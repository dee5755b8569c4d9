/** How many columns of a terminal a text fills, and how to make it fill fewer. */
import { eastAsianWidth } from 'get-east-asian-width';

const PLAIN = /^[ -~…]*$/;
/** Marks above and below, invisible signs, and the Hangul letters that join a syllable. */
const NO_WIDTH = /(?!\xad)[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff\ud7b0-\ud7ff]/gu;
/** The start of a cluster that is drawn as one picture. */
const EMOJI = /^(?:\p{Emoji_Presentation}|\p{Emoji}[\ufe0f\p{Emoji_Modifier}])/u;

/** Making one takes several milliseconds, which most runs can spare. */
const cache: { segmenter?: Intl.Segmenter } = {};

function clustersOf(text: string): string[] {
  if (PLAIN.test(text)) return [...text];
  return Array.from((cache.segmenter ??= new Intl.Segmenter()).segment(text), (it) => it.segment);
}

function clusterWidth(cluster: string): number {
  if (EMOJI.test(cluster)) return 2;
  let width = 0;
  for (const character of cluster.replace(NO_WIDTH, ''))
    width += eastAsianWidth(character.codePointAt(0) ?? 0);
  return width;
}

export function widthOf(text: string): number {
  if (PLAIN.test(text)) return text.length;
  return clustersOf(text).reduce((sum, cluster) => sum + clusterWidth(cluster), 0);
}

/** The first pieces that together fill at most `most` columns. */
function leading(pieces: string[], most: number): string[] {
  let width = 0;
  const end = pieces.findIndex((piece) => (width += widthOf(piece)) > most);
  return end < 0 ? pieces : pieces.slice(0, end);
}

/** An escaped text in at most `most` columns. "…" stands for its middle, and no character is cut. */
export function shortened(text: string, most: number, escape: (text: string) => string): string {
  const whole = escape(text);
  if (most === Infinity || widthOf(whole) <= most) return whole;
  const pieces = clustersOf(text).map(escape);
  const head = leading(pieces, most >> 1).join('');
  const tail = leading(pieces.reverse(), most - 1 - widthOf(head)).reverse();
  return `${head}…${tail.join('')}`;
}
