/** The page's state, kept in step with its address and with the Back button. */
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { fromFragment, toFragment, type State } from './link';

/** Milliseconds between two changes of the address. Browsers refuse many more. */
const PAUSE = 150;

export interface Navigation {
  state: State;
  /** Changes the current entry of the history. */
  change: (changes: Partial<State>) => void;
  /** Adds an entry, so that Back undoes the changes. */
  navigate: (changes: Partial<State>) => void;
}

/** A new text or mode drops the selection, which counted the old symbols. */
function changed(old: State, changes: Partial<State>): State {
  const isReread = 'text' in changes || 'mode' in changes;
  return { ...old, range: isReread ? undefined : old.range, ...changes };
}

/** An entry also holds a text that is too long for its address. */
function currentEntry(): State {
  const { text } = (history.state ?? {}) as Partial<State>;
  return { ...fromFragment(location.hash), ...(text !== undefined && { text }) };
}

function write(method: 'pushState' | 'replaceState', state: State): void {
  history[method]({ text: state.text }, '', toFragment(state));
}

export function useNavigation(): Navigation {
  const [state, setState] = useState(currentEntry);
  // Events can follow each other with no render between them.
  const latest = useRef(state);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const show = (next: State): void => {
    clearTimeout(timer.current);
    setState((latest.current = next));
  };
  useLayoutEffect(() => {
    // Unlike `hashchange`, this comes with the change of address, before any timer can fire.
    const follow = (): void => show(currentEntry());
    addEventListener('popstate', follow);
    return () => removeEventListener('popstate', follow);
  }, []);

  const change = (changes: Partial<State>): void => {
    show(changed(latest.current, changes));
    timer.current = setTimeout(() => write('replaceState', latest.current), PAUSE);
  };
  const navigate = (changes: Partial<State>): void => {
    const old = latest.current;
    show(changed(old, changes));
    write('replaceState', old);
    if (toFragment(latest.current) !== toFragment(old)) write('pushState', latest.current);
  };
  return { state, change, navigate };
}

interface ViewLinkProps extends Omit<Navigation, 'change'> {
  view: State['view'];
  children: ComponentChildren;
}

export function ViewLink({ view, state, navigate, children }: ViewLinkProps): VNode {
  const onClick = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    navigate({ view });
  };
  return (
    <a
      href={toFragment({ ...state, view })}
      aria-current={view === state.view ? 'page' : undefined}
      onClick={onClick}
    >
      {children}
    </a>
  );
}
