#!/usr/bin/env node
/** The entry. The rest is a file of its own, which asking for the version need not load. */
import { version } from '../package.json';

const [flag, ...others] = process.argv.slice(2);
if (others.length === 0 && (flag === '--version' || flag === '-V')) console.log(version);
// eslint-disable-next-line no-restricted-syntax -- It loads a file of this same folder.
else await (await import('./run')).run(version);
