/** One hit, folded in two. */
import { fold, type StemDiagram, type Unit } from '@pal/drawing';
import { isTextMode } from '../base/modes';
import { rangeOf } from '../format/describe';
import { escapeControls } from '../format/escape';
import type { RecordView, SymbolSource } from '../index/indexed-record';
import { glyphAt } from './glyph';
import type { DescribedStem } from './style';

/** The most columns and loop symbols that are drawn. A mirror repeat lies flat, so it has room for fewer. */
const FOLDED = { pairs: 56, loop: 36 };
const FLAT = { pairs: 28, loop: 13 };

const STRANDS = {
  '+': ', on the plus strand',
  '-': ', on the minus strand',
  '.': ', on both strands',
};

export function unitOf(record: RecordView): Unit {
  if (record.mode === 'bytes') return 'bytes';
  if (isTextMode(record.mode)) return 'characters';
  return (record as SymbolSource).alphabet === 'protein' ? 'aa' : 'bp';
}

export function diagramOf(record: RecordView, hit: DescribedStem): StemDiagram {
  const isMirror = record.mode === 'mirror';
  const { cigar, strand, words, wobble, iupac } = hit;
  const { start, end } = record.toSymbols(hit);
  const symbolAt = (offset: number): string =>
    record.hasText ? glyphAt(record, start + offset) : '·';
  const across = hit.end > record.length ? `, across the origin to ${hit.end - record.length}` : '';
  return {
    stem: fold(
      { cigar, length: end - start, symbolAt, isMinus: strand === '-' },
      isMirror ? FLAT : FOLDED,
    ),
    isMirror,
    hasEnds: unitOf(record) === 'bp',
    looseness: [wobble && 'wobble', iupac && 'ambiguous'].filter(Boolean).join(' or '),
    name: escapeControls(record.name),
    caption: `${rangeOf(hit)}: ${words}${strand ? STRANDS[strand] : ''}${across}`,
  };
}
