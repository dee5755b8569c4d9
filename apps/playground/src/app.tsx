import type { VNode } from 'preact';
import { useNavigation, ViewLink } from './base/history';
import { VIEWS } from './base/link';
import { Files } from './files/files';
import { Typed } from './typed/typed';

export function App(): VNode {
  const navigation = useNavigation();
  const { state, navigate } = navigation;
  const showsFiles = state.view === 'files';
  return (
    <>
      <header>
        <h1>pal</h1>
        <p>Every maximal palindrome of a text, in a few bits a symbol.</p>
        <nav aria-label="Views">
          {VIEWS.map((view) => (
            <ViewLink {...{ view, state, navigate }}>
              {view[0].toUpperCase() + view.slice(1)}
            </ViewLink>
          ))}
        </nav>
      </header>
      <main>
        {!showsFiles && <Typed {...navigation} />}
        <Files visible={showsFiles} show={() => navigate({ view: 'files' })} />
      </main>
      <footer>
        The <code>paper</code> layout is from Michael Itzhaki, “Asymptotically Optimal
        Representation of Palindromic Structure”, arXiv 2410.09984. Phage lambda is NCBI RefSeq
        NC_001416.1. Everything runs in this page: nothing you type or open is sent anywhere.
      </footer>
    </>
  );
}
