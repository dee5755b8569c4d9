import { describeMode, escapeControls } from '@pal/pipeline';
import type { VNode } from 'preact';
import { counted, grouped } from '../base/words';
import type { OpenedInput } from '../worker/engine';

/** With fewer symbols than this, the size of an index is mostly padding. */
const SHORT = 500;

function circlesOf({ records, circles }: OpenedInput): string {
  if (circles === 0) return '';
  return ` (${records === 1 ? '' : `${grouped(circles)} `}marked circular)`;
}

/** What has been opened, and how it was read. */
export function InputSummary({ name, opened }: { name: string; opened: OpenedInput }): VNode {
  const { mode, records, symbols, bytes, hasText } = opened;
  return (
    <p class="summary">
      <bdi>{escapeControls(name)}</bdi>: {counted(records, 'record')}
      {circlesOf(opened)}, {counted(symbols, 'symbol')}
      {symbols >= SHORT &&
        bytes !== undefined &&
        `, indexed in ${((8 * bytes) / symbols).toFixed(2)} bits a symbol`}
      . Read in {describeMode(mode)}.
      {mode === 'text' && ' Spaces count too: mode letters leaves them out.'}
      {!hasText &&
        ' This index does not hold its text, so hits show no letters without its source.'}
    </p>
  );
}
