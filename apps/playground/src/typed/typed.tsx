/** The text box, and under it the view of what it holds. */
import { FastaError } from '@pal/dna';
import { describeMode, InputError, MODES } from '@pal/pipeline';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { Choice } from '../base/controls';
import { EXAMPLES, type Example } from '../base/examples';
import { ViewLink, type Navigation } from '../base/history';
import { stateOf, type State } from '../base/link';
import { Explore } from './explore';
import { Inside } from './inside';
import { modelOf, type Model } from './model';
import { Size } from './size';
import { TextBox } from './text-box';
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

export function Typed({ state, change, navigate }: Navigation): VNode {
  const model = useMemo(() => tryModel(state), [state.text, state.mode]);
  const View = state.view === 'inside' ? Inside : state.view === 'size' ? Size : Explore;
  const examples: Example[] = Object.values(EXAMPLES);
  const shown = examples.find(({ text }) => text === state.text);
  return (
    <>
      <section class="card">
        <TextBox
          text={state.text}
          record={typeof model === 'string' ? undefined : model.packed}
          change={change}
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
            <ViewLink view="files" {...{ state, navigate }}>
              the search
            </ViewLink>
            .
          </p>
        )}
        <div class="row" role="group" aria-label="Examples">
          {examples.map((example) => (
            <button aria-pressed={example === shown} onClick={() => navigate(stateOf(example))}>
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
        <View {...{ model, state, change, navigate }} />
      )}
    </>
  );
}
