/** The pivots and tokens of one block of a `replay` index, as far as a query has read them. */
import type { QueryStep, ReplayBlock, ReplayToken, Span } from '@pal/manacher-compact';
import { skippedBy } from '@pal/pipeline';
import type { VNode } from 'preact';
import { counted } from '../base/words';
import { Arc } from './arcs';
import type { Frame } from './strip';
import { useInView } from './use-in-view';

export const PIVOTS_HEIGHT = 64;

interface ReplayProps {
  block: ReplayBlock;
  /** The steps so far. */
  steps: QueryStep[];
}

function countRead(steps: QueryStep[]): number {
  return steps.filter(({ kind }) => kind === 'token').length;
}

function pivotsOf(step: QueryStep): Span[] {
  if (step.kind === 'token') return step.pivots;
  return step.kind === 'mirror' || step.kind === 'pivot' ? [step.pivot] : [];
}

/** An arc for each pivot, standing on `y`, and an arrow from a center to its mirror image. */
export function Pivots(props: ReplayProps & { frame: Frame; y: number }): VNode {
  const { block, steps, frame, y } = props;
  const read = countRead(steps);
  const now = steps[steps.length - 1];
  const arcs = (spans: Span[], kind: string): VNode[] =>
    spans
      .filter(({ start, end }) => end > frame.start && start < frame.end)
      .map((span) => <Arc {...{ span, frame, kind }} room={PIVOTS_HEIGHT} />);
  return (
    <g class="arcs" transform={`translate(0 ${y})`}>
      {block.tokens.flatMap(({ pivots }, i) => arcs(pivots, i < read ? 'pivot' : 'unread'))}
      {arcs(pivotsOf(now), 'current')}
      {now.kind === 'mirror' && (
        <path
          class="hop"
          d={`M${frame.x(now.center / 2)} ${PIVOTS_HEIGHT - 6}H${frame.x(now.mirror / 2)}m6 -4l-6 4l6 4`}
        />
      )}
    </g>
  );
}

function meaningOf(token: ReplayToken, index: number): string {
  const { move, growth, pivots } = token;
  return move === 'repeat'
    ? `again ×${pivots.length}`
    : `${move === 'inside' ? 'in' : 'out'} ${skippedBy(token, index)} +${growth}`;
}

interface TokensProps extends ReplayProps {
  coding: string;
  moveTo: (center: number) => void;
}

export function Tokens({ block, steps, coding, moveTo }: TokensProps): VNode {
  const { tokens, fromCenter, toCenter, bitLength } = block;
  const read = countRead(steps);
  const current = steps[steps.length - 1].kind === 'token' ? read - 1 : undefined;
  const list = useInView<HTMLOListElement>(Math.max(0, read - 1), block.block);
  const visit = ({ pivots: [{ start, end }] }: ReplayToken): void =>
    moveTo(Math.max(fromCenter, Math.min(toCenter - 1, start + end)));
  return (
    <>
      <h3 class="row">
        Block {block.block}: {counted(tokens.length, 'token')} in {counted(bitLength, 'bit')}
      </h3>
      <p class="muted">
        {tokens.length === 0 ? (
          'No palindrome here has two symbols, so there is nothing to store.'
        ) : (
          <>
            “out 3 +1” skips 3 centers past the last pivot, to one of radius 1. “in 2 +1” goes 2
            centers on inside it, to one that ends 1 symbol later.{' '}
            {coding === 'unary'
              ? 'This text is too short for code tables to pay, so the tokens are written in unary.'
              : 'The commoner a token, the shorter its Huffman code.'}{' '}
            The query reads the shaded ones.
          </>
        )}
      </p>
      {tokens.length > 0 && (
        <ol class="tokens" aria-label="Tokens" tabIndex={0} ref={list}>
          {tokens.map((token, i) => (
            <li
              class={i < read ? 'read' : undefined}
              aria-current={i === current ? 'step' : undefined}
              onClick={() => visit(token)}
            >
              <code>{token.bits}</code>{' '}
              <span>
                {i + 1}: {meaningOf(token, i)}
              </span>
            </li>
          ))}
        </ol>
      )}
    </>
  );
}
