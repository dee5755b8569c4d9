/** Takes a file and has a worker index it. It stays mounted, so a file outlasts a change of view. */
import { describeMode, escapeControls, MODES, type Mode } from '@pal/pipeline';
import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { Choice } from '../base/controls';
import { EXAMPLES } from '../base/examples';
import { LAYOUTS } from '../base/link';
import { counted } from '../base/words';
import type { Opened } from '../worker/engine';
import { Busy } from './busy';
import './files.css';
import { Remote } from './remote';
import { Search } from './search';

const AUTOMATIC = 'automatic';
const ENCODINGS = [
  'utf-8',
  'windows-1252',
  'iso-8859-2',
  'windows-1251',
  'shift_jis',
  'gbk',
  'euc-kr',
];
type Automatic = typeof AUTOMATIC;

type Status =
  | { is: 'opening'; remote: Remote }
  | { is: 'open'; remote: Remote; opened: Opened }
  | { is: 'refused'; message: string }
  | { is: 'canceled' };

function Summary({ name, opened }: { name: string; opened: Opened }): VNode {
  const { mode, notes, names, symbols, bytes, hasText } = opened;
  return (
    <div role="status">
      <p class="summary">
        <bdi>{escapeControls(name)}</bdi>: {counted(names.length, 'record')},{' '}
        {counted(symbols, 'symbol')}
        {symbols > 0 && `, indexed in ${((8 * bytes) / symbols).toFixed(2)} bits a symbol`}. Read in{' '}
        {describeMode(mode)}.{mode === 'text' && ' Spaces count too: mode letters leaves them out.'}
        {!hasText && ' This index does not hold its text, so hits show no letters.'}
      </p>
      {notes.map((note) => (
        <p class="notice">{escapeControls(note)}</p>
      ))}
    </div>
  );
}

export function Files({ visible, show }: { visible: boolean; show: () => void }): VNode {
  // In an object of its own, so that choosing the same file again opens it again.
  const [chosen, choose] = useState<{ file: File }>();
  const [mode, setMode] = useState<Mode | Automatic>(AUTOMATIC);
  const [layout, setLayout] = useState<(typeof LAYOUTS)[number] | Automatic>(AUTOMATIC);
  const [encoding, setEncoding] = useState(AUTOMATIC);
  const [status, setStatus] = useState<Status>();

  useLayoutEffect(() => {
    if (chosen === undefined) return undefined;
    const remote = new Remote();
    setStatus({ is: 'opening', remote });
    remote
      .call('open', chosen.file, {
        mode: mode === AUTOMATIC ? undefined : mode,
        layout: layout === AUTOMATIC ? undefined : layout,
        encoding: encoding === AUTOMATIC ? undefined : encoding,
      })
      .then(
        (opened) => setStatus({ is: 'open', remote, opened }),
        ({ message }: Error) => setStatus({ is: 'refused', message }),
      );
    return () => remote.close();
  }, [chosen, mode, layout, encoding]);

  // A file may be dropped anywhere, in any view.
  useEffect(() => {
    const take = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      const [file] = event.dataTransfer.files;
      if (event.type !== 'drop' || file === undefined) return;
      choose({ file });
      show();
    };
    addEventListener('dragover', take);
    addEventListener('drop', take);
    return () => ['dragover', 'drop'].forEach((type) => removeEventListener(type as 'drop', take));
  }, []);

  const cancel = (remote: Remote): void => {
    remote.close();
    setStatus({ is: 'canceled' });
  };
  const name = chosen?.file.name ?? '';
  return (
    <div hidden={!visible}>
      {visible && (
        <section class="card">
          <h2>Search a file</h2>
          <div class="drop">
            <label for="file">Drop a file here, or choose one</label>
            <span class="muted">FASTA, prose or a .pal index, plain or gzipped</span>
            <input
              id="file"
              type="file"
              onChange={({ currentTarget: input }) => {
                if (input.files?.[0]) choose({ file: input.files[0] });
                input.value = '';
              }}
            />
          </div>
          <div class="row">
            <Choice label="Mode" value={mode} choices={[AUTOMATIC, ...MODES]} onChange={setMode} />
            <Choice
              label="Layout"
              value={layout}
              choices={[AUTOMATIC, ...LAYOUTS]}
              onChange={setLayout}
            />
            <Choice
              label="Encoding"
              value={encoding}
              choices={[AUTOMATIC, ...ENCODINGS]}
              onChange={setEncoding}
            />
            <button onClick={() => choose({ file: new File([EXAMPLES.lambda.text], 'lambda.fa') })}>
              Try phage lambda
            </button>
          </div>
          {status?.is === 'opening' && (
            <Busy remote={status.remote} task="Reading" onCancel={() => cancel(status.remote)} />
          )}
          {status?.is === 'canceled' && <p role="status">Canceled.</p>}
          {status?.is === 'refused' && (
            <p class="fault" role="alert">
              {escapeControls(status.message)}
            </p>
          )}
          {status?.is === 'open' && <Summary name={name} opened={status.opened} />}
        </section>
      )}
      {status?.is === 'open' && (
        <Search name={name} remote={status.remote} opened={status.opened} />
      )}
    </div>
  );
}
