/** Opens the page's input as the command opens a file. */
import { featuresToRead, isSequenceMode, openInput, taggedCircles } from '@pal/pipeline';
import type { AnyValues, Input, Mode, RawInput } from '@pal/pipeline';
import { blobInput, gunzip } from '@pal/search/internal';
import type { Reporter } from './reporter';
import type { OpenRequest } from './requests';

function reading(file: File, { progress }: Reporter): RawInput {
  return blobInput(file, (fraction) => progress({ task: 'Reading', fraction }));
}

async function read(request: OpenRequest, reporter: Reporter): Promise<Input> {
  const { file, source, mode, layout, encoding, eachLine } = request;
  const values = request.values as AnyValues;
  const { note, progress } = reporter;
  const input = await openInput(reading(file, reporter), {
    ...{ mode, layout, encoding, eachLine, gunzip, note },
    source: source && [reading(source, reporter)],
    masks: true,
    taggedCircles: taggedCircles(values),
    features: featuresToRead(values),
    onProgress: (name, fraction) =>
      fraction < 1 && progress({ task: `Indexing ${name}`, fraction }),
  });
  return { ...input, path: file.name };
}

/** What would be taken for prose in a file is bare bases if it is pasted. */
async function modeOf(request: OpenRequest, reporter: Reporter): Promise<Mode | undefined> {
  if (request.mode !== undefined || !request.isPasted) return request.mode;
  const { mode } = await read(request, { ...reporter, note: () => {} });
  return isSequenceMode(mode) ? undefined : 'dna';
}

export async function openRequested(request: OpenRequest, reporter: Reporter): Promise<Input> {
  return read({ ...request, mode: await modeOf(request, reporter) }, reporter);
}
