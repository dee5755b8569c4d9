import { spawnSync } from 'node:child_process';
import { alignedRepeatsSlow, armsOverlapSlow, grownDna, parseEinverted } from '@pal/testkit';
import { partnerArm, randomDna, reverseComplement, seeded } from '@pal/testkit';
import type { Random, SlowAlignment } from '@pal/testkit';
import { describe, expect, test } from 'vitest';
import { align, placeOf } from '../../test/alignments';
import { DnaIndex, type AlignedRepeat, type AlignFilter } from '..';

/** Random bases, microsatellites, unknown letters and imperfect repeats. */
function mosaic(random: Random, length: number): string {
  let text = '';
  while (text.length < length) {
    const arm = randomDna(random, 5 + random(60));
    text += [
      randomDna(random, random(80), 'AAATTTCG'),
      randomDna(random, 1 + random(4)).repeat(random(25)),
      randomDna(random, random(5), 'NRYU'),
      arm + randomDna(random, random(60)) + partnerArm(arm, random(25), random),
    ][random(4)];
  }
  return text;
}

function rotated(sequence: string, by: number): string {
  return sequence.slice(by) + sequence.slice(0, by);
}

test('aligns the example of the manual', () => {
  expect(align('GATTACAGGCTTAGCAAAAGCTAAGCACTGTAATC', { minScore: 30 })).toEqual([
    {
      ...{ start: 0, end: 35, leftEnd: 15, rightStart: 19, loop: 4, score: 33 },
      ...{ identity: 93.75, mismatches: 0, gaps: 1, cigar: '8=1D7=' },
    },
  ]);
  for (const nothing of ['', 'A', 'N'.repeat(5000)])
    for (const circular of [false, true])
      expect(align(nothing, { minScore: 1, maxSpan: Infinity, circular })).toEqual([]);
});

describe('gives the hits of the plain table', () => {
  const RULES: AlignFilter[] = [{}, { mirror: true }, { wobble: true }];
  RULES.push({ wobble: true, strand: 'minus' });
  const expectTable = (sequence: string, filter: AlignFilter): void =>
    expect(align(sequence, filter).map(placeOf), JSON.stringify([sequence, filter])).toEqual(
      alignedRepeatsSlow(sequence, filter),
    );

  test('with any scores', () => {
    const random = seeded(1);
    for (let round = 0; round < 100; round++) {
      const score = (): number => 1 + random([3, 6, 20, 300, 50_000][random(5)]);
      const [match, mismatch, gap] = [score(), score(), score()];
      const sequence = round % 2 ? mosaic(random, 100) : grownDna(random, random(120));
      expectTable(sequence, {
        ...{ match, mismatch, gap, minScore: 1 + random(20 * match), ...RULES[random(4)] },
        ...{ maxSpan: 10 + random(150), minLoop: random(2) * random(10) },
      });
    }
  });

  test('across blocks and pieces', () => {
    const random = seeded(2);
    expectTable(mosaic(random, 18_000), { minScore: 20, maxSpan: 30 });
    expectTable(mosaic(random, 700), {});
    expectTable('AT'.repeat(600), { maxSpan: 60 });
  });
});

test('overlaps each hit of einverted with one that scores as much', () => {
  const sequence = mosaic(seeded(3), 20_000).replace(/[NRYU]/g, 'C');
  const flags = '-auto -sequence stdin -sformat fasta -outfile stdout -outseq /dev/null';
  const report = spawnSync('sh', ['-c', `cat | einverted ${flags}`], {
    input: `>a\n${sequence}\n`,
  });
  expect(report.status, 'einverted comes with the package emboss').toBe(0);
  const [ours, theirs] = [align(sequence), parseEinverted(report.stdout.toString())];
  const isMatched = (hit: SlowAlignment): boolean =>
    ours.some((own) => armsOverlapSlow(own, hit) && own.score >= hit.score);
  expect(theirs.length).toBeGreaterThan(10);
  expect(theirs.filter((hit) => !isMatched(hit))).toEqual([]);
});

