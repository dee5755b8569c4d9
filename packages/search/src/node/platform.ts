import { fileURLToPath } from 'node:url';
import { show } from '@pal/helpers';
import type { InputFile } from '@pal/pipeline';
import { drawDensity, drawHits } from '@pal/pipeline/picture';
import { contentFile } from '../core/content';
import type { Platform } from '../core/platform';
import { openFile } from './io/files';
import { gunzip } from './io/gunzip';
import { WorkerPool } from './threads/worker-pool';

/** A stream of a file has a `path` too, but it may be one of a part of that file. */
function fileOf(input: unknown, name: string): InputFile {
  const given = Object(input) as { path?: unknown };
  if (!('path' in given) || Symbol.asyncIterator in given || 'size' in given)
    return contentFile(input, name);
  const path = given.path instanceof URL ? fileURLToPath(given.path) : given.path;
  if (typeof path !== 'string')
    throw new TypeError(`path must be a string or a URL, got ${show(path)}`);
  return { path, open: () => openFile(path) };
}

export const NODE: Platform = {
  gunzip,
  fileOf,
  loadDrawing: async () => ({ drawDensity, drawHits }),
  startWorkers: (threads) => new WorkerPool(threads, new URL('./worker.js', import.meta.url)),
};
