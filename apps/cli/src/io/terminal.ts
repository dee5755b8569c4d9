/** Standard output and standard error: rows, notes and the progress bar, kept out of each other's way. */
import { writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { escapeControls, isLikelyCause } from '@pal/pipeline';
import { ProgressBar } from './progress-bar';

const STDOUT = 1;
const STDERR = 2;
/** Characters gathered for one write. */
const BUFFER = 1 << 15;

/** What a write fails with once its reader has gone: a pipe's, a socket's, or a pipe's on Windows. */
const CLOSED = ['EPIPE', 'ECONNRESET', 'ECONNABORTED', 'ENOTCONN', 'EOF'];
/** A note that `--quiet` keeps. The name of an input may stand before it. */
const WARNING = /(?:^|: )warning: /;

/** The reader has gone, as `head` does. That is no fault. */
export class ClosedPipe extends Error {}

/** Makes a call that may find a non-blocking pipe not ready, and waits until it is. */
function patiently(call: () => number): number {
  for (;;) {
    try {
      return call();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

/** The stream of a terminal. Once that is closed, what is written to it is lost without a fault. */
function screen(fd: number): NodeJS.WriteStream {
  const stream = fd === STDOUT ? process.stdout : process.stderr;
  return stream.listenerCount('error') > 0 ? stream : stream.on('error', () => {});
}

/** Writes block, so a slow reader slows the search and fills no memory. */
function writeAll(fd: number, data: string | Uint8Array): void {
  // Only the streams know how to talk to a Windows console.
  if (isatty(fd)) return void screen(fd).write(data);
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  try {
    for (let done = 0; done < bytes.length;) done += patiently(() => writeSync(fd, bytes, done));
  } catch (error) {
    if (fd === STDERR) return;
    const failure = error as NodeJS.ErrnoException;
    throw CLOSED.includes(failure.code ?? '')
      ? new ClosedPipe()
      : Object.assign(failure, { path: 'standard output' });
  }
}

/** Where the messages of a thread go that has no terminal of its own. */
export interface Relay {
  note(message: string): void;
  progress(label: string, fraction: number): void;
}

const bar =
  isatty(STDERR) && process.env.TERM !== 'dumb' ? await ProgressBar.on(screen(STDERR)) : undefined;

class Terminal {
  readonly interactive = isatty(STDOUT);
  readonly colorful = this.interactive && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  /** The columns that a line may fill without wrapping. */
  readonly width = (this.interactive && process.stdout.columns) || Infinity;
  quiet = false;
  relay: Relay | undefined;
  #buffer = '';
  /** Notes wait for the first output, so that an input that fails gets its one line alone. */
  #notes: string[] = [];

  note(message: string): void {
    if (this.relay) this.relay.note(message);
    else this.#notes.push(message);
  }

  progress(label: string, fraction: number): void {
    if (!this.quiet) (this.relay ?? bar)?.progress(label, fraction);
  }

  write(text: string): void {
    this.#buffer += text;
    if (this.#buffer.length >= BUFFER) this.flush();
  }

  /** Writes bytes after the notes and the text that wait. */
  writeBytes(bytes: Uint8Array): void {
    this.flush();
    writeAll(STDOUT, bytes);
  }

  /** Writes at once, as it is. */
  print(data: string | Uint8Array): void {
    writeAll(STDOUT, data);
  }

  printError(text: string): void {
    writeAll(STDERR, text);
  }

  flush(): void {
    const text = this.#buffer;
    this.#buffer = '';
    if (this.quiet) this.#notes = this.#notes.filter((note) => WARNING.test(note));
    if (this.interactive || this.#notes.length > 0) bar?.clear();
    for (const note of this.#notes.splice(0)) this.#say(note);
    writeAll(STDOUT, text);
  }

  finish(): void {
    bar?.clear();
    this.flush();
  }

  /** Of the notes that wait, only one that tells the likely cause is kept, as of an empty input. */
  fail(message: string): void {
    this.#buffer = '';
    const cause = this.#notes.splice(0).find(isLikelyCause)?.replace('warning: ', '');
    bar?.clear();
    this.#say(cause ? `${message} (${cause})` : message);
  }

  #say(message: string): void {
    this.printError(`pal: ${escapeControls(message)}\n`);
  }
}

export const terminal = new Terminal();

export { surviveHangUp } from './signals';
