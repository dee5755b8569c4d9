import type { VNode } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';

interface ChoiceProps<T> {
  label: string;
  value: T;
  choices: readonly T[];
  /** What to show for a choice, unless that is the choice itself. */
  labelOf?: (choice: T) => string;
  onChange: (value: T) => void;
}

export function Choice<T extends string>({
  label,
  value,
  choices,
  labelOf,
  onChange,
}: ChoiceProps<T>): VNode {
  const id = useId();
  return (
    <span class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value as T)}>
        {choices.map((choice) => (
          <option value={choice}>{labelOf?.(choice) ?? choice}</option>
        ))}
      </select>
    </span>
  );
}

interface NumericProps {
  label: string;
  /** Or the text that `onFault` was given. */
  value: number | string | undefined;
  min: number;
  max: number | undefined;
  /** Whether it may have a fraction. */
  isDecimal?: boolean;
  /** What it does, shown under the pointer. */
  help?: string;
  onChange: (value: number) => void;
  /** If it may be left empty: what that means, and who is told. */
  empty?: string;
  onClear?: () => void;
  /** Gets whatever is typed that is not a number in range. Without it, the field keeps that to itself. */
  onFault?: (typed: string) => void;
}

function rangeOf({ min, max, isDecimal }: NumericProps): string {
  if (max !== undefined) return `from ${min} to ${max}`;
  return `${isDecimal ? '' : 'a whole number, '}${min} or more`;
}

/** Passes on only numbers in range, and says so when it holds anything else. */
export function Numeric(props: NumericProps): VNode {
  const { label, value, min, max, isDecimal, help, onChange, empty, onClear } = props;
  const id = useId();
  const [ownFault, setOwnFault] = useState<string>();
  const fault = typeof value === 'string' ? value : ownFault;
  // What is typed stays as it is, or "2.0" would lose its end on the way to "2.05".
  const [draft, setDraft] = useState('');
  useLayoutEffect(() => setOwnFault(undefined), [value]);
  const read = ({ value: typed, validity }: HTMLInputElement): void => {
    const isNumber = (isDecimal ? /^\d*\.?\d+$/ : /^\d+$/).test(typed);
    const isValid = isNumber && +typed >= min && +typed <= (max ?? Number.MAX_SAFE_INTEGER);
    const isCleared = typed === '' && !validity.badInput && onClear !== undefined;
    setOwnFault(undefined);
    setDraft(typed);
    if (isValid) onChange(Number(typed));
    else if (isCleared) onClear();
    else (props.onFault ?? setOwnFault)(typed);
  };
  return (
    <span class="field">
      <label for={id}>{label}</label>
      <input
        id={id}
        type="number"
        inputMode={isDecimal ? 'decimal' : 'numeric'}
        step={isDecimal ? 'any' : 1}
        title={help}
        style={{ '--digits': `${value ?? ''}`.length }}
        {...{ min, max }}
        placeholder={empty}
        value={fault ?? (draft !== '' && Number(draft) === value ? draft : value) ?? ''}
        aria-invalid={fault !== undefined}
        onInput={(event) => read(event.currentTarget)}
      />
      {fault !== undefined && (
        <span class="fault" role="alert">
          must be {rangeOf(props)}
        </span>
      )}
    </span>
  );
}

interface CheckProps {
  label: string;
  hint?: string;
  /** Undefined is neither on nor off. */
  value: boolean | undefined;
  onChange: (value: boolean) => void;
}

export function Check({ label, hint, value, onChange }: CheckProps): VNode {
  const id = useId();
  return (
    <span class="check">
      <input
        id={id}
        type="checkbox"
        checked={value === true}
        indeterminate={value === undefined}
        aria-describedby={hint && `${id}-hint`}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      <label for={id}>{label}</label>
      {hint && (
        <span id={`${id}-hint`} class="muted">
          {hint}
        </span>
      )}
    </span>
  );
}

interface TextFieldProps {
  label: string;
  example: string;
  value: string;
  /** What it does, shown under the pointer. */
  help?: string;
  onChange: (value: string) => void;
}

/** Passes on its text without the spaces around it. */
export function TextField({ label, example, value, help, onChange }: TextFieldProps): VNode {
  const id = useId();
  const [draft, setDraft] = useState(value);
  return (
    <span class="field">
      <label for={id}>{label}</label>
      <input
        id={id}
        type="text"
        placeholder={example}
        spellcheck={false}
        autocapitalize="off"
        title={help}
        size={Math.max(10, Math.min(30, example.length), Math.min(40, value.length + 1))}
        value={draft.trim() === value ? draft : value}
        onInput={({ currentTarget: { value: typed } }) => {
          setDraft(typed);
          onChange(typed.trim());
        }}
      />
    </span>
  );
}

interface FileFieldProps {
  label: string;
  hint?: string | undefined;
  value: File | undefined;
  onChange: (value: File | undefined) => void;
}

export function FileField({ label, hint, value, onChange }: FileFieldProps): VNode {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (input.current === null) return;
    const transfer = new DataTransfer();
    if (value) transfer.items.add(value);
    input.current.files = transfer.files;
  }, [value]);
  // Anywhere else, the page takes a dropped file for its input.
  const onDrop = (event: DragEvent): void => {
    const file = event.dataTransfer?.files[0];
    if (file === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    onChange(file);
  };
  return (
    <span class="field" onDrop={onDrop}>
      <span>
        <label for={id}>{label}</label> {hint && <small class="muted">{hint}</small>}
      </span>
      <span class="picker">
        <input
          id={id}
          type="file"
          ref={input}
          onChange={(event) => onChange(event.currentTarget.files?.[0])}
        />
        {value && <button onClick={() => onChange(undefined)}>Remove</button>}
      </span>
    </span>
  );
}
