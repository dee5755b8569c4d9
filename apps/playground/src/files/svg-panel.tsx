/** Shows the shapes that `--format svg` writes, in the colors of the page. */
import { attributesOf, INHERITED, type Color, type Panel, type Shape } from '@pal/drawing';
import { h, type ComponentProps, type VNode } from 'preact';

/** A click further than this from any hit chooses none. */
const REACH = 24;

type Extras = (id: number) => object;

function paint(color: Color): string {
  return `var(--${color})`;
}

function nodeOf(shape: Shape | string, extras: Extras | undefined): VNode | string {
  if (typeof shape === 'string') return shape;
  const id = shape.attributes['data-id'];
  const attributes = {
    ...Object.fromEntries(attributesOf(shape, paint)),
    ...(typeof id === 'number' && extras?.(id)),
  };
  return h(shape.tag, attributes, ...shape.children.map((child) => nodeOf(child, extras)));
}

interface SvgPanelProps extends ComponentProps<'svg'> {
  panel: Panel;
  /** More attributes for the shape of each hit. */
  extras?: Extras;
}

export function SvgPanel({ panel, extras, children, ...attributes }: SvgPanelProps): VNode {
  const { width, height, shapes } = panel;
  return (
    <svg
      data-drawn
      viewBox={`0 0 ${width} ${height}`}
      {...{ width, height }}
      {...Object.fromEntries(attributesOf({ attributes: INHERITED }, paint))}
      {...attributes}
    >
      {shapes.map((shape) => nodeOf(shape, extras))}
      {children}
    </svg>
  );
}

/** The id of the hit under a pointer. Most are thinner than a finger, so one beside it counts too. */
export function hitNear({ currentTarget, clientX: x, clientY: y }: MouseEvent): number | undefined {
  const idOf = (element: Element | null): number | undefined => {
    const id = element?.closest('[data-id]')?.getAttribute('data-id');
    return id ? Number(id) : undefined;
  };
  let [nearest, least] = [document.elementFromPoint(x, y), REACH];
  if (idOf(nearest) !== undefined) return idOf(nearest);
  for (const part of (currentTarget as Element).querySelectorAll('[data-id] path')) {
    const { left, right, top, bottom, width, height } = part.getBoundingClientRect();
    // The box of a broad ribbon says little about where the ribbon is.
    if (Math.min(width, height) > 2 * REACH) continue;
    const distance = Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
    if (distance < least) [nearest, least] = [part, distance];
  }
  return idOf(nearest);
}
