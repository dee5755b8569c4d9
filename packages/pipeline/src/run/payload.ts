/** Makes a kernel again in another thread, from the `payload` of its plan. */
import { DnaIndex, type RepeatFilter } from '@pal/dna';
import { PLAN, type Kernel } from '@pal/driver';
import { CompactManacher, type CompactManacherData } from '@pal/manacher-compact';
import { dividedKernel } from '../kinds/runs/kernel';
import type { RunsPayload } from '../kinds/runs/plan';

/** That of any search of a `DnaIndex`. One for aligned repeats has their kind and filter. */
interface DnaPayload {
  kind: 'repeats';
  filter: RepeatFilter;
  bases: CompactManacherData;
  spelling: Uint8Array | undefined;
  mask: Uint32Array | undefined;
}

export function kernelFrom(given: unknown): Kernel {
  const payload = given as DnaPayload | RunsPayload;
  if (payload.kind === 'runs') return dividedKernel(payload.text, payload.query);
  const { kind, filter, bases, spelling, mask } = payload;
  return DnaIndex.fromIndex(CompactManacher.fromData(bases), { spelling })[PLAN](kind, filter, mask)
    .kernel;
}
