/**
 * `npm run bench -- [--no-docs] [SUITE…]` runs each suite in a process of its own. A suite's figures
 * are written as it ends, and one that fails does not stop the others.
 */
import { keep, publish } from './kit/publish';
import { missedRows, type Report } from './kit/report';
import { runScript } from './kit/tools';
import * as suites from './suites';

const NO_DOCS = '--no-docs';

const known = Object.keys(suites);
const asked = process.argv.slice(2).filter((name) => name !== '--' && name !== NO_DOCS);
const unknown = asked.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`there is no suite "${unknown}": choose from ${known.join(', ')}`);
  process.exit(2);
}

/** Runs a suite and writes its figures. Gives its rows that miss a target. */
async function runSuite(name: string): Promise<string[]> {
  const report = runScript<Report | { missing: string }>('run-suite.ts', name);
  if ('missing' in report) throw new Error(report.missing);
  console.log(await keep(name, report));
  if (!process.argv.includes(NO_DOCS)) await publish(report);
  return missedRows(report.markdown);
}

const summary: string[] = [];
for (const name of asked.length > 0 ? asked : known) {
  console.log(`## ${name}\n`);
  const start = performance.now();
  try {
    const missed = await runSuite(name);
    const seconds = Math.round((performance.now() - start) / 1e3);
    summary.push(`- ${name}: ${seconds} s`, ...missed.map((row) => `  ${row}`));
  } catch (error) {
    const { message } = error as Error;
    console.log(`Failed: ${message}\n`);
    summary.push(`- ${name} FAILED: ${message.split('\n')[0]}`);
    process.exitCode = 1;
  }
}
console.log(`## Each suite's time, and the rows that miss a target\n\n${summary.join('\n')}`);
