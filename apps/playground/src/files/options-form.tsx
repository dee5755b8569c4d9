/** The form of a search, made from its kind's table of options. */
import { escapeControls, kindNamed, SCOPE_OPTIONS, type Option } from '@pal/pipeline';
import type { VNode } from 'preact';
import { Check, Choice, FileField, TextField } from '../base/controls';
import type { FormValues, SearchRequest } from '../worker/requests';
import { isOffered, type FormStats } from './form-state';
import { OptionField } from './option-field';

/** No name of a record has a space. */
const ALL = 'all records';
/** Fields stand in this order of their types. */
const ORDER: Option['type'][][] = [
  ['integer', 'number', 'parsed'],
  ['choice', 'switch'],
  ['text', 'file'],
];

interface OptionsFormProps {
  stats: FormStats;
  request: SearchRequest;
  /** As it was typed. */
  region: string | undefined;
  change: (values: FormValues) => void;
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

/** A name with a colon could be taken for a range. */
function regionOf(name: string): string {
  return name.includes(':') ? `{${name}}` : name;
}

/** The record or the part of it to search. The picker fills in Region. */
function Scope({ stats: { names, records }, region = '', change }: OptionsFormProps): VNode {
  const choose = (text: string): void => change({ region: text || undefined, regions: undefined });
  const isNamed = (name: string): boolean =>
    [name, regionOf(name)].some((each) => region === each || region.startsWith(`${each}:`));
  const others = region === '' || names.some(isNamed) ? [] : [region];
  return (
    <>
      {records > 1 && (
        <Choice
          label="Record"
          choices={[ALL, ...others, ...names]}
          labelOf={escapeControls}
          value={names.findLast(isNamed) ?? others[0] ?? ALL}
          onChange={(name) => choose(name === ALL ? '' : regionOf(name))}
        />
      )}
      <TextField
        label={SCOPE_OPTIONS.region.label}
        example={records > 1 ? `${names[0]}:1-1000` : '1-1000'}
        help="Positions count from 1, and both ends are included"
        value={region}
        onChange={choose}
      />
    </>
  );
}

export function OptionsForm(props: OptionsFormProps): VNode {
  const { stats, request, region, change, reset } = props;
  const { kind, values } = request;
  const { options, scope } = kindNamed(kind);
  // A field that is set stays in sight, whether it fits the input or not.
  const keys = Object.keys(options).filter(
    (key) => values[key] !== undefined || isOffered(key, stats, request),
  );
  const rank = (key: string): number =>
    ORDER.findIndex((types) => types.includes(options[key].type));
  const rowOf = (key: string): string =>
    options[key].isRare ? 'rare' : options[key].type === 'file' ? 'input' : 'main';
  const fields = (row: string): VNode[] =>
    keys
      .filter((key) => rowOf(key) === row)
      .sort((a, b) => rank(a) - rank(b))
      .map((key) =>
        key === 'circular' ? (
          <Circular key={key} {...props} />
        ) : (
          <OptionField
            key={`${kind} ${key}`}
            option={options[key]}
            value={values[key]}
            onChange={(value) => change({ [key]: value })}
          />
        ),
      );
  const folded = [...keys.filter((key) => options[key].isRare), 'regions'];
  const inUse = folded.filter((key) => values[key] !== undefined).length;
  return (
    <div class="options">
      <div class="row">{fields('main')}</div>
      <div class="row">
        {(scope || region) && <Scope {...props} />}
        {fields('input')}
        <button onClick={reset}>Reset all</button>
      </div>
      <details>
        <summary>More options{inUse > 0 && ` (${inUse} in use)`}</summary>
        <div class="row">
          {fields('rare')}
          {(scope || values.regions) && (
            <FileField
              label={SCOPE_OPTIONS.regions.label}
              value={values.regions as File | undefined}
              onChange={(regions) => change({ regions, region: undefined })}
            />
          )}
        </div>
      </details>
    </div>
  );
}
