import type { LayoutName } from '@pal/manacher-compact';
import type { IndexedRecord, Mode } from '@pal/pipeline';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { Choice, Numeric } from '../base/controls';
import { EXAMPLES } from '../base/examples';
import { LAYOUTS, stateOf } from '../base/link';
import { Tokens } from './pivots';
import { QueryDrawing } from './query-drawing';
import { stepsAt, type Step } from './steps';
import { replayAt } from './tracks';
import { useInView } from './use-in-view';
import type { ViewProps } from './view-props';

const IDEAS: Record<LayoutName, string> = {
  paper:
    'The Manacher array has the radius at every center, and is not stored. The sparse array keeps only the radii that no run explains. Those are small or far apart, so short codes hold them. Any other center has its run’s period instead, and the rows of marks locate that run’s ends.',
  packed:
    'The Manacher array has the radius at every center, and is not stored. The witness is a stand-in text over a few colors, about two bits each, with the same short palindromes: a query compares its two sides. Long palindromes that share a start or an end share one record, a tent.',
  replay:
    'The Manacher array has the radius at every center, and is not stored. Only the pivots are: the palindromes that reach further right than any before them, each as a token of a few bits. A query replays the tokens of one block. Every other center lies in a pivot and copies its mirror image, or has radius 0. Long palindromes have tents.',
};

/** How the index of a mode differs from what Explore shows. */
const DIFFERENCES: Partial<Record<Mode, string>> = {
  dna: 'DNA is indexed with every second base complemented, which turns its palindromes into ordinary ones. Only the even centers count: what the index holds at an odd one is no palindrome of DNA.',
  mirror:
    'The index takes an unknown symbol for a letter like any other, and the last step corrects that.',
  letters: 'The numbers here count symbols, and so leave out the characters that this mode skips.',
  graphemes: 'The numbers here count symbols, each of which may be several characters.',
};

function StepList(props: { steps: Step[]; current: number; revealKey: unknown }): VNode {
  const { steps, current, revealKey } = props;
  const list = useInView<HTMLOListElement>(current, revealKey);
  return (
    <ol class="steps" aria-label="Steps" tabIndex={0} ref={list}>
      {steps.map(({ sentence }, i) => (
        <li aria-current={i === current ? 'step' : undefined} class={i > current ? 'muted' : ''}>
          {sentence}
        </li>
      ))}
    </ol>
  );
}

interface QueryProps {
  record: IndexedRecord;
  center: number;
  moveTo: (center: number) => void;
}

/** The drawing, the buttons and the sentences. They fit the window together, and come into it at each step. */
function Query({ record, center, moveTo }: QueryProps): VNode {
  const last = 2 * record.index.length;
  const steps = useMemo(() => stepsAt(record, center), [record, center]);
  const [asked, setAsked] = useState<{ steps?: Step[]; step?: number }>();
  const current = (asked?.steps === steps ? asked.step : undefined) ?? steps.length - 1;
  const taken = steps.slice(0, current + 1);
  const replay = replayAt(record.index, center);
  const revealKey = useMemo(() => ({}), [steps, asked]);
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => asked && box.current?.scrollIntoView({ block: 'nearest' }), [asked]);

  const goTo = (step: number): void =>
    setAsked({ steps, step: (step + steps.length) % steps.length });
  const pick = (to: number): void => {
    moveTo(Math.max(0, Math.min(last, to)));
    setAsked({});
  };
  const keys: Record<string, () => void> = {
    ArrowLeft: () => pick(center - 1),
    ArrowRight: () => pick(center + 1),
    Home: () => pick(0),
    End: () => pick(last),
    ArrowUp: () => goTo(current - 1),
    ArrowDown: () => goTo(current + 1),
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!(event.key in keys) || event.altKey || event.metaKey) return;
    event.preventDefault();
    keys[event.key]();
  };
  return (
    <>
      <h3>The query at center {center}</h3>
      <div class="query" ref={box}>
        <QueryDrawing
          {...{ record, center, revealKey }}
          block={replay?.block}
          steps={taken}
          onPick={pick}
          attributes={{
            role: 'slider',
            'aria-label': 'Place in the drawing',
            'aria-valuenow': center,
            'aria-valuetext': `Center ${center}. ${steps[current].sentence}`,
            'aria-valuemin': 0,
            'aria-valuemax': last,
            onKeyDown,
          }}
        />
        <div class="row">
          <button onClick={() => goTo(0)}>First step</button>
          <button onClick={() => goTo(current - 1)}>Previous step</button>
          <button onClick={() => goTo(current + 1)}>Next step</button>
          <span class="muted" aria-live="polite">
            Step {current + 1} of {steps.length}
          </span>
        </div>
        <StepList {...{ steps, current, revealKey }} />
      </div>
      {replay && <Tokens {...replay} steps={taken.map(({ query }) => query)} moveTo={pick} />}
    </>
  );
}

export function Inside({ model, state, change, navigate }: ViewProps): VNode {
  const { layout } = state;
  const record = model[layout];
  const last = 2 * record.index.length;
  const center = Math.min(state.center, last);
  const moveTo = (to: number): void => change({ center: to });
  return (
    <section class="card">
      <h2>Inside the index</h2>
      <div class="row">
        <Choice
          label="Layout"
          value={layout}
          choices={LAYOUTS}
          onChange={(to) => change({ layout: to })}
        />
        <Numeric label="Center" value={center} min={0} max={last} onChange={moveTo} />
        <span class="muted">
          Click a center, or use ← → in the drawing. ↑ ↓ go through the steps. A dotted gap leaves
          out what does not fit.
        </span>
      </div>
      <p>
        {IDEAS[layout]} {DIFFERENCES[record.mode]}
      </p>
      {layout !== 'paper' && record.index.sizes().tents === 0 && (
        <p class="muted">
          No palindrome here is long enough to need a tent.{' '}
          <button onClick={() => navigate({ ...stateOf(EXAMPLES.tents), layout })}>
            Show one that is
          </button>
        </p>
      )}
      <Query {...{ record, center, moveTo }} />
    </section>
  );
}
