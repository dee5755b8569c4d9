import { grownDna, invertedRepeatsSlow, seeded } from '@pal/testkit';
import { expect, test } from 'vitest';
import { find } from '../../../test/harness';

const brief = (hits) => hits.map(({ start, end, arm }) => `${start}-${end}/${arm}`);
const covers = (a, b) => a !== b && a.start <= b.start && a.end >= b.end && a.arm >= b.arm;

function isPure(letters, { start, arm }, percent) {
  const left = (letters + letters).slice(start, start + arm);
  return [/[AG]/g, /[CTU]/g].some((kind) => (left.match(kind)?.length ?? 0) * 100 >= percent * arm);
}

test.each(['dna', 'mirror'])(
  '--min-purity applies before --outermost and --top, in mode %s',
  async (mode) => {
    const random = seeded(12);
    let [kept, dropped] = [0, 0];
    for (let round = 0; round < 60; round++) {
      const letters = grownDna(random, 20 + random(200), 'AAGGCTUN');
      const minPurity = [60, 75, 90, 100][random(4)];
      const circular = round % 3 === 0;
      const query = { minArm: 3, maxLoop: random(9), maxMismatches: random(2), circular };
      const all = invertedRepeatsSlow(letters, { ...query, mirror: mode === 'mirror' });
      const pure = all.filter((hit) => isPure(letters, hit, minPurity));
      const rows = async (more) =>
        brief((await find(`>a\n${letters}\n`, { ...query, minPurity, ...more }, { mode })).rows);
      expect(await rows({})).toEqual(brief(pure));
      expect(await rows({ top: 3 })).toEqual(
        brief(pure.toSorted((a, b) => b.arm - a.arm).slice(0, 3)),
      );
      const outer = pure.filter((hit) => !pure.some((other) => covers(other, hit)));
      if (!circular) expect(await rows({ outermost: true })).toEqual(brief(outer));
      kept += pure.length;
      dropped += all.length - pure.length;
    }
    expect(Math.min(kept, dropped)).toBeGreaterThan(100);
  },
);
