import { CommanderError } from 'commander';
import { writeArchive } from './commands/build';
import { askedWork, serve } from './io/background';
import { describeFailure } from '@pal/search/node/internal';
import { serveInflater } from './io/inflater';
import { needsRestart, restart } from './io/restart';
import { ClosedPipe, surviveHangUp, terminal } from './io/terminal';
import { program } from './program';
import { isSearchWorker, serveSearches } from '@pal/search/node/internal';

/** As with grep, 1 is an answer and 2 is trouble. */
const TROUBLE = 2;

export async function run(version: string): Promise<void> {
  surviveHangUp();
  try {
    if (needsRestart()) return await restart();
    await program(version).parseAsync();
    terminal.finish();
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode && TROUBLE;
    else if (!(error instanceof ClosedPipe)) {
      terminal.fail(describeFailure(error));
      process.exitCode = TROUBLE;
    }
  }
}

// A worker runs this same bundle.
if (isSearchWorker()) serveSearches();
else if (askedWork() === 'build') await serve(writeArchive);
else if (askedWork() === 'inflate') await serveInflater();
