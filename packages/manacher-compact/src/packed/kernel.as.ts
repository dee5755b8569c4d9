/** The vector instructions of the `packed` layout. Each function has a twin where it is called. */

export { mark } from './mark.as';
export { pack } from './pack-chunk.as';
export { measure, spell } from './short-radii.as';
export { sift } from './sieve.as';
