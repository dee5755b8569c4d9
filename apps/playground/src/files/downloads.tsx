/** The downloads, and the command that writes the same. */
import { isSequenceMode, kindNamed, type Format, type Mode } from '@pal/pipeline';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Choice } from '../base/controls';
import type { OpenRequest, SearchRequest } from '../worker/requests';
import type { WorkerClient } from './worker-client';
import { save } from './save';
import { commandFor } from './form-state';
import { TaskStatus, useTask, type Job, type Task } from './task';

const EXTENSIONS: Partial<Record<string, string>> = { bed12: 'bed', alignment: 'txt' };
const FOR_SEQUENCES: Format[] = ['bed12', 'alignment'];

export interface Downloader {
  writing: Task<void>;
  /** Absent while the worker is busy with a search. */
  download: ((format: Format | 'pal') => void) | undefined;
}

export function useDownloader(
  client: WorkerClient | undefined,
  source: string,
  request: SearchRequest,
): Downloader {
  // A download belongs to the search that it was asked of.
  const [asked, setAsked] = useState<{ request: SearchRequest; job: Job<void> }>();
  const writing = useTask(asked?.request === request ? asked.job : undefined);
  if (client === undefined) return { writing, download: undefined };
  const download = (format: Format | 'pal'): void => {
    if (writing.is === 'running') return;
    const job: Job<void> = async (reporter) => {
      const blob = await (format === 'pal'
        ? client.run(reporter, 'archive', request.values.circular as boolean | undefined)
        : client.run(reporter, 'write', format));
      if (blob) save(blob, source, `.${EXTENSIONS[format] ?? format}`);
    };
    setAsked({ request, job });
  };
  return { writing, download };
}

interface DownloadsProps extends Downloader {
  opening: OpenRequest;
  mode: Mode;
  request: SearchRequest;
  hasAllHits: boolean;
  format: Format;
  setFormat: (format: Format) => void;
  onCancel: () => void;
}

export function Downloads(props: DownloadsProps): VNode {
  const { opening, mode, request, writing, download, hasAllHits, setFormat, onCancel } = props;
  const formats = kindNamed(request.kind).formats.filter(
    (each) => isSequenceMode(mode) || !FOR_SEQUENCES.includes(each),
  );
  const format =
    [props.format, 'bed' as const].find((each) => formats.includes(each)) ?? formats[0];
  const cancel = (): void => {
    writing.cancel();
    onCancel();
  };
  const command = commandFor({ ...opening, mode }, request, format);
  return (
    <div class="downloads">
      <div class="row">
        <Choice label="Format" value={format} choices={formats} onChange={setFormat} />
        <button
          class="primary"
          disabled={!download || !hasAllHits}
          onClick={() => download?.(format)}
        >
          Download {format === 'alignment' ? format : format.toUpperCase()}
        </button>
        <button disabled={!download} onClick={() => download?.('pal')}>
          Download .pal
        </button>
      </div>
      <p class="muted command">
        As a command:{' '}
        <code>{command.flatMap((part, i) => [i > 0 && ' ', <span>{part}</span>])}</code>
      </p>
      <TaskStatus task={writing} doing="Writing" onCancel={cancel} />
    </div>
  );
}
