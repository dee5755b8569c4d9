/** The form of a search, made from its kind's table of options. An option that is off is undefined. */
import { kindNamed, type Option, type Value } from '@pal/pipeline';
import type { VNode } from 'preact';
import { Check, Choice, FileField, Numeric, TextField } from '../base/controls';
import type { SearchRequest } from '../worker/requests';
import { isOffered, type FormState, type FormStats } from './form-state';

interface FieldProps {
  option: Option;
  value: Value | undefined;
  onChange: (value: Value | undefined) => void;
}

function Field({ option, value, onChange }: FieldProps): VNode {
  const { label, hint, help } = option;
  if (option.type === 'switch') {
    return (
      <Check
        {...{ label, hint }}
        value={value === true}
        onChange={(isOn) => onChange(isOn || undefined)}
      />
    );
  }
  if (option.type === 'choice') {
    const { choices } = option;
    return <Choice {...{ label, choices, onChange }} value={`${value ?? option.default}`} />;
  }
  if (!('min' in option)) return <></>;
  return (
    <Numeric
      {...{ label, help, onChange }}
      min={option.min}
      max={option.max}
      isDecimal={option.type === 'number'}
      empty={`${option.default ?? 'any'}`}
      value={value as number | undefined}
      onClear={() => onChange(undefined)}
    />
  );
}

interface OptionsFormProps {
  stats: FormStats;
  request: SearchRequest;
  setValue: (key: string, value: Value | undefined) => void;
  change: (changes: Partial<FormState>) => void;
  reset: () => void;
}

/** Its third state, where only some records are marked, leaves each as it is marked. */
function Circular({ stats: { circles, records }, request, change }: OptionsFormProps): VNode {
  const marked = circles === 0 ? false : circles === records ? true : undefined;
  const value = (request.values.circular as boolean | undefined) ?? marked;
  const next = marked === undefined && value === false ? undefined : !value;
  return (
    <Check
      label="Circular"
      hint={marked === undefined ? `${circles} of ${records} records are marked so` : undefined}
      value={value}
      onChange={() => change({ circular: next === marked ? undefined : next })}
    />
  );
}

export function OptionsForm(props: OptionsFormProps): VNode {
  const { stats, request, setValue, change, reset } = props;
  const { kind, values, region, regions } = request;
  const offered = Object.entries(kindNamed(kind).options).filter(([, option]) =>
    isOffered(option, stats, values),
  );
  const isNumber = ([, option]: [string, Option]): number => Number('min' in option);
  const fields = (areRare: boolean): VNode[] =>
    offered
      .filter(([, { isRare = false }]) => isRare === areRare)
      .sort((a, b) => isNumber(b) - isNumber(a))
      .map(([key, option]) =>
        key === 'circular' ? (
          <Circular key={key} {...props} />
        ) : (
          <Field
            key={`${kind} ${key}`}
            option={option}
            value={values[key]}
            onChange={(value) => setValue(key, value)}
          />
        ),
      );
  const folded = offered.filter(([, { isRare }]) => isRare).map(([key]) => values[key]);
  const inUse = [...folded, region, regions].filter((value) => value !== undefined).length;
  return (
    <div class="options">
      <div class="row">{fields(false)}</div>
      <details>
        <summary>More options{inUse > 0 && ` (${inUse} in use)`}</summary>
        <div class="row">{fields(true)}</div>
        <div class="row">
          <TextField
            label="Region"
            example={`${stats.firstName}:1-1000`}
            value={region ?? ''}
            isDisabled={regions !== undefined}
            onChange={(text) => change({ region: text || undefined })}
          />
          <FileField
            label="Or the intervals of a BED file"
            value={regions}
            onChange={(file) => change({ regions: file, region: undefined })}
          />
          <button onClick={reset}>Reset all</button>
        </div>
      </details>
    </div>
  );
}
