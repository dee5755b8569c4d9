export { decodeText, sniffUtf16, type DecodedText, type DecodeOptions } from './decode';
export { foldLetter } from './fold';
export { normalizeText } from './normalize';
export { SymbolText, type Place, type SymbolTextOptions } from './symbol-text';
