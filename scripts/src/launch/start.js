/** `npm start [-- ARGS]`: runs `pal ARGS`, or with no arguments shows it on the sample genome. */
import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { buildCommand, ROOT } from './build-command.js';

const TOUR = ['find data/lambda.fa --top 10', 'stats data/lambda.fa --quiet'];

const command = buildCommand();
if (process.argv.length > 2) {
  // npm starts a script at the root, but a path is meant from where it was typed.
  process.chdir(process.env.INIT_CWD ?? '.');
  await import(pathToFileURL(command).href);
} else {
  for (const line of TOUR) {
    console.log(`\n$ pal ${line}`);
    const args = [command, ...line.split(' '), '--format', 'table'];
    execFileSync(process.execPath, args, { cwd: ROOT, stdio: 'inherit' });
  }
}
