export type { Color } from './base/colors';
export type { Panel, Shape } from './base/shape';
export { attributesOf, INHERITED } from './base/svg';
export { counted, grouped, type Unit } from './base/words';

export type { Bar } from './map/bars';
export { Bars, drawBars } from './map/bars';
export { describeDensity } from './map/density';
export type { MapFeature } from './map/features';
export { drawFeatureLegend, drawLegend } from './map/legend';
export { drawLine, LINE_MARGINS } from './map/line';
export { scalesOf, type Scales, type Measures } from './map/scales';
export { drawRing } from './map/ring';
export { TrackBuilder, type Mark, type Track } from './map/track';

export { fold, GAP, type Bond, type FoldLimits, type Stem, type Strand } from './stem/fold';
export { drawStem, keyOf, type StemDiagram } from './stem/diagram';
export { upright } from './stem/upright';

export { Figure, MOST_RECORDS, SHORT, type FeatureSource, type MapRecord } from './figure/figure';
export { stemSvg } from './figure/page';
export { DensityPlot } from './figure/density-plot';
