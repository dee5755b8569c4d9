/** A hit's letters, with each base marked that is not in a plain pair. */
import { GAP } from '@pal/drawing';
import { escapeControls, type Parts } from '@pal/pipeline';
import type { VNode } from 'preact';

const CLASSES: Partial<Record<string, string>> = { ' ': 'mismatch', ':': 'loose' };

/** An arm, perhaps cut short. `marks` run as it does. */
function Arm({ text, marks }: { text: string; marks: string[] }): VNode {
  const gap = text.indexOf(GAP);
  const marked = (base: string, i: number): VNode | string => {
    const mark = marks.at(gap >= 0 && i > gap ? i - text.length : i);
    const kind = i === gap ? undefined : CLASSES[mark ?? ''];
    return kind ? <span class={kind}>{base}</span> : base;
  };
  return <>{marks.length === 0 ? text : [...text].map(marked)}</>;
}

export function MarkedBases({ parts, pairing }: { parts: Parts; pairing: string }): VNode {
  const [left, loop, right] = parts.map((part) => escapeControls(part).replaceAll(' ', '␣'));
  return (
    <bdi>
      <Arm text={left} marks={[...pairing]} />
      <span class="muted">{loop ? `(${loop})` : left && '|'}</span>
      <Arm text={right} marks={[...pairing].reverse()} />
    </bdi>
  );
}
