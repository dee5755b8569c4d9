import { middleOf, rounded, shape, type Panel, type Shape } from '../base/shape';

/** Turns each text a quarter to the right, about its middle. */
function withTextTurned(part: Shape): Shape {
  if (part.tag !== 'text') {
    const children = part.children.map((child) =>
      typeof child === 'string' ? child : withTextTurned(child),
    );
    return { ...part, children };
  }
  const transform = `rotate(90 ${middleOf(part).map(rounded).join(' ')})`;
  return { ...part, attributes: { ...part.attributes, transform } };
}

/** A stem stood on its left end, for a place that is too narrow for it. Its letters stay upright. */
export function upright({ width, height, shapes }: Panel): Panel {
  const transform = `translate(0 ${rounded(width)}) rotate(-90)`;
  return {
    width: height,
    height: width,
    shapes: [shape('g', { transform }, ...shapes.map(withTextTurned))],
  };
}
