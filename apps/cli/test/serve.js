/** The process behind `ReusedProcess`: it runs the built command once for each list of arguments. */
import { renameSync, writeFileSync } from 'node:fs';
import { run } from '../dist/standalone-run.js';

const [node, script, statusPath] = process.argv;

function answer(status) {
  writeFileSync(`${statusPath}.new`, `${status}`);
  renameSync(`${statusPath}.new`, statusPath);
}

process.on('message', async (args) => {
  process.argv = [node, script, ...args];
  process.exitCode = 0;
  process.once('exit', () => answer('crashed'));
  await run('0.0.0');
  for (const event of ['exit', 'SIGHUP']) process.removeAllListeners(event);
  answer(process.exitCode);
});
