#!/usr/bin/env node
import { CommanderError } from 'commander';
import { describeFailure } from './io/failure';
import { ClosedPipe, terminal } from './io/terminal';
import { program } from './program';

/** As with grep, 1 is an answer and 2 is trouble. */
const TROUBLE = 2;

try {
  await program().parseAsync();
  terminal.finish();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode && TROUBLE;
  else if (!(error instanceof ClosedPipe)) {
    terminal.fail(describeFailure(error));
    process.exitCode = TROUBLE;
  }
}
