/** Long work in the worker, as the page follows it. */
import { escapeControls, type OptionTable } from '@pal/pipeline';
import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { withFieldNames } from '../base/field-names';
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
  /** Aborts its signal. If the job cannot hear that, the caller stops the worker. */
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
    const controller = new AbortController();
    const start = (): void =>
      void job({
        signal: controller.signal,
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
      controller.abort();
    };
  }, [job, isWanted]);

  const cancel = (): void =>
    job && setHeard({ job, status: { is: 'canceled', notes: status.notes } });
  return { ...status, cancel };
}

interface NoticeProps {
  message: string;
  /** The options of the kind that it is about. */
  options?: OptionTable | undefined;
}

export function Notice({ message, options }: NoticeProps): VNode {
  return <p class="notice">{withFieldNames(escapeControls(message), options)}</p>;
}

interface TaskStatusProps extends Pick<NoticeProps, 'options'> {
  task: Task<unknown>;
  /** What it is doing until it says so itself. */
  doing: string;
  onCancel: () => void;
}

/** A task's progress and a way to stop it, its notes, and its error. */
export function TaskStatus({ task, doing, options, onCancel }: TaskStatusProps): VNode {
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
        {task.notes.map((message) => (
          <Notice {...{ message, options }} />
        ))}
      </div>
      {task.error !== undefined && (
        <p class="fault" role="alert">
          {withFieldNames(escapeControls(task.error), options)}
        </p>
      )}
    </>
  );
}
