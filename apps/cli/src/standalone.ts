#!/usr/bin/env node
/** The entry of the command that has everything inside, and of its workers. See main.ts. */
import { version } from '../package.json';
import { asksForVersion } from './arguments/version';
import type * as Run from './run';
import { loadBundle } from './script';

if (asksForVersion()) console.log(version);
else {
  const { run, isFirstThread } = loadBundle('standalone-run.cjs') as typeof Run;
  if (isFirstThread) await run(version);
}
