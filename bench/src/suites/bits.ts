/** Rank and select, beside sdsl in C++ and mnemonist. */
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { BitVector } from '@pal/bits';
import { seeded } from '@pal/testkit';
import { BitSet } from 'mnemonist';
import { against, figure, table, type Report } from '../kit/report';
import { ownCopy, race, randomBelow } from '../kit/timing';
import { need, repositoryPath, run, scratch } from '../kit/tools';

const QUERIES = 2_000_000;
/** mnemonist scans, so it gets only a few. */
const SCANS = 10;
const TURNS = 3;
const ROUNDS = 3;

function rankAll(vector: BitVector, positions: Uint32Array): number {
  let all = 0;
  for (let i = 0; i < positions.length; i++) all ^= vector.rank1(positions[i]);
  return all;
}

function selectAll(vector: BitVector, ranks: Uint32Array): number {
  let all = 0;
  for (let i = 0; i < ranks.length; i++) all ^= vector.select1(ranks[i]);
  return all;
}

function measure(shift: number, percent: number): string[][] {
  const length = 2 ** shift;
  const random = seeded(shift + percent);
  const words = new Uint32Array(length / 32);
  const peer = new BitSet(length);
  for (let i = 0; i < length; i++) {
    if (random(100) >= percent) continue;
    words[i >>> 5] |= 1 << i;
    peer.set(i);
  }
  const vector = BitVector.fromWords(words, length).prepare(['rank', 'select1']);
  const positions = randomBelow(length, QUERIES);
  const ranks = randomBelow(vector.ones, QUERIES);
  for (const [name, array] of Object.entries({ words, positions, ranks })) {
    writeFileSync(scratch(name), array);
  }
  const tasks = [
    ownCopy(rankAll).bind(null, vector, positions),
    ownCopy(selectAll).bind(null, vector, ranks),
  ];
  let best = Array<number>(4).fill(Infinity);
  let sdslBytes = 0;
  for (let turn = 0; turn < TURNS; turn++) {
    const output = run(scratch('sdsl'), [scratch('.'), `${ROUNDS}`]);
    const [rankTime, rankAnswers, selectTime, selectAnswers, bytes] = output.split(' ').map(Number);
    assert.deepEqual([tasks[0](), tasks[1]()], [rankAnswers, selectAnswers]);
    const times = [...race(ROUNDS, tasks).map((time) => time / QUERIES), rankTime, selectTime];
    best = best.map((time, i) => Math.min(time, times[i]));
    sdslBytes = bytes;
  }
  const scans = race(2, [
    () => positions.subarray(0, SCANS).map((position) => peer.rank(position)),
    () => ranks.subarray(0, SCANS).map((k) => peer.select(k + 1)),
  ]);
  const name = `2^${shift} bits, ${percent}% ones`;
  const overhead = (bytes: number): string => `${figure((100 * bytes) / words.byteLength)}%`;
  return [
    ...[2.5, 2].map((target, i) => [
      name,
      ...[best[i], best[i + 2]].map(figure),
      against(best[i] / best[i + 2], target),
      figure(scans[i] / SCANS),
    ]),
    [name, overhead(vector.byteLength - words.byteLength), overhead(sdslBytes)],
  ];
}

export function bits(): Report {
  const source = repositoryPath('bench/peers/sdsl.cpp');
  const flags = ['-O3', '-march=native', '-DNDEBUG', '-o', scratch('sdsl')];
  need('sdsl or g++', 'libsdsl-dev g++', 'g++', ...flags, source, '-lsdsl');
  const cases = [24, 28].flatMap((shift) => [50, 1].map((percent) => measure(shift, percent)));
  const headers = [
    ['`rank1`', 'pal, ns', '`rank_support_v5`, ns', 'pal / sdsl', 'mnemonist, ns'],
    ['`select1`', 'pal, ns', '`select_support_mcl`, ns', 'pal / sdsl', 'mnemonist, ns'],
    ['Directories for both', 'pal', 'sdsl'],
  ];
  return {
    markdown: headers
      .map((header, i) =>
        table(
          header,
          cases.map((rows) => rows[i]),
        ),
      )
      .join('\n'),
  };
}
