/** The ways to give an input, and to say how it is read. */
import { MODES } from '@pal/pipeline';
import type { VNode } from 'preact';
import { Choice, FileField } from '../base/controls';
import { EXAMPLES } from '../base/examples';
import { LAYOUTS } from '../base/link';
import type { OpenRequest } from '../worker/requests';

const AUTOMATIC = 'automatic';
const ENCODINGS = [
  ...['utf-8', 'windows-1252', 'iso-8859-2', 'windows-1251', 'koi8-r'],
  ...['shift_jis', 'gbk', 'big5', 'euc-kr', 'utf-16le', 'utf-16be'],
];

/** There is a file or pasted text, never both. */
export interface InputState extends Partial<Omit<OpenRequest, 'isPasted'>> {
  pasted: string;
}

interface InputFormProps {
  given: InputState;
  /** Whether the input is an index, which may want its source. */
  takesSource: boolean;
  change: (changes: Partial<InputState>) => void;
  take: (file: File) => void;
  paste: (text: string) => void;
}

export function InputForm({ given, takesSource, change, take, paste }: InputFormProps): VNode {
  const choice = (key: 'mode' | 'layout' | 'encoding', choices: readonly string[]): VNode => (
    <Choice
      label={key[0].toUpperCase() + key.slice(1)}
      value={given[key] ?? AUTOMATIC}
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
            placeholder="Paste bases, FASTA or GenBank"
            spellcheck={false}
            autocapitalize="off"
            autocomplete="off"
            value={given.pasted}
            onInput={(event) => paste(event.currentTarget.value)}
          />
        </div>
        <div class="drop">
          <label for="file">Drop a file here, or choose one</label>
          <span class="muted">
            FASTA, FASTQ, GenBank, EMBL, GFF3, 2bit, SnapGene, prose or .pal, plain or gzipped
          </span>
          <input
            id="file"
            type="file"
            onChange={({ currentTarget: input }) => {
              if (input.files?.[0]) take(input.files[0]);
              input.value = '';
            }}
          />
        </div>
      </div>
      <div class="row">
        {choice('mode', MODES)}
        {choice('layout', LAYOUTS)}
        {given.pasted === '' && choice('encoding', ENCODINGS)}
        {takesSource && (
          <FileField
            label="Source"
            value={given.source}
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
