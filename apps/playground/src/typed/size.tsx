import type { VNode } from 'preact';
import { EXAMPLES } from '../base/examples';
import { LAYOUTS, stateOf } from '../base/link';
import { counted, grouped } from '../base/words';
import { partsOf } from './model';
import type { ViewProps } from './view-props';

/** Below this many symbols, what an index needs at any length shows in its figure. */
const SHORT = 5000;

/** The parts that the page calls by another name. */
const PARTS: Record<string, string> = {
  sparse: 'sparse array',
  runs: 'q0 and excess',
  planes: 'witness',
  tables: 'code tables',
};

export function Size({ model, navigate }: ViewProps): VNode {
  const { length } = model.packed.index;
  const groups = [
    { name: 'Plain array', bytes: model.packed.index.toArray().byteLength, parts: [] },
    ...LAYOUTS.map((name) => ({ name, ...partsOf(model[name]) })),
  ];
  const most = Math.max(...groups.map(({ bytes }) => bytes));
  const least = Math.min(...groups.map(({ bytes }) => bytes));
  const row = (kind: string, name: string, bytes: number, before: number): VNode => (
    <tr class={kind}>
      <th scope="row">{name}</th>
      <td>{length > 0 ? ((8 * bytes) / length).toFixed(2) : '–'}</td>
      <td>{grouped(bytes)}</td>
      <td class="bar">
        <div
          style={{ width: `${(100 * bytes) / most}%`, marginLeft: `${(100 * before) / most}%` }}
        />
      </td>
    </tr>
  );
  return (
    <section class="card">
      <h2>Size</h2>
      <p>
        All four give the same radii for {counted(length, 'symbol')}. The plain array spends 32 bits
        on each center, and there are two centers to a symbol. These are the bytes of the arrays
        just built, with every directory and table. The smallest is highlighted.
      </p>
      {length < SHORT && (
        <p class="notice">
          On a text this short, headers and padding dominate: every array takes a few whole words,
          however little it holds.{' '}
          <button onClick={() => navigate(stateOf(EXAMPLES.lambda))}>Try a long example</button>
        </p>
      )}
      <table class="sizes">
        <thead>
          <tr>
            {['Structure', 'Bits a symbol', 'Bytes', 'To scale'].map((name) => (
              <th scope="col">{name}</th>
            ))}
          </tr>
        </thead>
        {groups.map(({ name, bytes, parts }) => (
          <tbody>
            {row(bytes === least ? 'whole least' : 'whole', name, bytes, 0)}
            {parts.map(([part, size], i) =>
              row(
                'part',
                PARTS[part] ?? part,
                size,
                parts.slice(0, i).reduce((sum, [, each]) => sum + each, 0),
              ),
            )}
          </tbody>
        ))}
      </table>
    </section>
  );
}
