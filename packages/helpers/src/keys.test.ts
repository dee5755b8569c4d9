import { expect, test, vi } from 'vitest';
import { warnOfMisspelledKeys } from './keys';

const watch = () => vi.spyOn(console, 'warn').mockImplementation(() => {});
const known = () => ['minArm', 'maxLoop', 'minLength', 'layout', 'start', 'end'];

test.each([
  ['minArms', 'minArm'],
  ['min_arm', 'minArm'],
  ['MAX-LOOP', 'maxLoop'],
  ['minLenght', 'minLength'],
  ['layuot', 'layout'],
  ['strat', 'start'],
])('%s is taken for %s, once', (key, meant) => {
  const [keys, warn] = [known(), watch()];
  for (let i = 0; i < 2; i++) warnOfMisspelledKeys({ [key]: 1, end: 2 }, keys);
  expect(warn.mock.calls).toEqual([
    [`pal: the option "${key}" is ignored. Did you mean "${meant}"?`],
  ]);
});

test('the other fields of a hit or of a record get no warning', () => {
  const warn = watch();
  const hit = { start: 0, arm: 1, loop: 1, length: 2, strand: '+', id: 1, name: '', '': 0 };
  warnOfMisspelledKeys(hit, known());
  expect(warn).not.toHaveBeenCalled();
});
