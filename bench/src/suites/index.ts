export { bits } from './bits';
export { build } from './build';
export { command } from './command';
export { files } from './files';
export { radius } from './radius';
export { ranges } from './ranges';
export { scaling } from './scaling';
export { search } from './search';
