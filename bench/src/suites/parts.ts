/** `CompactManacher.fromParts` on a file, beside `from` on the same bytes in memory. */
import assert from 'node:assert/strict';
import { rmSync, writeFileSync } from 'node:fs';
import { CompactManacher, type LayoutName } from '@pal/manacher-compact';
import { randomWord } from '@pal/testkit';
import { middleOf, symbolsOf } from '../kit/corpus';
import { fileParts } from '../kit/file-parts';
import { pal } from '../kit/pal-process';
import { against, figure, table, type Report } from '../kit/report';
import { race } from '../kit/timing';
import { runScript, scratch } from '../kit/tools';

const ROUNDS = 3;
const LAYOUTS: LayoutName[] = ['packed', 'replay', 'paper'];
const PROSE_SAMPLE = 10_000_000;
const LARGE = 500_000_000;
const PALINDROME = 6_000_000;
const MAX_MEGABYTES = 400;

function proseRow(name: string): string[] {
  const [text, path] = [middleOf(symbolsOf(name), PROSE_SAMPLE), scratch(name)];
  writeFileSync(path, text);
  const parts = fileParts(path);
  const ratios = LAYOUTS.map((layout) => {
    const [whole, paged] = race(ROUNDS, [
      () => CompactManacher.from(text, { layout }),
      () => CompactManacher.fromParts(parts, { layout }),
    ]);
    return against(paged / whole, 1.5);
  });
  return [name, ...ratios];
}

/** Random letters with a palindrome in their middle. */
function writeLarge(path: string): void {
  const text = randomWord(LARGE, 26);
  for (let i = 0; i < PALINDROME / 2; i++) text[LARGE / 2 + i] = text[LARGE / 2 - 1 - i];
  writeFileSync(path, text);
}

function largeRow(path: string, layout: LayoutName): string[] {
  type Built = Record<'seconds' | 'megabytes' | 'middle' | 'bytes', number>;
  const { seconds, megabytes, middle, bytes } = runScript<Built>('parts-memory.ts', path, layout);
  assert(middle >= PALINDROME);
  const memory = against(megabytes, MAX_MEGABYTES);
  return [`\`fromParts\`, \`${layout}\``, figure(seconds), figure(bytes / 1e6), memory];
}

function largeTable(): string {
  const [path, saved] = [scratch('letters'), scratch('letters.pal')];
  writeLarge(path);
  const rows = [largeRow(path, 'packed'), largeRow(path, 'replay')];
  const { seconds, megabytes } = pal('build', path, '--mode', 'bytes', '-o', saved);
  rows.push(['`pal build --mode bytes`', figure(seconds), rows[0][2], figure(megabytes)]);
  for (const file of [path, saved]) rmSync(file);
  return table(['500 MB of random letters', 'Seconds', 'Index, MB', 'Peak memory, MB'], rows);
}

export function parts(): Report {
  const prose = table(
    ['Time of `fromParts` / `from`', ...LAYOUTS.map((layout) => `\`${layout}\``)],
    ['English', 'Bible'].map(proseRow),
  );
  const large = largeTable();
  return { markdown: [prose, large].join('\n'), excerpts: { parts: large } };
}
