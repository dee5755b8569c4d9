/** Takes a sequence or a file and has a worker index it. It stays mounted, so both outlast a change of view. */
import { taggedCircles } from '@pal/pipeline';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { OpenRequest } from '../worker/requests';
import './files.css';
import { InputForm, type InputState } from './input-form';
import { WorkerClient } from './worker-client';
import { Search } from './search-panel';
import { EMPTY_FORM, presetModeOf, type FormState } from './form-state';
import { InputSummary } from './input-summary';
import { TaskStatus, useTask } from './task';

/** Milliseconds to wait for more typing. */
const PAUSE = 150;

function requestOf({ pasted, file, encoding, ...options }: InputState): OpenRequest | undefined {
  if (file) return { ...options, file, encoding };
  if (pasted.trim() === '') return undefined;
  return { ...options, file: new File([pasted], 'sequence'), isPasted: true };
}

/** A file may be dropped anywhere, in any view. */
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
  const [given, setGiven] = useState<InputState>({ pasted: '' });
  const [choices, setFormState] = useState(EMPTY_FORM);
  const [dropped, setDropped] = useState<File[]>([]);
  // Tags are in the headers, so a change of this option reads the input again.
  const circularIfTagged = choices.forms[choices.kind]?.values.circularIfTagged === true;
  const opening = useMemo(
    () => requestOf({ ...given, taggedCircles: taggedCircles({ circularIfTagged }) }),
    [given, circularIfTagged],
  );
  const client = useMemo(() => opening && new WorkerClient(opening), [opening]);
  const job = useMemo(() => client?.open.bind(client), [client]);
  const reading = useTask(job, opening?.isPasted ? PAUSE : 0);
  const opened = reading.result;
  useLayoutEffect(() => () => client?.close(), [client]);

  const change = (changes: Partial<InputState>): void =>
    setGiven((old) => ({ ...old, ...changes }));
  /** A preset may bring a mode, which lasts as long as the preset does. */
  const choose = (next: FormState): void => {
    const [before, mode] = [choices, next].map(presetModeOf);
    if (mode !== before && (mode !== undefined || given.mode === before)) change({ mode });
    setFormState(next);
  };
  /** What was said of the old input's records does not hold for a new one's. */
  const forget = (): void =>
    setFormState((old) => ({ ...old, region: undefined, regions: undefined, circular: undefined }));
  const take = (file: File): void => {
    if (opening) forget();
    change({ file, pasted: '', source: undefined });
  };
  const paste = (pasted: string): void => {
    if (given.file) forget();
    change({ pasted, file: undefined, source: undefined });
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
  const takesSource = given.source !== undefined || (opened?.isArchive ?? false);
  return (
    <div hidden={!visible}>
      {visible && (
        <section class="card">
          <h2>Search a sequence or a file</h2>
          <InputForm {...{ given, takesSource, change, take, paste }} />
          <div role="status">
            {opening && opened && <InputSummary name={opening.file.name} opened={opened} />}
            {reading.is === 'canceled' && <p>Canceled.</p>}
          </div>
          {dropped.length > 1 && dropped[0] === given.file && (
            <p class="notice">
              Only the first of the {dropped.length} files is opened. The command takes several.
            </p>
          )}
          <TaskStatus task={reading} doing="Reading" onCancel={cancel} />
        </section>
      )}
      {(visible || opened) && (
        <Search
          open={opening && client && opened && { opening, client, opened }}
          choices={choices}
          setFormState={choose}
        />
      )}
    </div>
  );
}
