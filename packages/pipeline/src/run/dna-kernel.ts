import { DnaIndex, type RepeatFilter } from '@pal/dna';
import { PLAN, type Kernel } from '@pal/driver';
import { CompactManacher, type CompactManacherData } from '@pal/manacher-compact';

/** The payload of any plan of a `DnaIndex`. One for aligned repeats has their kind and filter. */
interface DnaPayload {
  kind: 'repeats';
  filter: RepeatFilter;
  bases: CompactManacherData;
  spelling: Uint8Array | undefined;
  mask: Uint32Array | undefined;
}

/** Rebuilds the kernel of such a plan on another thread. */
export function dnaKernelFrom(payload: unknown): Kernel {
  const { kind, filter, bases, spelling, mask } = payload as DnaPayload;
  const dna = DnaIndex.fromIndex(CompactManacher.fromData(bases), { spelling });
  return dna[PLAN](kind, filter, mask).kernel;
}
