/** Reads and inflates a large gzipped file on a thread of its own, which goes on during a search. */
import { inflate, InputError, isGzip, peek, type Chunks, type RawInput } from '@pal/pipeline';
import { BackgroundJob, serve } from './background';
import { describeFailure } from '@pal/search/node/internal';
import { gunzip, openFile } from './files';
import { terminal } from './terminal';

/** A smaller file does not repay the start of a thread. */
const MIN_SIZE = 1 << 25;
/** The thread keeps ahead by a quarter of the size of the file, up to this many bytes. */
const MAX_AHEAD = 1 << 26;

interface InflateJob {
  path: string;
  /** What each note starts with. */
  label: string;
}

/** Gives what went wrong, if anything did, so that the bytes before a fault still come through. */
async function inflateFile(
  { path, label }: InflateJob,
  write: (bytes: Uint8Array) => void,
): Promise<string | undefined> {
  const file = openFile(path);
  const note = (message: string): void => terminal.note(label + message);
  try {
    for await (const chunk of inflate(await peek(file.read()), gunzip, note)) write(chunk);
    return undefined;
  } catch (error) {
    return describeFailure(error);
  } finally {
    file.close();
  }
}

export function serveInflater(): Promise<void> {
  return serve(inflateFile);
}

/** The same input, but inflated by another thread if that is worth it. */
export function inflatedAhead(raw: RawInput, label: string): RawInput {
  const { file, name, isNameless } = raw;
  if (!file || isNameless || file.size < MIN_SIZE || !isGzip(file.read(0, 2))) return raw;
  const ahead = Math.min(MAX_AHEAD, file.size / 4);
  async function* read(): Chunks {
    const job = new BackgroundJob<string | undefined>('inflate', { path: name, label }, ahead);
    // Copies out of shared memory are slow unless they are aligned, as this one is.
    let own = new Uint8Array(0);
    for await (const piece of job.output()) {
      if (own.length !== piece.length) own = new Uint8Array(piece.length);
      own.set(piece);
      yield own;
    }
    if (job.result !== undefined) throw new InputError(job.result);
  }
  return { name, read, close: raw.close };
}
