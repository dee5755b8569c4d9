/** The text box, and under it the view of what it holds. */
import { FastaError } from '@pal/dna';
import type { Span } from '@pal/manacher-compact';
import { describeMode, InputError, MODES } from '@pal/pipeline';
import type { VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { Choice } from '../base/controls';
import { EXAMPLES, type Example } from '../base/examples';
import { toFragment, type State } from '../base/link';
import { Explore } from './explore';
import { Inside } from './inside';
import { modelOf, selectedSymbols, type Model } from './model';
import { Size } from './size';
import type { ViewProps } from './view-props';
import './typed.css';

const LOOKS_LIKE_DNA = /^\s*>.*\n\s*[ACGTUNacgtun]{6}|^[ACGTUN]{8}/;

function tryModel({ text, mode }: State): Model | string {
  try {
    return modelOf(text, mode);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    if (error instanceof FastaError) return `Mode ${mode} needs a sequence: ${error.message}.`;
    throw error;
  }
}

function stateOf({ text, mode, center, layout }: Example): Partial<State> {
  return { text, mode, center, ...(layout && { layout }) };
}

export function Typed({ state, change }: Omit<ViewProps, 'model'>): VNode {
  const model = useMemo(() => tryModel(state), [state.text, state.mode]);
  const View = state.view === 'inside' ? Inside : state.view === 'size' ? Size : Explore;
  const examples: Example[] = Object.values(EXAMPLES);
  const shown = examples.find(({ text }) => text === state.text);
  const selected = useRef<Span>(undefined);
  const select = ({ currentTarget: box }: { currentTarget: HTMLTextAreaElement }): void => {
    if (typeof model === 'string' || box.value !== state.text) return;
    const units = { start: box.selectionStart, end: box.selectionEnd };
    // Chrome announces the old selection again when a drag ends elsewhere.
    if (units.start === selected.current?.start && units.end === selected.current.end) return;
    selected.current = units;
    const range = selectedSymbols(model.packed, state.text, units);
    change({ range: range.start < range.end ? range : undefined });
  };
  return (
    <>
      <section class="card">
        <label for="text">Text</label>
        <textarea
          id="text"
          rows={2}
          dir="auto"
          spellcheck={false}
          autocapitalize="off"
          value={state.text}
          onInput={(event) => change({ text: event.currentTarget.value })}
          onSelect={select}
          onClick={select}
          onKeyUp={select}
        />
        <div class="row">
          <Choice
            label="Mode"
            value={state.mode}
            choices={MODES}
            onChange={(mode) => change({ mode })}
          />
          <span class="muted">{describeMode(state.mode).replace(/^.*?: /, '')}</span>
        </div>
        {state.mode === 'text' && LOOKS_LIKE_DNA.test(state.text) && (
          <p class="notice">
            This looks like DNA, whose palindromes are reverse complements.{' '}
            <button onClick={() => change({ mode: 'dna' })}>Read it as DNA</button> For hairpins and
            mismatches, paste it into{' '}
            <a href={toFragment({ ...state, view: 'files' })}>the search</a>.
          </p>
        )}
        <div class="row" role="group" aria-label="Examples">
          {examples.map((example) => (
            <button aria-pressed={example === shown} onClick={() => change(stateOf(example))}>
              {example.title}
            </button>
          ))}
        </div>
        {shown?.note && <p class="muted">{shown.note}</p>}
      </section>
      {typeof model === 'string' ? (
        <p class="card fault" role="alert">
          {model}
        </p>
      ) : (
        <View {...{ model, state, change }} />
      )}
    </>
  );
}