test('drops hits by a filter, and never trims one', () => {
  const random = seeded(4);
  const sequence = mosaic(random, 30_000);
  const base = { minScore: 30, maxSpan: 200 };
  const all = align(sequence, base);
  const cases: [AlignFilter, (hit: AlignedRepeat) => boolean][] = [
    [{ maxLoop: 10 }, (hit) => hit.loop <= 10],
    [{ minIdentity: 90 }, (hit) => hit.identity >= 90],
    [{ minArm: 40 }, (hit) => Math.min(hit.leftEnd - hit.start, hit.end - hit.rightStart) >= 40],
    [{ minScore: 90 }, (hit) => hit.score >= 90],
  ];
  for (let i = 0; i < 20; i++) {
    const [start, end] = [1400 * i + random(100), 1400 * i + 500 + random(900)];
    cases.push([{ start, end }, (hit) => hit.start >= start && hit.end <= end]);
  }
  for (const [filter, keeps] of cases)
    expect(align(sequence, { ...base, ...filter })).toEqual(all.filter(keeps));
});

test('keeps two hits whose arms overlap a little', () => {
  const random = seeded(9);
  const [first, second] = [randomDna(random, 260), randomDna(random, 260)];
  const edge = randomDna(random, 20);
  // Each of the two repeats has this edge at both ends, and shares one copy of it with the other.
  const left = [edge, first, edge, second, edge].join('');
  const right = reverseComplement([edge, second, edge, first, edge].join(''));
  const hits = align(`${left}NNNN${right}`, { minScore: 800 });
  expect(hits.map(({ cigar }) => cigar)).toEqual(['300=', '300=']);
  expect(armsOverlapSlow(hits[0], hits[1])).toBe(true);
});

test('lets the two strands compete, and lists once what both have', () => {
  const spacer = 'N'.repeat(100);
  const stems = ['GGGGTGGGGNNNCCCCGCCCC', 'GGGGAGGGGNNNCCCCCCCCC', 'GGGCGGCGGNNNCCGCCGCCC'];
  const filter = { wobble: true, strand: 'both', minScore: 24, maxSpan: 21 } as const;
  expect(align(stems.join(spacer), filter).map(({ strand, cigar }) => strand + cigar)).toEqual([
    '+4=1M4=',
    '-4=1M4=',
    '.9=',
  ]);
});

describe('on a circle', () => {
  test.each([300, 4000])('lists a pair of arms of %i once, the shorter way around', (size) => {
    const random = seeded(size);
    const arm = randomDna(random, size);
    const circle = arm + 'N'.repeat(size / 2) + reverseComplement(arm) + 'N'.repeat(2 * size);
    for (let by = 0; by < circle.length; by += size * 0.75) {
      const filter = { circular: true, maxSpan: Infinity, minScore: 500 };
      const start = (circle.length - by) % circle.length;
      expect(align(rotated(circle, by), filter)).toMatchObject([
        { start, end: start + 2.5 * size, cigar: `${size}=` },
      ]);
    }
  });

  test('lists a pair of arms the longer way around if the shorter has too short a loop', () => {
    const arm = randomDna(seeded(8), 31);
    const circle = arm + 'N'.repeat(400) + reverseComplement(arm) + 'N'.repeat(1240);
    const loops = (minLoop: number): number[] =>
      align(circle, { circular: true, minScore: 40, minLoop, maxSpan: 3000 }).map(
        (hit) => hit.loop,
      );
    expect([400, 500, 1400].map(loops)).toEqual([[400], [1240], []]);
  });

  test('gives the hits of a line whose ends are far from them, wherever the origin is', () => {
    const random = seeded(5);
    const filter = { minScore: 40, maxSpan: 150 };
    const circle = mosaic(random, 2000) + 'N'.repeat(150);
    const scores = (hits: AlignedRepeat[]): number[] => hits.map(({ score }) => score).sort();
    for (let by = 0; by < circle.length; by += 211) {
      const hits = align(rotated(circle, by), { ...filter, circular: true });
      expect(scores(hits)).toEqual(scores(align(circle, filter)));
    }
  });
});

test('refuses a bad filter, and names the nearest option to an unknown one', () => {
  const refusals: [unknown, string][] = [
    [{ minscore: 1 }, 'there is no option "minscore": the nearest is "minScore"'],
    [{ maxMismatches: 1 }, 'the nearest is "mismatch"'],
    [{ span: 1 }, 'the nearest is "maxSpan"'],
    [{ gap: -12 }, 'gap must be an integer of at least 1, got -12'],
    [{ match: 1.5 }, 'match must be an integer'],
    [{ minIdentity: 101 }, 'minIdentity must be a number from 0 to 100'],
    [{ minLoop: 5000 }, 'minLoop must be an integer from 0 to 2000'],
    [{ strand: 'both' }, 'needs wobble'],
    [null, 'options must be an object'],
  ];
  for (const [filter, message] of refusals)
    expect(() => DnaIndex.from('ACGT').alignedRepeats(filter as AlignFilter)).toThrow(message);
});
