/** The three layouts beside a plain Manacher array: their size, their build and their queries. */
import { CompactManacher } from '@pal/manacher-compact';
import { bitsPerSymbol, PlainArray } from '../kit/baselines';
import {
  decodeTable,
  indexAll,
  measureBuilds,
  sizeTable,
  timeTable,
  type Built,
} from '../kit/builds';
import { compressedSizes } from '../kit/compression';
import { ALL_TEXTS, HARD_WORDS, middleOf, TEXTS } from '../kit/corpus';
import { LAYOUT_HEADINGS, LAYOUTS, type Targets } from '../kit/layouts';
import { plot, type Panel } from '../kit/plot';
import { measureQueries, QUERY_KINDS, type Queried, type QueryKind } from '../kit/queries';
import { against, figure, table, type Report } from '../kit/report';

/** The symbols from the middle of a text whose radii are compressed, since Brotli is slow. */
const COMPRESSED_SYMBOLS = 500_000;

/** On chrX, over the plain array's time. */
const TARGETS: Record<QueryKind, Targets> = {
  random: { packed: 1.4, paper: 15 },
  batch: { packed: 0.9 },
  dependent: { packed: 0.75 },
};
/** A random query of `replay` over one of `paper`. */
const REPLAY_TARGETS: Record<string, number> = { English: 1, 'E. coli': 4 };

interface Text extends Panel {
  points: Queried[];
  built: Built;
  /** The bits a symbol of `replay` on the piece that was compressed. */
  replay: number;
}

function measureText(title: string): Text {
  const indexed = indexAll(title);
  const piece = middleOf(indexed.text, COMPRESSED_SYMBOLS);
  return {
    title,
    points: measureQueries(indexed),
    built: measureBuilds(indexed),
    sizes: compressedSizes(new PlainArray(piece)),
    replay: bitsPerSymbol(CompactManacher.from(piece, { layout: 'replay' })),
  };
}

function queryRows({ title, points: [plain, bytes, ...ours] }: Text): string[][] {
  return QUERY_KINDS.map((kind) => [
    `${title}, ${kind}`,
    figure(plain[kind]),
    figure(bytes[kind] / plain[kind]),
    ...LAYOUTS.map((layout, i) =>
      against(ours[i][kind] / plain[kind], title === 'chrX' ? TARGETS[kind][layout] : undefined),
    ),
  ]);
}

function queryTable(texts: Text[]): string {
  const header = ['Query time / plain array', 'Plain, ns', 'Byte array', ...LAYOUT_HEADINGS];
  return table(header, texts.flatMap(queryRows));
}

function replayTable(texts: Text[]): string {
  return table(
    ['Text', 'Query, `replay` / `paper`', 'Bits: `replay`', 'Zero-order entropy', 'gzip', 'Brotli'],
    texts.map(({ title, points: [, , , ours, paper], replay, sizes }) => [
      title,
      against(ours.random / paper.random, REPLAY_TARGETS[title]),
      ...[replay, sizes.entropy, sizes.gzip, sizes.Brotli].map(figure),
    ]),
  );
}

export function layouts(): Report {
  const texts = ALL_TEXTS.map(measureText);
  const hard = HARD_WORDS.map((name) => measureBuilds(indexAll(name)));
  const built = [...texts.map((text) => text.built), ...hard];
  const [sizes, builds] = [sizeTable(built), timeTable(built)];
  return {
    markdown: [sizes, builds, decodeTable(built), queryTable(texts), replayTable(texts)].join('\n'),
    excerpts: {
      sizes,
      builds,
      queries: queryTable(texts.filter(({ title }) => TEXTS.some((name) => name === title))),
    },
    files: { 'size-time.svg': plot(texts) },
  };
}
