/** The form of a search. An option that is off is undefined, as in the command. */
import { MAX_MISMATCHES } from '@pal/pipeline';
import type { VNode } from 'preact';
import { Check, Choice, FileField, Integer, Words } from '../base/controls';
import type { SearchRequest } from '../worker/requests';
import { isNucleotides, type FileKind } from './settings';

const MAX_SETTING = 1_000_000;
const STRANDS = ['plus', 'minus', 'both'] as const;

/** The label of each number, its least value, and what it is if it is left empty. */
const NUMBERS = {
  minArm: ['Min arm', 1, 'any'],
  maxArm: ['Max arm', 1, 'any'],
  minLoop: ['Min loop', 0, '0'],
  maxLoop: ['Max loop', 0, '0'],
  minLength: ['Min length', 1, 'any'],
  maxLength: ['Max length', 1, 'any'],
  top: ['Top', 1, 'all'],
} as const;

/** The options that fold away. */
const RARE = ['maxArm', 'maxLength', 'top', 'iupac', 'outermost', 'region', 'regions'] as const;

interface OptionsProps {
  kind: FileKind;
  request: SearchRequest;
  change: (changes: SearchRequest) => void;
  reset: () => void;
}

/** Its third state, where only some records are marked, leaves each as it is marked. */
function Circular({ kind: { circles, records }, request, change }: OptionsProps): VNode {
  const marked = circles === 0 ? false : circles === records ? true : undefined;
  const value = request.circular ?? marked;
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

export function Options(props: OptionsProps): VNode {
  const { kind, request, change, reset } = props;
  const number = (key: keyof typeof NUMBERS): VNode => {
    const [label, min, empty] = NUMBERS[key];
    return (
      <Integer
        {...{ label, min, empty }}
        max={MAX_SETTING}
        value={request[key]}
        onChange={(value) => change({ [key]: value })}
        onClear={() => change({ [key]: undefined })}
      />
    );
  };
  const check = (key: 'wobble' | 'iupac' | 'outermost', label: string, hint: string): VNode => (
    <Check
      {...{ label, hint }}
      value={request[key] ?? false}
      onChange={(value) => change({ [key]: value || undefined })}
    />
  );
  const [hasBases, isDna] = [isNucleotides(kind), kind.mode === 'dna'];
  const folded = isDna ? ([...RARE, 'minLength'] as const) : RARE;
  const inUse = folded.filter((key) => request[key] !== undefined).length;
  return (
    <div class="options">
      <div class="row">
        {hasBases && number('minArm')}
        {hasBases && number('minLoop')}
        {hasBases && number('maxLoop')}
        {hasBases && (
          <Integer
            label="Mismatches"
            value={request.maxMismatches ?? 0}
            min={0}
            max={MAX_MISMATCHES}
            onChange={(value) => change({ maxMismatches: value || undefined })}
          />
        )}
        {!isDna && number('minLength')}
        {hasBases && <Circular {...props} />}
        {isDna && check('wobble', 'Wobble', 'G also pairs with T and U')}
        {request.wobble && (
          <Choice
            label="Strand"
            value={request.strand ?? 'plus'}
            choices={STRANDS}
            onChange={(strand) => change({ strand })}
          />
        )}
      </div>
      <details>
        <summary>More options{inUse > 0 && ` (${inUse} in use)`}</summary>
        <div class="row">
          {hasBases && number('maxArm')}
          {isDna && number('minLength')}
          {number('maxLength')}
          {number('top')}
          {hasBases && check('iupac', 'IUPAC', 'ambiguity codes pair')}
          {check('outermost', 'Outermost', 'drop hits inside stronger ones')}
        </div>
        <div class="row">
          <Words
            label="Region"
            example={`${kind.firstName}:1-1000`}
            value={request.region ?? ''}
            isDisabled={request.regions !== undefined}
            onChange={(region) => change({ region: region || undefined })}
          />
          <FileField
            label="Or the intervals of a BED file"
            value={request.regions}
            onChange={(regions) => change({ regions, region: undefined })}
          />
          <button onClick={reset}>Reset all</button>
        </div>
      </details>
    </div>
  );
}
