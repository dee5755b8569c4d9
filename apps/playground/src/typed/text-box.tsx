/** The box for the text. A copy of the text lies behind it, and marks the longest palindrome. */
import type { Span } from '@pal/manacher-compact';
import type { IndexedRecord } from '@pal/pipeline';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Navigation } from '../base/history';
import { selectedSymbols, unitsOf } from './model';

interface TextBoxProps extends Pick<Navigation, 'change'> {
  text: string;
  /** Absent if the text cannot be indexed. */
  record: IndexedRecord | undefined;
}

export function TextBox({ text, record, change }: TextBoxProps): VNode {
  const box = useRef<HTMLTextAreaElement>(null);
  const backdrop = useRef<HTMLDivElement>(null);
  const longest = useMemo(
    () => record && unitsOf(record, text, record.longest({ start: 0, end: record.length })),
    [record],
  );
  const followScroll = (): void => backdrop.current?.scrollTo({ top: box.current?.scrollTop });
  useLayoutEffect(() => {
    const mark = backdrop.current?.querySelector('mark');
    if (mark && box.current !== document.activeElement)
      box.current?.scrollTo({ top: mark.offsetTop - box.current.clientHeight / 8 });
    followScroll();
  }, [longest]);

  /** Chrome announces the old selection again when a drag ends outside the box. */
  const announced = useRef<Span>(undefined);
  const select = ({ currentTarget }: { currentTarget: HTMLTextAreaElement }): void => {
    const { value, selectionStart: start, selectionEnd: end } = currentTarget;
    if (record === undefined || value !== text) return;
    if (start === announced.current?.start && end === announced.current.end) return;
    announced.current = { start, end };
    const range = selectedSymbols(record, text, { start, end });
    change({ range: range.start < range.end ? range : undefined });
  };
  return (
    <>
      <label for="text">Text</label>
      <div class="text-box">
        {longest && (
          <div class="backdrop" dir="auto" aria-hidden="true" ref={backdrop}>
            {text.slice(0, longest.start)}
            {longest.start < longest.end && <mark>{text.slice(longest.start, longest.end)}</mark>}
            {`${text.slice(longest.end)}\n`}
          </div>
        )}
        <textarea
          id="text"
          rows={2}
          dir="auto"
          spellcheck={false}
          autocapitalize="off"
          value={text}
          ref={box}
          onInput={(event) => change({ text: event.currentTarget.value })}
          onScroll={followScroll}
          onFocus={() => (announced.current = undefined)}
          onSelect={select}
          onClick={select}
          onKeyUp={select}
        />
      </div>
    </>
  );
}
