/** The symbols `[start, end)`. */
export interface Span {
  start: number;
  end: number;
}
