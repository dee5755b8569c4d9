/** Makes a kernel again in another thread, from the `cargo` of its plan. */
import { DnaIndex, type RepeatFilter } from '@pal/dna';
import { PLAN, type Kernel } from '@pal/driver';
import { CompactManacher, type CompactManacherData } from '@pal/manacher-compact';
import { dividedKernel } from '../kinds/runs/kernel';
import type { RunsCargo } from '../kinds/runs/plan';

/** That of any search of a `DnaIndex`. One for aligned repeats has their kind and filter. */
interface DnaCargo {
  kind: 'repeats';
  filter: RepeatFilter;
  bases: CompactManacherData;
  spelling: Uint8Array | undefined;
}

export function kernelFrom(given: unknown): Kernel {
  const cargo = given as DnaCargo | RunsCargo;
  if (cargo.kind === 'runs') return dividedKernel(cargo.text, cargo.query);
  const { kind, filter, bases, spelling } = cargo;
  return DnaIndex.fromIndex(CompactManacher.fromData(bases), { spelling })[PLAN](kind, filter)
    .kernel;
}
