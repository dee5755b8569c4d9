/** The downloads, and the command that writes the same. */
import { kindNamed, type Format, type Mode } from '@pal/pipeline';
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { Choice } from '../base/controls';
import type { SearchOutcome } from '../worker/engine';
import type { Reporter } from '../worker/reporter';
import type { OpenRequest, SearchRequest } from '../worker/requests';
import { commandFor } from './command-line';
import { save } from './save';
import { TaskStatus, useTask, type Job, type Task } from './task';
import type { WorkerClient } from './worker-client';

/** How a file's name ends, unless that is a dot and its format. */
const ENDINGS: Partial<Record<string, string>> = {
  bed12: '.bed',
  alignment: '.txt',
  fasta: '-hits.fasta',
};
const AT_SIGN = 0x40;

/** The hits in a format, the index, or the records of the input as the search rewrites them. */
export type Download = Format | 'pal' | 'records';

export interface Downloader {
  writing: Task<void>;
  /** Absent while the worker is busy with a search. */
  download: ((what: Download) => void) | undefined;
}

async function endingOf(what: Download, blob: Blob): Promise<string> {
  if (what !== 'records') return ENDINGS[what] ?? `.${what}`;
  const [first] = new Uint8Array(await blob.slice(0, 1).arrayBuffer());
  return first === AT_SIGN ? '-cleaned.fastq' : '-cleaned.fasta';
}

export function useDownloader(
  client: WorkerClient | undefined,
  opening: OpenRequest | undefined,
  request: SearchRequest,
): Downloader {
  // A download belongs to the search that it was asked of.
  const [asked, setAsked] = useState<{ request: SearchRequest; job: Job<void> }>();
  const writing = useTask(asked?.request === request ? asked.job : undefined);
  if (client === undefined || opening === undefined) return { writing, download: undefined };
  const write = (what: Download, reporter: Reporter): Promise<Blob | undefined> => {
    if (what === 'records') return client.run(reporter, 'rewrite', opening, request);
    if (what !== 'pal') return client.run(reporter, 'write', what);
    return client.run(reporter, 'archive', request.values.circular as boolean | undefined);
  };
  const download = (what: Download): void => {
    if (writing.is === 'running') return;
    const job: Job<void> = async (reporter) => {
      const blob = await write(what, reporter);
      if (blob && !reporter.signal.aborted)
        save(blob, opening.file.name, await endingOf(what, blob));
    };
    setAsked({ request, job });
  };
  return { writing, download };
}

interface DownloadsProps extends Downloader {
  opening: OpenRequest | undefined;
  mode: Mode;
  request: SearchRequest;
  found: SearchOutcome | undefined;
  /** Whether each field holds what it should. */
  isValid: boolean;
}

/** The formats to offer, the one that is chosen, and a way to choose another. */
function useFormat({
  request,
  found,
}: DownloadsProps): [readonly Format[], Format, (format: Format) => void] {
  const [chosen, choose] = useState<Format>();
  const { kind, values } = request;
  // The search tells its formats, and the menu keeps them while the next one runs.
  const latest = useRef<{ kind: string; formats: readonly Format[] }>(undefined);
  if (found) latest.current = { kind, formats: found.formats };
  const { formats } = latest.current?.kind === kind ? latest.current : kindNamed(kind);
  // BED has no place for features.
  const usual: Format = (values.features ?? values.annotation) ? 'tsv' : 'bed';
  return [
    formats,
    [chosen, usual].find((each) => each && formats.includes(each)) ?? formats[0],
    choose,
  ];
}

export function Downloads(props: DownloadsProps): VNode | null {
  const { opening, mode, request, found, isValid, writing, download } = props;
  const [formats, format, setFormat] = useFormat(props);
  if (opening === undefined) return null;
  const { options, rewrite } = kindNamed(request.kind);
  const rewrites = rewrite !== undefined && request.values[rewrite.option] !== undefined;
  const command = commandFor({ ...opening, mode }, request, rewrites ? undefined : format);
  const name = format === 'alignment' ? format : format.toUpperCase();
  return (
    <div class="downloads">
      <div class="row">
        {!rewrites && (
          <Choice label="Format" value={format} choices={formats} onChange={setFormat} />
        )}
        <button
          class="primary"
          disabled={!download || !found?.complete}
          onClick={() => download?.(rewrites ? 'records' : format)}
        >
          Download {rewrites ? rewrite.option : name}
        </button>
        <button disabled={!download} onClick={() => download?.('pal')}>
          Download .pal
        </button>
      </div>
      {isValid && (
        <p class="muted command">
          As a command:{' '}
          <code>{command.flatMap((part, i) => [i > 0 && ' ', <span>{part}</span>])}</code>
        </p>
      )}
      <TaskStatus task={writing} doing="Writing" options={options} onCancel={writing.cancel} />
    </div>
  );
}
