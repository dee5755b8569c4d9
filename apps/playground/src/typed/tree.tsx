import type { Span } from '@pal/manacher-compact';
import type { IndexedRecord } from '@pal/pipeline';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { counted, grouped, located, spelled } from '../base/words';
import { forestOf, type Branch } from './tree-model';

const MOST_NODES = 60;
const SHOWN_SYMBOLS = 14;

interface BranchesProps {
  record: IndexedRecord;
  branches: Branch[];
  chosen: Branch | undefined;
  choose: (branch: Branch) => void;
}

function Branches(props: BranchesProps): VNode {
  const { record, branches, chosen, choose } = props;
  const isLink = ({ start, end }: Span): boolean =>
    start === chosen?.link?.start && end === chosen.link.end;
  return (
    <ul>
      {branches.map((branch) => (
        <li>
          <button
            class={isLink(branch) ? 'link' : undefined}
            aria-pressed={branch === chosen}
            onClick={() => choose(branch)}
          >
            <bdi>{spelled(record, branch, SHOWN_SYMBOLS)}</bdi>
            {branch.count > 1 && <span class="muted"> ×{grouped(branch.count)}</span>}
          </button>
          {branch.children.length > 0 && <Branches {...props} branches={branch.children} />}
        </li>
      ))}
    </ul>
  );
}

function Account({ record, branch }: { record: IndexedRecord; branch: Branch }): VNode {
  const word = (span: Span): VNode => <bdi>{spelled(record, span, SHOWN_SYMBOLS)}</bdi>;
  return (
    <>
      {word(branch)} occurs {counted(branch.count, 'time')}, first at {located(record, branch)}.
      {branch.link && (
        <>
          {' '}
          Its <b>suffix link</b> goes to {word(branch.link)}, the longest shorter palindrome that it
          ends with.
        </>
      )}
    </>
  );
}

export function Tree({ record }: { record: IndexedRecord }): VNode {
  const forest = useMemo(() => forestOf(record, MOST_NODES), [record]);
  const [choice, setChoice] = useState<{ record: IndexedRecord; branch: Branch }>();
  const chosen = choice?.record === record ? choice.branch : undefined;
  const root = (title: string, branches: Branch[]): VNode | false =>
    branches.length > 0 && (
      <div class="tree" role="group" aria-label={title}>
        <h3>{title}</h3>
        <Branches
          {...{ record, branches, chosen }}
          choose={(branch) => setChoice({ record, branch })}
        />
      </div>
    );
  return (
    <section class="card">
      <h2>Palindrome tree</h2>
      <p>
        This text has <b>{counted(forest.size, 'distinct palindrome')}</b>
        {forest.shown < forest.size && `, of which the ${forest.shown} commonest are drawn`}. Each
        hangs under the one that is left when its first and last symbols are taken away.
      </p>
      <p aria-live="polite" class={chosen ? undefined : 'muted'}>
        {chosen && <Account record={record} branch={chosen} />}
        {!chosen && forest.size > 0 && 'Choose one to see where it occurs, and its suffix link.'}
      </p>
      <div class="trees">
        {root('Odd lengths', forest.odd)}
        {root('Even lengths', forest.even)}
      </div>
    </section>
  );
}
