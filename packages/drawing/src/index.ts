export type { Color } from './base/colors';
export type { Panel, Shape } from './base/shape';
export { attributesOf, INHERITED } from './base/svg';
export { counted, grouped, type Unit } from './base/words';

export { describeDensity } from './map/density';
export type { MapFeature } from './map/features';
export { drawFeatureLegend, drawLegend } from './map/legend';
export { drawLine, LINE_MARGINS } from './map/line';
export { lookOf, type Look, type Measures } from './map/look';
export { drawRing } from './map/ring';
export { Tally, type Mark, type Track } from './map/tally';

export { fold, GAP, type Bond, type Room, type Stem, type Strand } from './stem/fold';
export { drawStem, keyOf, type Portrait } from './stem/portrait';
export { upright } from './stem/upright';

export { Figure, MOST_RECORDS, SHORT, type FeatureSource, type MapRecord } from './figure/figure';
export { portraitSvg } from './figure/page';
export { DensityPlot } from './figure/density-plot';
