/** The whole `pal find` process on one thread, beside that of an earlier commit. The manual leaves it out. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { corpusFile } from '../kit/corpus';
import { pal, palAt, searchFlags, type Finished } from '../kit/pal-process';
import { against, figure, table, type Report } from '../kit/report';
import { repositoryPath, run, scratch } from '../kit/tools';

/** The last release without vector instructions. */
const COMMIT = '7fdfdc1';
const KEPT = repositoryPath(`node_modules/.cache/pal-${COMMIT}`);

const WOBBLE = [...searchFlags('12/8/0, wobble'), '--min-loop', '3', '--strand', 'both'];
const CASES: [name: string, flags: string[], rounds: number, target: number][] = [
  ['10/0/0', searchFlags('10/0/0'), 5, 0.5],
  ['10/10/0', searchFlags('10/10/0'), 2, 0.45],
  ['12/3–8/0, wobble on both strands', WOBBLE, 2, 0.5],
  ['15/100/2', searchFlags('15/100/2'), 2, 0.6],
];
const MEMORY_TARGET = 1.1;

/** The command of that commit, which is built once and kept. There is none if this clone lacks it. */
function earlierCommand(): string | undefined {
  const [command, done] = [join(KEPT, 'standalone.js'), join(KEPT, 'package.json')];
  if (existsSync(done)) return command;
  const [archive, source] = [scratch('source.tar'), scratch('source')];
  const git = spawnSync('git', ['-C', repositoryPath(''), 'archive', '-o', archive, COMMIT]);
  if (git.status !== 0) return undefined;
  mkdirSync(source);
  run('tar', ['-xf', archive, '-C', source]);
  const { packageManager } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
  const pnpm = ['-y', packageManager, '--dir'];
  run('npx', [...pnpm, source, 'install', '--frozen-lockfile', '--ignore-scripts']);
  run('npx', [...pnpm, join(source, 'apps/cli'), 'exec', 'tsup']);
  cpSync(join(source, 'apps/cli/dist'), KEPT, { recursive: true });
  writeFileSync(done, '{ "type": "module" }\n');
  return command;
}

function quickest(runs: Finished[]): Finished {
  return runs.reduce((best, each) => (each.seconds < best.seconds ? each : best));
}

/** The two commands take turns, and must print the same. */
function compare(earlier: string, args: string[], rounds: number, target: number): string[] {
  const [befores, nows]: Finished[][] = [[], []];
  for (let round = 0; round < rounds; round++) {
    befores.push(palAt(earlier, ...args));
    const expected = readFileSync(befores[round].output);
    nows.push(pal(...args, '--threads', '1'));
    assert(expected.equals(readFileSync(nows[round].output)), `${args.join(' ')}: the rows differ`);
  }
  const [before, now] = [quickest(befores), quickest(nows)];
  return [
    ...[before.seconds, now.seconds].map(figure),
    against(now.seconds / before.seconds, target),
    against(now.megabytes / before.megabytes, MEMORY_TARGET),
  ];
}

export function release(): Report {
  const upper = Buffer.from(corpusFile('chrX'));
  const earlier = earlierCommand();
  if (earlier === undefined) return { markdown: `Skipped: this clone lacks commit ${COMMIT}.\n` };
  const lower = Buffer.from(upper.toString('latin1').toLowerCase(), 'latin1');
  const rows = Object.entries({ upper, lower }).flatMap(([letters, fasta]) => {
    writeFileSync(scratch('chrX.fa'), fasta);
    return CASES.map(([name, flags, rounds, target]) => [
      `${name}, ${letters} case`,
      ...compare(earlier, ['find', scratch('chrX.fa'), ...flags], rounds, target),
    ]);
  });
  const header = [`${COMMIT}, s`, 'Now, s', `Time / ${COMMIT}`, `Memory / ${COMMIT}`];
  return { markdown: table(['chrX, arm/loop/mismatches', ...header], rows) };
}
