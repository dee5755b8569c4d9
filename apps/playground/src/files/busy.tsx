import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Progress } from '../worker/messages';
import type { Remote } from './remote';

/** A progress bar for what a worker is doing, and a way to stop it. */
export function Busy(props: { remote: Remote; task: string; onCancel: () => void }): VNode {
  const { remote, task, onCancel } = props;
  const [progress, setProgress] = useState<Progress>({ task, fraction: 0 });
  useEffect(() => {
    remote.onProgress = setProgress;
  }, [remote]);
  return (
    <div class="row">
      <progress aria-label="Progress" value={progress.fraction} />
      <button onClick={onCancel}>Cancel</button>
      <span class="muted clipped">{progress.task}</span>
    </div>
  );
}
