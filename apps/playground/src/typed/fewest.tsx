import type { IndexedRecord } from '@pal/pipeline';
import { factorize } from '@pal/tree';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { counted, grouped, spelled } from '../base/words';
import { comparableSymbolsOf } from './model';

const MOST_PIECES = 200;
const SHOWN_SYMBOLS = 60;

export function Fewest({ record }: { record: IndexedRecord }): VNode {
  const pieces = useMemo(() => factorize(comparableSymbolsOf(record)), [record]);
  return (
    <section class="card">
      <h2>Fewest palindromes</h2>
      <p>
        This text can be cut into <b>{counted(pieces.length, 'palindrome')}</b>, and no fewer.
        {record.mode === 'dna' &&
          ' Here bases are compared as plain letters, since few sequences can be cut into reverse-complement palindromes.'}
        {record.mode === 'mirror' &&
          ' An unknown symbol matches nothing, but may be a piece by itself.'}
        {pieces.length > MOST_PIECES && ` These are the first ${grouped(MOST_PIECES)}.`}
      </p>
      <ol class="pieces" aria-label="Pieces">
        {pieces.slice(0, MOST_PIECES).map((piece) => (
          <li class={piece.end - piece.start > 1 ? 'long' : undefined}>
            <bdi>{spelled(record, piece, SHOWN_SYMBOLS)}</bdi>
          </li>
        ))}
      </ol>
    </section>
  );
}
