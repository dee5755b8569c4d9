/** The kind of search, and its presets. */
import { kindNamed, KINDS } from '@pal/pipeline';
import type { VNode } from 'preact';
import { Choice } from '../base/controls';
import type { FormState } from './form-state';

const NONE = 'none';

interface KindPickerProps {
  choices: FormState;
  change: (changes: Partial<FormState>) => void;
}

export function KindPicker({ choices, change }: KindPickerProps): VNode {
  const { name, summary, presets } = kindNamed(choices.kind);
  const { preset } = choices.forms[name] ?? {};
  const names = Object.keys(presets);
  // A preset fills in the whole form.
  const pick = (picked: string): void => {
    const form = { preset: picked === NONE ? undefined : picked, values: {} };
    change({ forms: { ...choices.forms, [name]: form } });
  };
  const words = preset ? `Finds ${presets[preset].help}` : summary.replace(/^list/, 'Lists');
  return (
    <div class="row">
      <Choice
        label="Search for"
        value={name}
        choices={KINDS.map((kind) => kind.name)}
        onChange={(kind) => change({ kind })}
      />
      {names.length > 0 && (
        <Choice label="Preset" value={preset ?? NONE} choices={[NONE, ...names]} onChange={pick} />
      )}
      <span class="muted">{words}.</span>
    </div>
  );
}
