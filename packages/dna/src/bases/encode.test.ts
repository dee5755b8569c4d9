import { seeded, withoutWasm } from '@pal/testkit';
import { expect, test } from 'vitest';
import { DNA, RNA } from './alphabet';
import { encode } from './encode';

function encoded(letters, alphabet) {
  const symbols = letters.slice();
  const exceptions = [];
  encode(symbols, symbols, alphabet, (at, letter) => exceptions.push(`${at}:${letter}`));
  return [symbols.join(''), exceptions.join()];
}

test.each([
  ['DNA', DNA],
  ['RNA', RNA],
])('%s: the kernel gives the symbols and the exceptions that its twin does', (_, alphabet) => {
  const random = seeded(1);
  for (const length of [95, 96, 97, 32_767, 32_768, 32_769, 70_001]) {
    for (const oneIn of [1, 50, 1e9]) {
      const letters = Uint8Array.from({ length }, () =>
        random(oneIn) === 0 ? random(256) : 'ACGTUNacgtun'.charCodeAt(random(12)),
      );
      expect(encoded(letters, alphabet)).toEqual(withoutWasm(() => encoded(letters, alphabet)));
    }
  }
});
