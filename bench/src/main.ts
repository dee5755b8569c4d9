/** `pnpm bench [SUITE…]`: runs each suite in its own process, and writes docs/performance.md. */
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, type } from 'node:os';
import { format } from 'prettier';
import { withoutTargets, type Report } from './kit/report';
import * as suites from './suites';
import { repositoryPath, runScript } from './kit/tools';

const PAGE = repositoryPath('docs/performance.md');

/** Replaces what stands between a section's two comments. */
async function publish(section: string, markdown: string): Promise<void> {
  const between = new RegExp(`(?<=<!-- bench ${section} -->)[^]*?(?=<!-- end -->)`);
  const page = readFileSync(PAGE, 'utf8').replace(between, () => `\n\n${markdown}\n\n`);
  writeFileSync(PAGE, await format(page, { filepath: PAGE }));
}

const known = Object.keys(suites);
const asked = process.argv.slice(2).filter((name) => name !== '--');
const unknown = asked.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`there is no suite "${unknown}": choose from ${known.join(', ')}`);
  process.exit(2);
}

for (const name of asked.length > 0 ? asked : known) {
  console.log(`## ${name}\n`);
  const report = runScript<Report | { missing: string }>('run-suite.ts', name);
  if ('missing' in report) {
    console.log(`Skipped. ${report.missing}\n`);
    process.exitCode = 1;
    continue;
  }
  console.log(await format(report.markdown, { filepath: PAGE }));
  await publish(name, withoutTargets(report.markdown));
  const cores = cpus();
  await publish(
    'machine',
    `Measured on ${cores[0].model}, ${cores.length} cores, ${type()}, Node ${process.versions.node}.`,
  );
  for (const [file, content] of Object.entries(report.files ?? {})) {
    writeFileSync(repositoryPath(`docs/${file}`), content);
  }
}
