import type { LayoutName } from '@pal/manacher-compact';

export const LAYOUTS: LayoutName[] = ['packed', 'replay', 'paper'];
export const LAYOUT_HEADINGS = LAYOUTS.map((layout) => `\`${layout}\``);

/** The most that a figure should be, for the layouts that have a target. */
export type Targets = Partial<Record<LayoutName, number>>;
