/** An entry of its own, so that the command loads the drawing libraries only for `--format svg`. */
export { findArtist, runsArtist, type Artist } from './artists';
export { glyphAt } from './glyph';
