/** The command of any kind of search. */
import { availableParallelism } from 'node:os';
import { checkValues, settle, spellOut, taggedCircles, valuesOf } from '@pal/pipeline';
import type { Host, Kind } from '@pal/pipeline';
import type { Command } from 'commander';
import {
  examples,
  formatOption,
  inputCommand,
  regionOption,
  regionsOption,
} from '../arguments/options';
import type { ReportOptions } from '../arguments/options';
import { flagsOf, givenValues, presetFlags, presetHelp, tableFlags } from '../arguments/table';
import { draw } from '../io/draw';
import { openAll } from '../io/open';
import { report, withFile } from '../io/report';
import { scopeOf } from '../io/selections';
import { terminal } from '../io/terminal';
import { WorkerPool } from '../threads/worker-pool';

/** By default, since reading and writing stay on one thread and more would mostly wait. */
const USUAL_THREADS = 4;
const MAX_THREADS = 256;

interface SearchOptions extends ReportOptions {
  preset?: string;
  threads?: number;
}

function hostOf(workers: WorkerPool): Host {
  const note = (message: string): void => terminal.note(message);
  return {
    workers,
    hint: note,
    warn(message) {
      note(message);
      terminal.flush();
    },
    onProgress: (record, fraction) => terminal.progress(`searching ${record.name}`, fraction),
  };
}

async function search(kind: Kind, paths: string[], options: SearchOptions): Promise<void> {
  const preset = options.preset === undefined ? undefined : kind.presets[options.preset];
  const values = valuesOf(kind.options, givenValues(kind.options, options), preset);
  checkValues(kind.options, values);
  if (preset)
    terminal.note(`--preset ${options.preset} stands for ${spellOut(kind.options, preset)}`);
  const threads = options.threads ?? Math.min(USUAL_THREADS, availableParallelism());
  const { mode, inputs, fileColumn } = await openAll(paths, {
    mode: preset?.mode,
    drafts: kind.readsIndex,
    inflatesAhead: threads > 1,
    ...options,
    taggedCircles: 'circularIfTagged' in kind.options ? taggedCircles(values) : undefined,
  });
  const spec = settle(kind, values, mode);
  const layout = kind.layout(spec);
  const workers = new WorkerPool(threads);
  const host = { ...(await scopeOf(paths, options)), ...hostOf(workers) };
  try {
    // Only a row from one record is from one file.
    const columns = [...(layout.columns.includes('record') ? fileColumn : []), ...layout.columns];
    const count = await (options.format === 'svg'
      ? draw(spec, ({ visit, sketch }) =>
          kind.search(spec, inputs, { ...host, onRecord: visit }, sketch),
        )
      : report({ ...layout, columns }, options, (detail) =>
          kind.search(
            spec,
            inputs,
            { ...host, showsText: detail !== 'positions' },
            (record, hit, file) => withFile(kind.row(record, hit, detail, spec), file),
          ),
        ));
    const note = kind.closingNote(spec, count);
    if (note !== undefined) terminal.note(note);
  } finally {
    await workers.close();
  }
}

export function addSearch(pal: Command, kind: Kind): void {
  const threads = flagsOf({
    ...{ type: 'integer', flag: '--threads <n>', label: 'Threads', min: 1, max: MAX_THREADS },
    help: kind.divides
      ? `search on n threads, for the same output (default: the cores, up to ${USUAL_THREADS})`
      : `accepted as in the other searches, but ${kind.name} uses one thread`,
  });
  inputCommand(pal, `${kind.name} INPUT...`, kind.summary, [
    ...presetFlags(kind),
    ...tableFlags(kind.options),
    regionOption(kind.scope.region),
    regionsOption(kind.scope.regions),
    formatOption(kind.formats),
    ...threads,
  ])
    .description(kind.description)
    .addHelpText('after', presetHelp(kind) + examples(...kind.examples))
    .action((paths: string[], options: SearchOptions) => search(kind, paths, options));
}
