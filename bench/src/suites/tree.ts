/** The palindrome tree, `factorize` and `reconstruct`, beside plain Manacher, and `pal count` beside `pal find`. */
import { manacher, reconstruct } from '@pal/runs';
import { factorize, PalindromeTree } from '@pal/tree';
import { warmManacher } from '../kit/baselines';
import { middleOf, symbolsOf } from '../kit/corpus';
import { fastaFile } from '../kit/fasta';
import { palsInTurn } from '../kit/pal-process';
import { against, figure, table, type Report } from '../kit/report';
import { race } from '../kit/timing';

const ROUNDS = 3;
/** Half the time of `factorize` goes to allocating its spans, and that varies from run to run. */
const TEXT_ROUNDS = 6;
/** Of each longer text, so many symbols from its middle. */
const SAMPLE = 5_000_000;
const DNA = ['E. coli', 'chrX'];
const PROSE = ['English', 'Bible'];
/** Each symbol of these adds a node, and ends many palindromes. */
const RICH = ['aaaa…', 'Fibonacci'];
const RICH_LENGTH = 400_000;
const GROWTH = 10;

function bytesPerNode(text: Uint8Array | Uint32Array): string {
  const tree = PalindromeTree.from(text);
  return against((tree.byteLength - text.byteLength) / tree.size, 40);
}

function textRow(name: string): string[] {
  const text = middleOf(symbolsOf(name), SAMPLE);
  const radii = manacher(text);
  const [plain, built, ...others] = race(TEXT_ROUNDS, [
    warmManacher(text),
    () => PalindromeTree.from(text),
    () => factorize(text),
    () => reconstruct(radii),
  ]);
  return [
    name,
    against(built / plain, 2),
    ...others.map((time) => against(time / plain, DNA.includes(name) ? 5 : undefined)),
    bytesPerNode(text),
  ];
}

function growthRow(name: string): string[] {
  const texts = [RICH_LENGTH, GROWTH * RICH_LENGTH].map((length) => symbolsOf(name, length));
  const [small, large] = race(
    ROUNDS,
    texts.map((text) => () => factorize(text)),
  );
  const milliseconds = [small, large].map((time) => figure(time / 1e6));
  return [name, ...milliseconds, against(large / small, 20), bytesPerNode(texts[1])];
}

function countTable(): string {
  const chrX = fastaFile('chrX', [symbolsOf('chrX')]);
  const [count, find] = palsInTurn(
    ROUNDS,
    ['count', chrX, '--min-length', '4', '--max-length', '12'],
    ['find', chrX, '--min-arm', '10'],
  );
  const ratio = against(count.seconds / find.seconds, 4);
  return table(
    ['`pal count`', 'Seconds', 'Time / `find --min-arm 10`', 'Peak memory, MB'],
    [['chrX, lengths 4 to 12', figure(count.seconds), ratio, against(count.megabytes, 250)]],
  );
}

export function tree(): Report {
  const perNode = 'Bytes a node';
  const times = table(
    ['Time / plain Manacher', '`PalindromeTree.from`', '`factorize`', '`reconstruct`', perNode],
    [...DNA, ...PROSE].map(textRow),
  );
  const growth = table(
    ['`factorize`', '0.4 M symbols, ms', '4 M symbols, ms', 'Ratio', perNode],
    RICH.map(growthRow),
  );
  const distinct = Uint32Array.from({ length: RICH_LENGTH }, (_, i) => i << 8);
  const alphabet = table(['Alphabet', perNode], [['0.4 M letters', bytesPerNode(distinct)]]);
  return { markdown: [times, growth, alphabet, countTable()].join('\n') };
}
