import { expect, test } from 'vitest';
import { EXAMPLES } from './examples';
import { fromFragment, toFragment, type State } from './link';

test('a link restores the whole state', () => {
  for (const text of ['', 'a&b=c#d %20+', '<b>😀</b>\r\nשלום', EXAMPLES.lambda.text]) {
    const state: State = {
      view: 'inside',
      text,
      mode: 'letters',
      layout: 'packed',
      center: 3,
      range: { start: 1, end: 2 },
    };
    expect(fromFragment(toFragment(state))).toEqual(state);
    expect(toFragment(state).length).toBeLessThan(200);
  }
});

test('nonsense in a link gives the defaults', () => {
  const link = '#view=x&mode=toString&layout=&center=x&range=9-2&example=__proto__';
  expect(fromFragment(link)).toEqual(fromFragment(''));
});
