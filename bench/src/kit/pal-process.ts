import { closeSync, openSync, readFileSync } from 'node:fs';
import { repositoryPath, runNode, scratch } from './tools';

/** Makes a process leave its peak memory, in kilobytes, on descriptor 3. */
const REPORT_PEAK = `data:text/javascript,import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

/** Runs the `pal` command with its output going to a file, which is valid until the next run. */
export function pal(...args: string[]): { seconds: number; megabytes: number; output: string } {
  const [output, peak] = [scratch('output'), scratch('peak')];
  const files = [output, peak].map((path) => openSync(path, 'w'));
  const command = ['--import', REPORT_PEAK, repositoryPath('apps/cli/dist/pal.js'), ...args];
  const start = performance.now();
  runNode(command, ['ignore', files[0], 'pipe', files[1]]);
  const seconds = (performance.now() - start) / 1e3;
  files.forEach((fd) => closeSync(fd));
  return { seconds, megabytes: (Number(readFileSync(peak, 'utf8')) * 1024) / 1e6, output };
}
