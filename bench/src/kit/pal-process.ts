import { closeSync, openSync, readFileSync, renameSync } from 'node:fs';
import { repositoryPath, runNode, scratch } from './tools';

/** Makes a process leave its peak memory, in kilobytes, on descriptor 3. */
const REPORT_PEAK = `data:text/javascript,import { writeSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

export const PAL = repositoryPath('apps/cli/dist/pal.js');

export interface Finished {
  seconds: number;
  megabytes: number;
  output: string;
}

/** Runs the `pal` command with its output going to a file, which is valid until the next run. */
export function pal(...args: string[]): Finished {
  return palAt(PAL, ...args);
}

/** The same for any build of the command. */
export function palAt(script: string, ...args: string[]): Finished {
  const [output, peak] = [scratch('output'), scratch('peak')];
  const files = [output, peak].map((path) => openSync(path, 'w'));
  const command = ['--import', REPORT_PEAK, script, ...args];
  const start = performance.now();
  runNode(command, ['ignore', files[0], 'pipe', files[1]]);
  const seconds = (performance.now() - start) / 1e3;
  files.forEach((fd) => closeSync(fd));
  return { seconds, megabytes: (Number(readFileSync(peak, 'utf8')) * 1024) / 1e6, output };
}

/** The quickest of several runs. */
export function palAtBest(rounds: number, ...args: string[]): Finished {
  const runs = Array.from({ length: rounds }, () => pal(...args));
  return runs.reduce((best, each) => (each.seconds < best.seconds ? each : best));
}

/** The quickest run of each of several calls, which take turns. Each keeps an output of its own. */
export function palsInTurn(rounds: number, ...calls: string[][]): Finished[] {
  const best: Finished[] = [];
  for (let round = 0; round < rounds; round++) {
    calls.forEach((args, i) => {
      const [finished, output] = [pal(...args), scratch(`output-${i}`)];
      renameSync(finished.output, output);
      if (round === 0 || finished.seconds < best[i].seconds) best[i] = { ...finished, output };
    });
  }
  return best;
}

/** The flags of a search to BED that is written as `arm/loop/mismatches`, perhaps with `, wobble`. */
export function searchFlags(search: string): string[] {
  const [arm, loop, mismatches] = search.split(/[/,]/);
  return [
    ...['--min-arm', arm, '--max-loop', loop, '--format', 'bed'],
    ...(mismatches === '0' ? [] : ['--mismatches', mismatches]),
    ...(search.endsWith('wobble') ? ['--wobble'] : []),
  ];
}

export function countLines(path: string): string {
  const count = readFileSync(path).reduce((sum, byte) => sum + Number(byte === 10), 0);
  return count.toLocaleString('en');
}
