/** Writes a suite's figures to `bench/results` and into the manual. */
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus, type } from 'node:os';
import { format, resolveConfig } from 'prettier';
import { withoutTargets, type Report } from './report';
import { repositoryPath } from './tools';

function machine(): string {
  const cores = cpus();
  return `Measured on ${cores[0].model}, ${cores.length} cores, ${type()}, Node ${process.versions.node}.`;
}

function pages(): string[] {
  const docs = readdirSync(repositoryPath('docs')).filter((file) => file.endsWith('.md'));
  return ['README.md', ...docs.map((file) => `docs/${file}`)].map(repositoryPath);
}

/** Replaces what stands between an excerpt's two comments, in each page that has them. */
async function writeExcerpt(name: string, markdown: string): Promise<void> {
  const between = new RegExp(`(?<=<!-- bench ${name} -->)[^]*?(?=<!-- end -->)`);
  const showing = pages().filter((path) => between.test(readFileSync(path, 'utf8')));
  if (showing.length === 0) console.error(`No page has the comment <!-- bench ${name} -->.`);
  for (const path of showing) {
    const page = readFileSync(path, 'utf8').replace(between, () => `\n\n${markdown}\n\n`);
    writeFileSync(path, await format(page, { ...(await resolveConfig(path)), filepath: path }));
  }
}

/** Keeps a suite's whole report in `bench/results`, and gives it with its columns lined up. */
export async function keep(suite: string, { markdown }: Report): Promise<string> {
  const tables = await format(markdown, { parser: 'markdown' });
  mkdirSync(repositoryPath('bench/results'), { recursive: true });
  writeFileSync(repositoryPath(`bench/results/${suite}.md`), `${machine()}\n\n${tables}`);
  return tables;
}

/** Writes the parts of a report that the manual shows. */
export async function publish({ excerpts, files = {} }: Report): Promise<void> {
  for (const [name, markdown] of Object.entries(
    excerpts ? { ...excerpts, machine: machine() } : {},
  )) {
    await writeExcerpt(name, withoutTargets(markdown));
  }
  for (const [file, content] of Object.entries(files)) {
    writeFileSync(repositoryPath(`docs/${file}`), content);
  }
}
