/** Prints by how many bytes building a `packed` index of a file raises the process's peak memory. */
import { readFileSync } from 'node:fs';
import { CompactManacher } from '@pal/manacher-compact';

const text = readFileSync(process.argv[2]);
// The compiler's own memory is no part of the figure.
for (let i = 0; i < 5; i++) CompactManacher.from(text.subarray(0, 200_000));
globalThis.gc?.();
const before = process.memoryUsage.rss();
CompactManacher.from(text);
console.log(process.resourceUsage().maxRSS * 1024 - before);
