/** The kind of search, and the presets of every kind. */
import { kindNamed, KINDS } from '@pal/pipeline';
import type { VNode } from 'preact';
import { Choice } from '../base/controls';
import type { FormState } from './form-state';

const NONE = 'none';
const PRESETS = [NONE, ...KINDS.flatMap(({ presets }) => Object.keys(presets))];

interface KindPickerProps {
  form: FormState;
  setForm: (form: FormState) => void;
}

export function KindPicker({ form, setForm }: KindPickerProps): VNode {
  const { name, summary, presets } = kindNamed(form.kind);
  const { preset } = form.forms[name] ?? {};
  // A preset chooses its kind, and fills in the whole form of that.
  const pick = (picked: string): void => {
    const kind = KINDS.find((each) => picked in each.presets)?.name ?? name;
    const own = { preset: picked === NONE ? undefined : picked, values: {} };
    setForm({ ...form, kind, forms: { ...form.forms, [kind]: own } });
  };
  const words = preset ? `Finds ${presets[preset].help}` : summary.replace(/^list/, 'Lists');
  return (
    <div class="row">
      <Choice label="Preset" value={preset ?? NONE} choices={PRESETS} onChange={pick} />
      <Choice
        label="Search for"
        value={name}
        choices={KINDS.map((kind) => kind.name)}
        onChange={(kind) => setForm({ ...form, kind })}
      />
      <span class="muted">{words}.</span>
    </div>
  );
}
