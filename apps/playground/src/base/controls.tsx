import type { VNode } from 'preact';
import { useId, useLayoutEffect, useState } from 'preact/hooks';

interface ChoiceProps<T> {
  label: string;
  value: T;
  choices: readonly T[];
  onChange: (value: T) => void;
}

export function Choice<T extends string>({
  label,
  value,
  choices,
  onChange,
}: ChoiceProps<T>): VNode {
  const id = useId();
  return (
    <span class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value as T)}>
        {choices.map((choice) => (
          <option value={choice}>{choice}</option>
        ))}
      </select>
    </span>
  );
}

interface IntegerProps {
  label: string;
  value: number;
  min: number;
  max: number;
  onChange: (value: number) => void;
}

/** Passes on only whole numbers in range, and says so when it holds anything else. */
export function Integer({ label, value, min, max, onChange }: IntegerProps): VNode {
  const id = useId();
  const [draft, setDraft] = useState(`${value}`);
  useLayoutEffect(() => setDraft(`${value}`), [value]);
  const isValid = (typed: string): boolean => /^\d+$/.test(typed) && +typed >= min && +typed <= max;
  return (
    <span class="field">
      <label for={id}>{label}</label>
      <input
        id={id}
        type="number"
        {...{ min, max }}
        value={draft}
        aria-invalid={!isValid(draft)}
        onInput={({ currentTarget: { value: typed } }) => {
          setDraft(typed);
          if (isValid(typed)) onChange(Number(typed));
        }}
      />
      {!isValid(draft) && (
        <span class="fault" role="alert">
          must be from {min} to {max}
        </span>
      )}
    </span>
  );
}
