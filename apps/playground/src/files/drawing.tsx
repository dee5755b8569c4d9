/** The chosen hit, with a caption and a key to its marks. */
import { escapeControls, rangeOf } from '@pal/pipeline';
import type { VNode } from 'preact';
import { counted, grouped } from '../base/words';
import type { Chosen } from '../worker/results';
import type { HitsProps } from './hits-props';
import { Mirror } from './mirror';
import { isNucleotides } from './settings';
import { StemLoop } from './stem-loop';

type DrawingProps = Pick<HitsProps, 'opened' | 'request'> & { hit: Chosen };

const STRANDS = {
  '+': ', on the plus strand',
  '-': ', on the minus strand',
  '.': ', on both strands',
};

function Key({ request: { wobble, iupac }, hit }: DrawingProps): VNode {
  const count = (mark: string): number => hit.pairing.split(mark).length - 1;
  const [mismatches, loose] = [count(' '), count(':')];
  const hidden = hit.arm - hit.stem.pairs.filter(({ bond }) => bond !== 'gap').length;
  const kind = [wobble && 'wobble', iupac && 'ambiguous'].filter(Boolean).join(' or ');
  return (
    <span class="key">
      {mismatches > 0 && (
        <span class="mismatch">
          <span aria-hidden="true">×</span> {mismatches} mismatch{mismatches > 1 && 'es'}{' '}
        </span>
      )}
      {loose > 0 && (
        <span class="loose">
          <span aria-hidden="true">●</span> {loose} {kind} pair{loose > 1 && 's'}
        </span>
      )}
      {hidden > 0 && <span class="muted"> … {counted(hidden, 'pair')} not drawn</span>}
    </span>
  );
}

export function Drawing(props: DrawingProps): VNode {
  const { opened, hit } = props;
  const { name, arm, loop, end, circle = end, strand, stem } = hit;
  const isMirror = opened.mode === 'mirror';
  const Shape = isMirror ? Mirror : StemLoop;
  return (
    <figure>
      <Shape stem={stem} hasEnds={isNucleotides(opened)} />
      <figcaption aria-live="polite">
        <bdi>{escapeControls(name)}</bdi> {rangeOf(hit)}: arms of {grouped(arm)} around a{' '}
        {isMirror ? 'spacer' : 'loop'} of {grouped(loop)}
        {strand && STRANDS[strand]}
        {end > circle && `, across the origin to ${end - circle}`} <Key {...props} />
      </figcaption>
    </figure>
  );
}
