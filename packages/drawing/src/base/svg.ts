/** Writes shapes as a file with no script, style sheet or link, which any editor can open. */
import { COLORS, type Color } from './colors';
import { box, FONT_SIZE, moved, SANS, shape, type Panel, type Shape } from './shape';

const MARGIN = 16;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** Markup, and what XML cannot hold at all. */
const UNSAFE = /[&<>"\p{Cc}\p{Cs}\ufffe\uffff]/gu;

/** What the outermost element of a drawing hands down. */
export const INHERITED = { 'font-family': SANS, 'font-size': FONT_SIZE, fill: 'ink' } as const;

function escape(text: string): string {
  return text.replace(UNSAFE, (character) => ENTITIES[character] ?? '\ufffd');
}

/** The attributes that a shape has, with the value that `paint` gives for each color. */
export function attributesOf(
  { attributes }: Pick<Shape, 'attributes'>,
  paint: (color: Color) => string,
): [name: string, value: string][] {
  return Object.entries(attributes).flatMap(([name, value]) => {
    if (value === undefined) return [];
    const isColor = (name === 'fill' || name === 'stroke') && value !== 'none';
    return [[name, isColor ? paint(value as Color) : `${value}`]];
  });
}

function markupOf(node: Shape | string): string {
  if (typeof node === 'string') return escape(node);
  const { tag, children } = node;
  const attributes = attributesOf(node, (color) => COLORS[color])
    .map(([name, value]) => ` ${name}="${escape(value)}"`)
    .join('');
  if (children.length === 0) return `<${tag}${attributes}/>\n`;
  const lineEnd = typeof children[0] === 'string' ? '' : '\n';
  return `<${tag}${attributes}>${lineEnd}${children.map(markupOf).join('')}</${tag}>\n`;
}

export function toSvg(panel: Panel, title: string): string {
  const [width, height] = [panel.width, panel.height].map((size) => Math.ceil(size) + 2 * MARGIN);
  const xmlns = 'http://www.w3.org/2000/svg';
  return markupOf(
    shape(
      'svg',
      { xmlns, width, height, viewBox: `0 0 ${width} ${height}`, role: 'img', ...INHERITED },
      shape('title', {}, title),
      box([0, 0], width, height, { fill: 'paper' }),
      moved(panel.shapes, [MARGIN, MARGIN]),
    ),
  );
}
