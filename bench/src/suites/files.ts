/** The size of a saved index, and the time to open one. */
import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { DnaIndex, parseFasta } from '@pal/dna';
import { CompactManacher } from '@pal/manacher-compact';
import { fingerprint, serialize } from '@pal/serialize';
import { load, save, saveArchive } from '@pal/serialize/node';
import { corpusFile, symbolsOf } from '../kit/corpus';
import { LAYOUTS } from '../kit/layouts';
import { against, table, type Report } from '../kit/report';
import { race } from '../kit/timing';
import { scratch } from '../kit/tools';

/** The bytes of every array in some data. `byteLength` may add tables that are made on opening. */
function bytesOf(data: unknown): number {
  if (ArrayBuffer.isView(data)) return data.byteLength;
  if (typeof data !== 'object' || data === null) return 0;
  return Object.values(data).reduce((sum: number, part) => sum + bytesOf(part), 0);
}

export async function files(): Promise<Report> {
  const text = symbolsOf('chrX');
  const path = scratch('index.pal');
  const rows = LAYOUTS.flatMap((layout) => {
    const index = CompactManacher.from(text, { layout });
    save(path, index);
    assert.deepEqual(serialize(load(path)), serialize(index));
    const [open, build] = race(layout === 'packed' ? 7 : 1, [
      () => load(path),
      () => CompactManacher.from(text, { layout }),
    ]);
    return [
      [
        `chrX, \`${layout}\`: bytes in the file beyond its arrays`,
        against(
          statSync(path).size - bytesOf(index.toData()),
          Math.round(index.byteLength / 100) + 1024,
        ),
      ],
      [`chrX, \`${layout}\`: time to read and verify / time to build`, against(open / build, 0.25)],
    ];
  });

  const records = parseFasta(corpusFile('contigs')).map(({ name, sequence }) => ({
    name,
    fingerprint: fingerprint(sequence),
    index: DnaIndex.from(sequence).index,
  }));
  await saveArchive(path, { mode: 'dna', records });
  const bases = records.reduce((sum, { index }) => sum + index.length, 0);
  rows.push([
    `An archive of ${records.length.toLocaleString('en')} contigs: bits a base`,
    against((8 * statSync(path).size) / bases, 2.6),
  ]);
  return { markdown: table(['Files', ''], rows) };
}
