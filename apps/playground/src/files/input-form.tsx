/** The ways to give an input, and to say how it is read. */
import { MODES, READ_OPTIONS, type Mode } from '@pal/pipeline';
import type { VNode } from 'preact';
import { Choice, FileField } from '../base/controls';
import { EXAMPLES } from '../base/examples';
import { LAYOUTS } from '../base/link';
import type { InputState } from './input-state';
import { OptionField } from './option-field';

const AUTOMATIC = 'automatic';
const ENCODINGS = [
  ...['utf-8', 'windows-1252', 'iso-8859-2', 'windows-1251', 'koi8-r'],
  ...['shift_jis', 'gbk', 'big5', 'euc-kr', 'utf-16le', 'utf-16be'],
];

interface InputFormProps {
  input: InputState;
  /** The mode that the search asks for, unless the user chooses one. */
  impliedMode: Mode | undefined;
  /** Whether the input is an index, which may want its source. */
  takesSource: boolean;
  change: (changes: Partial<InputState>) => void;
  take: (file: File) => void;
  paste: (text: string) => void;
}

export function InputForm(props: InputFormProps): VNode {
  const { input, impliedMode, takesSource, change, take, paste } = props;
  const shown = { ...input, mode: input.mode ?? impliedMode };
  const choice = (key: 'mode' | 'layout' | 'encoding', choices: readonly string[]): VNode => (
    <Choice
      label={READ_OPTIONS[key].label}
      value={shown[key] ?? AUTOMATIC}
      choices={[AUTOMATIC, ...choices]}
      onChange={(value) => change({ [key]: value === AUTOMATIC ? undefined : value })}
    />
  );
  return (
    <>
      <div class="ways">
        <div>
          <label for="sequence">Sequence</label>
          <textarea
            id="sequence"
            rows={4}
            placeholder="Paste bases, FASTA, GenBank, or a sheet of primers"
            spellcheck={false}
            autocapitalize="off"
            autocomplete="off"
            value={input.pasted}
            onInput={(event) => paste(event.currentTarget.value)}
          />
        </div>
        <div class="drop">
          <label for="file">Drop a file here, or choose one</label>
          <span class="muted">
            FASTA, FASTQ, GenBank, EMBL, GFF3, 2bit, SnapGene, CSV, prose or .pal, plain or gzipped
          </span>
          <input
            id="file"
            type="file"
            onChange={({ currentTarget: picker }) => {
              if (picker.files?.[0]) take(picker.files[0]);
              picker.value = '';
            }}
          />
        </div>
      </div>
      <div class="row">
        {choice('mode', MODES)}
        {choice('layout', LAYOUTS)}
        {input.pasted === '' && choice('encoding', ENCODINGS)}
        <OptionField
          option={READ_OPTIONS.eachLine}
          value={input.eachLine}
          onChange={(eachLine) => change({ eachLine: eachLine as true | undefined })}
        />
        {takesSource && (
          <FileField
            label="Source"
            value={input.source}
            onChange={(source) => change({ source })}
          />
        )}
        <button onClick={() => take(new File([EXAMPLES.lambda.text], 'lambda.fa'))}>
          Try phage lambda
        </button>
      </div>
    </>
  );
}
