import { fork, type ChildProcess } from 'node:child_process';
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync } from 'node:fs';
import { rmSync, truncateSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const POLL_MILLISECONDS = 2;
const TIMEOUT_MILLISECONDS = 120_000;

export interface Finished {
  status: number | null;
  stdout: string;
  stderr: string;
}

/**
 * Runs the command many times in one child process, since starting it costs more than most searches
 * of a test. The output and the status come back in files, so that a call can block.
 */
export class ReusedProcess {
  readonly #files = mkdtempSync(join(tmpdir(), 'pal-output-'));
  readonly #outputs = ['stdout', 'stderr'].map((name) => join(this.#files, name));
  readonly #statusPath = join(this.#files, 'status');
  readonly #child: ChildProcess;

  constructor(cwd: string) {
    const fds = this.#outputs.map((path) => openSync(path, 'a'));
    this.#child = fork(new URL('serve.js', import.meta.url), [this.#statusPath], {
      cwd,
      execArgv: [],
      stdio: ['ignore', ...fds, 'ipc'],
    });
    for (const fd of fds) closeSync(fd);
  }

  run(args: string[]): Finished {
    this.#child.send(args);
    const status = this.#awaitStatus();
    const [stdout, stderr] = this.#outputs.map((path) => readFileSync(path, 'utf8'));
    if (Number.isNaN(status)) throw new Error(`pal ${args.join(' ')} did not finish:\n${stderr}`);
    for (const path of this.#outputs) truncateSync(path);
    rmSync(this.#statusPath);
    return { status, stdout, stderr };
  }

  stop(): void {
    this.#child.kill('SIGKILL');
    rmSync(this.#files, { recursive: true });
  }

  /** Gives `NaN` if the command crashes or hangs. */
  #awaitStatus(): number {
    const neverNotified = new Int32Array(new SharedArrayBuffer(4));
    for (let waited = 0; waited < TIMEOUT_MILLISECONDS; waited += POLL_MILLISECONDS) {
      if (existsSync(this.#statusPath)) return Number(readFileSync(this.#statusPath, 'utf8'));
      Atomics.wait(neverNotified, 0, 0, POLL_MILLISECONDS);
    }
    return NaN;
  }
}
