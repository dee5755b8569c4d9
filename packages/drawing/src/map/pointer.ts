import { rounded, shape, type Point, type Shape } from '../base/shape';

export const POINTER = 8;

/** A triangle whose tip is at a point. It points up, and then turns clockwise by some degrees. */
export function drawPointer([x, y]: Point, degrees: number): Shape {
  return shape('path', {
    class: 'pointer',
    d: `M0 0l${POINTER / 2} ${POINTER}h${-POINTER}Z`,
    transform: `translate(${rounded(x)} ${rounded(y)}) rotate(${rounded(degrees)})`,
    fill: 'warm',
  });
}
