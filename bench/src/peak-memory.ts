/** Prints by how many bytes indexing a file in a layout raises the process's peak memory. */
import { readFileSync } from 'node:fs';
import { CompactManacher, type LayoutName } from '@pal/manacher-compact';

const text = readFileSync(process.argv[2]);
const options = { layout: process.argv[3] as LayoutName };
// The compiler's own memory is no part of the figure.
for (let i = 0; i < 5; i++) CompactManacher.from(text.subarray(0, 200_000), options);
globalThis.gc?.();
const before = process.memoryUsage.rss();
CompactManacher.from(text, options);
console.log(process.resourceUsage().maxRSS * 1024 - before);
