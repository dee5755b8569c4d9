/** An entry of its own, so that the command loads the drawing libraries only for `--format svg`. */
export { drawDensity } from './density';
export { glyphAt } from './glyph';
export { MapFeatures } from './map-features';
export { drawHits } from './picture';
export { diagramOf, unitOf } from './diagram';
