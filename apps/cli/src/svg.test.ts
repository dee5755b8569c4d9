import { readFileSync } from 'node:fs';
import { dataPath } from '@pal/testkit';
import { expect, test } from 'vitest';
import { file, pal, PAL } from '../test/harness';

const run = (line: string) => pal(line.split(' '));
const lambda = readFileSync(dataPath('lambda.fa'), 'utf8');
file('lambda.fa', lambda);

function draw(line: string) {
  const { status, out, err } = run(`${line} --format svg`);
  expect(status, err).toBe(0);
  return {
    ...{ out, err },
    texts: Array.from(out.matchAll(/<text[^>]*>([^<]*)</g), ([, text]) => text),
    count: (name: string) => out.split(`class="${name}"`).length - 1,
  };
}

test.each([
  ['find lambda.fa --min-arm 7 --max-loop 20', 2],
  ['find lambda.fa --top 5 --circular', 2],
  ['find lambda.fa --mode mirror --min-length 14', 2],
  ['align lambda.fa --min-score 36', 2],
  ['runs lambda.fa --min-length 12', 0],
])('%s draws each of its rows', (line, arms) => {
  const { length } = run(line).rows;
  const { count, texts } = draw(line);
  expect(length).toBeGreaterThan(2);
  expect([count('hit'), count('arm')]).toEqual([length, arms * length]);
  expect(texts).toContain('48,502 bp');
});

test('the strongest short hit is folded under the map', () => {
  const { texts, count } = draw('find lambda.fa --min-arm 6 --max-loop 10');
  expect(texts.at(-1)).toMatch(/\[46426, 46452\): arms of 11 around a loop of 4$/);
  expect(count('pair match')).toBe(11);
});

test('an aligned repeat is folded with its bulge, on the strand that it was found on', () => {
  const stemOf = (bases: string, strand: string) => {
    const { out } = draw(
      `align --text ${bases} --mode dna --min-score 30 --wobble --strand ${strand}`,
    );
    const pairs = out.matchAll(/class="pair (\w+)">([^]*?)<\/g>/g);
    return Array.from(pairs, ([, bond, inner]) => `${bond} ${inner.replace(/<.*?>|\n/g, '')}`);
  };
  const stem = stemOf('GATTACAGGCTTAGCAAAAGCTAAGCACTGTGATC', 'plus');
  expect(stem.filter((pair) => !pair.startsWith('match'))).toEqual(['loose TG', 'bulge A']);
  expect(stemOf('GATCACAGTGCTTAGCTTTTGCTAAGCCTGTAATC', 'minus')).toEqual(stem);
});

test('a region is drawn alone, with the places of its record', () => {
  file('named.fa', lambda.replace(/>.*/, '>phage'));
  const { texts } = draw('find named.fa --min-arm 5 --circular --region phage:20001-30000');
  expect(texts).toEqual(expect.arrayContaining(['10,000 bp from 20,000', '20 kb', '30 kb']));
});

test('a record with no hits is drawn too, and names stay text', () => {
  file('two.fa', '><b>&\x1b\nGAATTC\n>bare\nAAAAAA\n');
  const { texts } = draw('find two.fa --min-arm 3');
  expect(texts).toEqual(expect.arrayContaining(['&lt;b&gt;&amp;\\x1b', 'bare', '6 bp, 0 hits']));
});

test('with several inputs, each map names its file', () => {
  for (const name of ['a.fa', 'b.fa']) file(name, '>p\nGAATTCAAAA\n');
  const line = 'find a.fa b.fa --min-arm 3';
  expect(draw(line).texts).toEqual(expect.arrayContaining(['p in a.fa', 'p in b.fa']));
  expect(draw(`${line} --circular`).texts).toEqual(expect.arrayContaining(['p', 'a.fa', 'b.fa']));
});

test('many reads are limited with a note, the same on any number of threads', () => {
  const reads = lambda.split('\n').slice(1, -2);
  const all = [...reads, ...reads, ...reads];
  file('reads.fa', all.map((read, i) => `>r${i}\n${read}\n`).join(''));
  const { out, err, texts } = draw('find reads.fa --min-arm 4 --max-loop 5 --threads 1');
  expect(err).toContain('only the 30 records with the strongest hits are drawn');
  expect(texts.filter((text) => /^r\d+$/.test(text))).toHaveLength(30);
  expect(draw('find reads.fa --min-arm 4 --max-loop 5 --threads 3').out).toBe(out);
});

test('the drawing libraries are in a file that only this format loads', () => {
  const code = (part: string) => readFileSync(PAL.replace('.js', `-${part}.js`), 'utf8');
  expect(code('picture')).toContain('d3-scale');
  expect(code('run')).not.toMatch(/d3-scale|^import .*-picture/m);
});
