/** Long work in the worker, as the page follows it. */
import { escapeControls } from '@pal/pipeline';
import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Progress, Reporter } from '../worker/reporter';

export type Job<T> = (reporter: Reporter) => Promise<T>;

interface Status<T> {
  is: 'idle' | 'running' | 'done' | 'failed' | 'canceled';
  notes: string[];
  progress?: Progress;
  result?: T;
  error?: string;
}

export interface Task<T> extends Status<T> {
  /** Stops listening. The caller stops the worker. */
  cancel(): void;
}

/** Runs each new job, once no other has followed it for `pause` milliseconds. */
export function useTask<T>(job: Job<T> | undefined, pause: number = 0): Task<T> {
  const [heard, setHeard] = useState<{ job: Job<T>; status: Status<T> }>();
  const status: Status<T> =
    heard && heard.job === job ? heard.status : { is: job ? 'running' : 'idle', notes: [] };
  const isWanted = job !== undefined && status.is !== 'canceled';

  useLayoutEffect(() => {
    if (!isWanted) return undefined;
    let known: Status<T> | undefined = { is: 'running', notes: [] };
    const hear = (news: Partial<Status<T>>): void => {
      if (known) setHeard({ job, status: (known = { ...known, ...news }) });
    };
    const start = (): void =>
      void job({
        progress: (progress) => hear({ progress }),
        note: (note) => hear({ notes: [...(known?.notes ?? []), note] }),
      }).then(
        (result) => hear({ is: 'done', result }),
        ({ message }: Error) => hear({ is: 'failed', error: message }),
      );
    const timer = setTimeout(start, pause);
    return () => {
      known = undefined;
      clearTimeout(timer);
    };
  }, [job, isWanted]);

  const cancel = (): void =>
    job && setHeard({ job, status: { is: 'canceled', notes: status.notes } });
  return { ...status, cancel };
}

interface TaskStatusProps {
  task: Task<unknown>;
  /** What it is doing until it says so itself. */
  doing: string;
  onCancel: () => void;
}

/** A task's progress and a way to stop it, its notes, and its error. */
export function TaskStatus({ task, doing, onCancel }: TaskStatusProps): VNode {
  return (
    <>
      {task.is === 'running' && (
        <div class="row">
          <progress aria-label="Progress" value={task.progress?.fraction ?? 0} />
          <button onClick={onCancel}>Cancel</button>
          <span class="muted clipped">{escapeControls(task.progress?.task ?? doing)}</span>
        </div>
      )}
      <div aria-live="polite">
        {task.notes.map((note) => (
          <p class="notice">{escapeControls(note)}</p>
        ))}
      </div>
      {task.error !== undefined && (
        <p class="fault" role="alert">
          {escapeControls(task.error)}
        </p>
      )}
    </>
  );
}
