import { seeded, sized, withoutWasm } from '@pal/testkit';
import { expect, test } from 'vitest';
import { Annotation } from './annotation';
import { RowReader } from './row-reader';
import { FeatureTypes } from './types';

const ROWS = {
  BED: ['c\t5\t9', 'c\t5\t19\ta', 'd\t0\t9\t.\t0', 'c\t15\t29\tb\t0\t-\t5\t9'],
  '##gff-version 3': [
    'c\ta b\tgene\t5\t19\t.\t+\t.\tID=g;Note=a b;Name=a%2Cb',
    'c\t.\tCDS\t5\t19\t.\t-\t0\tID=h;Parent=x,g;',
    'd\t.\texon\t15\t19\t.\t.\t.\tgene_id "g"; exon_number 1; gene_name "a;b"; ',
  ],
};
const TYPOS = [...'\t\t\n\r  ";=#.0é-%', '\v', ''];

/** The parts of each record, or the error. */
function read(text: string) {
  const annotation = new Annotation(new FeatureTypes());
  try {
    new RowReader(annotation).push(new TextEncoder().encode(text));
  } catch (error) {
    return error.message;
  }
  return [...annotation.lists].map(([name, list]) => {
    const { starts, at } = list.chosen(1e6, false);
    return [name, [...starts.keys()].map(at)];
  });
}

test.each(Object.entries(ROWS))('%s with a typo is read alike both ways', (name, rows) => {
  const random = seeded(5);
  const texts = Array.from({ length: sized(400, 20_000) }, () => {
    const body = Array.from({ length: 3 }, () => rows[random(rows.length)]).join('\n');
    const at = random(body.length);
    const typed = body.slice(0, at) + TYPOS[random(TYPOS.length)] + body.slice(at + random(2));
    return `${name === 'BED' ? rows[0] : name}\n${typed}`;
  });
  for (const text of texts) expect(read(text), text).toEqual(withoutWasm(() => read(text)));
  expect(texts.filter((text) => Array.isArray(read(text))).length).toBeGreaterThan(
    texts.length / 3,
  );
});
