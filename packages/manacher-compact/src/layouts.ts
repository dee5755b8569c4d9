/** The layouts by name: how each is built, and rebuilt from its data. */
import { stage, type Progress, type SymbolReader } from '@pal/helpers';
import type { LayoutName } from './base/layout';
import { PackedLayout, type PackedIndexData } from './packed/packed-layout';
import { buildPaper } from './paper/build';
import { PaperLayout, type PaperIndexData } from './paper/paper-layout';
import { ReplayLayout, type ReplayIndexData } from './replay/replay-layout';

export const LAYOUTS: readonly LayoutName[] = ['packed', 'paper', 'replay'];
/** The share of a `paper` build that goes to the `packed` index that it starts from. */
const PACKED_SHARE = 0.05;

export type AnyLayout = PackedLayout | PaperLayout | ReplayLayout;

/** An index as plain data. */
export type CompactManacherData = PackedIndexData | PaperIndexData | ReplayIndexData;

export function buildLayout(name: LayoutName, text: SymbolReader, progress: Progress): AnyLayout {
  if (name === 'packed') return PackedLayout.build(text, progress);
  if (name === 'replay') return ReplayLayout.build(text, progress);
  const packed = PackedLayout.build(text, stage(progress, 0, PACKED_SHARE));
  return buildPaper(packed, stage(progress, PACKED_SHARE, 1));
}

export function layoutOf(data: CompactManacherData): AnyLayout {
  if (data.layout === 'replay') return ReplayLayout.fromData(data);
  return data.layout === 'packed' ? PackedLayout.fromData(data) : PaperLayout.fromData(data);
}
