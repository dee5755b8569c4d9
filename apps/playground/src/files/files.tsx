/** Takes a sequence or a file and has a worker index it. It stays mounted, so both outlast a change of view. */
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { OpenedInput } from '../worker/engine';
import type { OpenRequest } from '../worker/requests';
import './files.css';
import { EMPTY_FORM, impliedModeOf, readValuesOf, type FormState } from './form-state';
import { InputForm } from './input-form';
import { isEmpty, isRetyped, type InputState } from './input-state';
import { InputSummary } from './input-summary';
import { SearchPanel } from './search-panel';
import { TaskStatus, useTask, type Job } from './task';
import { WorkerClient } from './worker-client';

/** Milliseconds to wait for more typing. */
const PAUSE = 150;

function requestOf(input: InputState, form: FormState): OpenRequest | undefined {
  if (isEmpty(input)) return undefined;
  const { pasted, file, encoding, mode = impliedModeOf(form), ...settings } = input;
  const common = { ...settings, mode, values: readValuesOf(form) };
  return file
    ? { ...common, file, encoding }
    : { ...common, file: new File([pasted], 'sequence'), isPasted: true };
}

/** A file may be dropped anywhere, in any view, unless a field takes it first. */
function useDrop(take: (files: File[]) => void): void {
  useLayoutEffect(() => {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      const files = [...event.dataTransfer.files];
      if (event.type === 'drop' && files.length > 0) take(files);
    };
    const types = ['dragover', 'drop'] as const;
    types.forEach((type) => addEventListener(type, onDrag));
    return () => types.forEach((type) => removeEventListener(type, onDrag));
  }, [take]);
}

export function Files({ visible, show }: { visible: boolean; show: () => void }): VNode {
  const [input, setInput] = useState<InputState>({ pasted: '' });
  const [form, setForm] = useState(EMPTY_FORM);
  const [dropped, setDropped] = useState<File[]>([]);
  /** It goes up with each new input and each reset, which clears the zoom and the filter. */
  const [generation, setGeneration] = useState(0);
  const readKey = JSON.stringify([input.mode ?? impliedModeOf(form), readValuesOf(form)]);
  const opening = useMemo(() => requestOf(input, form), [input, readKey]);
  const client = useMemo(() => opening && new WorkerClient(opening), [opening]);
  const job = useMemo<Job<OpenedInput> | undefined>(() => client?.open.bind(client), [client]);
  const reading = useTask(job, opening?.isPasted ? PAUSE : 0);
  const opened = reading.result;
  useLayoutEffect(() => () => client?.close(), [client]);

  const change = (changes: Partial<InputState>): void =>
    setInput((old) => ({ ...old, ...changes }));
  /** A preset's mode replaces the user's. */
  const changeForm = (next: FormState): void => {
    const mode = impliedModeOf(next);
    if (input.mode && mode && mode !== impliedModeOf(form)) change({ mode: undefined });
    setForm(next);
  };
  /** What was said of the old input does not hold for a new one. */
  const replace = (next: Pick<InputState, 'file' | 'pasted'>): void => {
    if (isEmpty(input)) return change(next);
    setInput({ ...next, layout: input.layout });
    setForm({ ...form, shared: {} });
    setGeneration(generation + 1);
  };
  const take = (file: File): void => replace({ file, pasted: '' });
  const paste = (pasted: string): void =>
    isRetyped(input.pasted, pasted) ? change({ pasted }) : replace({ pasted });
  const reset = (): void => {
    const { file, pasted, source, mode, layout, encoding, eachLine } = input;
    if (mode ?? layout ?? encoding ?? eachLine) setInput({ file, pasted, source });
    setForm({ ...EMPTY_FORM, kind: form.kind });
    setGeneration(generation + 1);
  };
  useDrop((files) => {
    take(files[0]);
    setDropped(files);
    show();
  });
  const cancel = (): void => {
    reading.cancel();
    client?.close();
  };
  const takesSource = input.source !== undefined || (opened?.isArchive ?? false);
  return (
    <div hidden={!visible}>
      {visible && (
        <section class="card">
          <h2>Search a sequence or a file</h2>
          <InputForm
            {...{ input, takesSource, change, take, paste }}
            impliedMode={impliedModeOf(form)}
          />
          <div role="status">
            {opening && opened && <InputSummary name={opening.file.name} opened={opened} />}
            {reading.is === 'canceled' && <p>Canceled.</p>}
          </div>
          {dropped.length > 1 && dropped[0] === input.file && (
            <p class="notice">
              Only the first of the {dropped.length} files is opened. The command takes several.
            </p>
          )}
          <TaskStatus task={reading} doing="Reading" onCancel={cancel} />
        </section>
      )}
      {(visible || opened) && (
        <SearchPanel
          open={opening && client && opened && { opening, client, opened }}
          setForm={changeForm}
          {...{ form, reset, generation }}
        />
      )}
    </div>
  );
}
