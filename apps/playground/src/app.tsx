import type { VNode } from 'preact';
import { Files } from './files/files';
import { toFragment, useLinkedState, VIEWS } from './base/link';
import { Typed } from './typed/typed';

export function App(): VNode {
  const [state, change] = useLinkedState();
  const showsFiles = state.view === 'files';
  return (
    <>
      <header>
        <h1>pal</h1>
        <p>Every maximal palindrome of a text, in a few bits a symbol.</p>
        <nav aria-label="Views">
          {VIEWS.map((view) => (
            <a
              href={toFragment({ ...state, view })}
              aria-current={view === state.view ? 'page' : undefined}
            >
              {view[0].toUpperCase() + view.slice(1)}
            </a>
          ))}
        </nav>
      </header>
      <main>
        {!showsFiles && <Typed state={state} change={change} />}
        <Files visible={showsFiles} show={() => change({ view: 'files' })} />
      </main>
      <footer>
        The <code>paper</code> layout is from Michael Itzhaki, “Asymptotically Optimal
        Representation of Palindromic Structure”, arXiv 2410.09984. Phage lambda is NCBI RefSeq
        NC_001416.1. Everything runs in this page: nothing you type or open is sent anywhere.
      </footer>
    </>
  );
}
