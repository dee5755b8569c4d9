/** Indexes a file in parts. Prints the time, the peak memory and the length of the palindrome in its middle. */
import { CompactManacher, type LayoutName } from '@pal/manacher-compact';
import { fileParts } from './kit/file-parts';

const start = performance.now();
const layout = process.argv[3] as LayoutName;
const index = CompactManacher.fromParts(fileParts(process.argv[2]), { layout });
const seconds = (performance.now() - start) / 1e3;
const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
const middle = index.lengthAt(index.length);
console.log(JSON.stringify({ seconds, megabytes, middle, bytes: index.byteLength }));
