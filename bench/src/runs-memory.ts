/** Prints by how many bytes a search for runs in a file raises the process's peak memory. */
import { readFileSync } from 'node:fs';
import { iterateRuns, type RunOptions } from '@pal/runs';

const text = readFileSync(process.argv[2]);
const options = JSON.parse(process.argv[3]) as RunOptions;

function search(symbols: Uint8Array): void {
  for (const run of iterateRuns(symbols, options)) void run;
}

// The compiler's own memory is no part of the figure.
for (let i = 0; i < 5; i++) search(text.subarray(-200_000));
globalThis.gc?.();
const before = process.memoryUsage.rss();
search(text);
console.log(process.resourceUsage().maxRSS * 1024 - before);
