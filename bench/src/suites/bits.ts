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
const TURNS = 2;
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

const xorOf = (answers: Uint32Array | Int32Array): number =>
  (answers as Int32Array).reduce((all, answer) => all ^ answer, 0);

/** The most time for `rank1`, `select1`, `ranks1` and `selects1`, over that of sdsl's loop. */
function targetsOf(shift: number, percent: number): number[] {
  return shift === 28 ? [2.5, 1.5, 1, 1] : [2.5, percent === 1 ? 3 : 1.5];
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
  const rankOut = new Uint32Array(QUERIES);
  const selectOut = new Int32Array(QUERIES);
  const tasks = [
    ownCopy(rankAll).bind(null, vector, positions),
    ownCopy(selectAll).bind(null, vector, ranks),
    () => vector.ranks1(positions, rankOut),
    () => vector.selects1(ranks, selectOut),
  ];
  let best = Array<number>(tasks.length + 2).fill(Infinity);
  let sdslBytes = 0;
  for (let turn = 0; turn < TURNS; turn++) {
    const output = run(scratch('sdsl'), [scratch('.'), `${ROUNDS}`]);
    const [rankTime, rankAnswers, selectTime, selectAnswers, bytes] = output.split(' ').map(Number);
    assert.deepEqual([tasks[0](), tasks[1]()], [rankAnswers, selectAnswers]);
    const times = [...race(ROUNDS, tasks).map((time) => time / QUERIES), rankTime, selectTime];
    assert.deepEqual([rankOut, selectOut].map(xorOf), [rankAnswers, selectAnswers]);
    best = best.map((time, i) => Math.min(time, times[i]));
    sdslBytes = bytes;
  }
  const scans = race(2, [
    () => positions.subarray(0, SCANS).map((position) => peer.rank(position)),
    () => ranks.subarray(0, SCANS).map((k) => peer.select(k + 1)),
  ]);
  const name = `2^${shift} bits, ${percent}% ones`;
  const sdsl = best.slice(tasks.length);
  const targets = targetsOf(shift, percent);
  const ratio = (i: number): string => against(best[i] / sdsl[i % 2], targets[i]);
  // Taken after the queries, so that it counts whatever they have built.
  const [ours, theirs] = [vector.byteLength - words.byteLength, sdslBytes].map(
    (bytes) => (100 * bytes) / words.byteLength,
  );
  // A vector that keeps 16 bits for each one may take as much as sdsl does.
  const maxSpace = shift === 24 && percent === 1 ? Number(theirs.toFixed(2)) : 15;
  return [
    [name, ...[0, 1, 2, 3].map(ratio), against(ours, maxSpace), figure(theirs)],
    ...[0, 1].map((i) => [name, ...[best[i], best[i + 2], sdsl[i], scans[i] / SCANS].map(figure)]),
  ];
}

export function bits(): Report {
  const source = repositoryPath('bench/peers/sdsl.cpp');
  const flags = ['-O3', '-march=native', '-DNDEBUG', '-o', scratch('sdsl')];
  need('sdsl or g++', 'libsdsl-dev g++', 'g++', ...flags, source, '-lsdsl');
  const cases = [24, 28].flatMap((shift) => [50, 1].map((percent) => measure(shift, percent)));
  const headers = [
    ['Time / sdsl', '`rank1`', '`select1`', '`ranks1`', '`selects1`', 'Space: pal, %', 'sdsl, %'],
    ['Rank, ns', '`rank1`', '`ranks1`', '`rank_support_v5`', 'mnemonist'],
    ['Select, ns', '`select1`', '`selects1`', '`select_support_mcl`', 'mnemonist'],
  ];
  const tables = headers.map((header, i) =>
    table(
      header,
      cases.map((rows) => rows[i]),
    ),
  );
  return { markdown: tables.join('\n'), excerpts: { bits: tables[0] } };
}
