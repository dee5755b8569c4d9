import type { Mode } from './modes';

/** A search as plain data: the values of its options, checked once, and what follows from them. */
export interface Spec {
  kind: string;
  mode: Mode;
}
