/** An entry of its own, so that the command loads the drawing libraries only for `--format svg`. */
export { artistOf, type Artist } from './artists';
export { glyphAt } from './glyph';
export { Picture, type Sketch } from './picture';
export { portray, unitOf } from './portrait';
