/** The downloads, and the command that writes the same. */
import { HIT_FORMATS, isSequenceMode, RANGE_FORMATS, type Format } from '@pal/pipeline';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Choice } from '../base/controls';
import type { OpenRequest, SearchRequest } from '../worker/requests';
import type { Remote } from './remote';
import { save } from './save';
import { commandFor, type FileKind } from './settings';
import { Report, useTask, type Job } from './task';

const EXTENSIONS: Partial<Record<string, string>> = { bed12: 'bed', alignment: 'txt' };

interface DownloadsProps {
  opening: OpenRequest;
  kind: FileKind;
  request: SearchRequest;
  /** Absent while it is busy. */
  remote: Remote | undefined;
  hasAllHits: boolean;
  format: Format;
  setFormat: (format: Format) => void;
  onCancel: () => void;
}

export function Downloads(props: DownloadsProps): VNode {
  const { opening, kind, request, remote, hasAllHits, setFormat, onCancel } = props;
  const formats: readonly Format[] = isSequenceMode(kind.mode) ? HIT_FORMATS : RANGE_FORMATS;
  const format = formats.includes(props.format) ? props.format : 'bed';
  // A download belongs to the search that it was asked of.
  const [asked, setAsked] = useState<{ request: SearchRequest; job: Job<void> }>();
  const writing = useTask(asked?.request === request ? asked.job : undefined);
  const download = (kind: Format | 'pal'): void => {
    if (remote === undefined || writing.is === 'running') return;
    const job: Job<void> = async (watcher) => {
      const blob = await (kind === 'pal'
        ? remote.run(watcher, 'archive', request.circular)
        : remote.run(watcher, 'write', kind));
      if (blob) save(blob, opening.file.name, `.${EXTENSIONS[kind] ?? kind}`);
    };
    setAsked({ request, job });
  };
  const cancel = (): void => {
    writing.cancel();
    onCancel();
  };
  const command = commandFor({ ...opening, mode: kind.mode }, request, format);
  return (
    <div class="downloads">
      <div class="row">
        <Choice label="Format" value={format} choices={formats} onChange={setFormat} />
        <button class="primary" disabled={!remote || !hasAllHits} onClick={() => download(format)}>
          Download {format === 'alignment' ? format : format.toUpperCase()}
        </button>
        <button disabled={!remote} onClick={() => download('pal')}>
          Download .pal
        </button>
      </div>
      <p class="muted command">
        As a command:{' '}
        <code>{command.flatMap((part, i) => [i > 0 && ' ', <span>{part}</span>])}</code>
      </p>
      <Report task={writing} doing="Writing" onCancel={cancel} />
    </div>
  );
}
