/** Size against query time as SVG, on logarithmic axes, a panel for each text. */

export interface Panel {
  title: string;
  /** Times are nanoseconds a query. */
  points: { label: string; bits: number; random: number; dependent: number }[];
}

const WIDTH = 270;
const HEIGHT = 230;
const LEFT = 60;
const TOP = 56;
const GAP = 20;
const BITS = [1, 2, 4, 8, 16, 32, 64, 128];
const TIMES = [10, 100, 1000];
const MIN_TIME = 5;
const MAX_TIME = 3000;
const COLORS = ['#57606a', '#57606a', '#0969da', '#bc4c00'];

const xOf = (bits: number): number => Math.round((Math.log2(bits) / Math.log2(150)) * WIDTH);
const yOf = (time: number): number =>
  Math.round(HEIGHT * (1 - Math.log(time / MIN_TIME) / Math.log(MAX_TIME / MIN_TIME)));

function label(x: number, y: number, text: string | number, attributes: string = ''): string {
  return `<text x="${x}" y="${y}" ${attributes}>${text}</text>`;
}

function dot(x: number, y: number, color: string, filled: boolean): string {
  return `<circle cx="${x}" cy="${y}" r="${filled ? 3 : 6}" stroke="${color}" stroke-width="1.5" fill="${filled ? color : '#fff'}"/>`;
}

function drawPanel({ title, points }: Panel, place: number): string[] {
  return [
    `<g transform="translate(${LEFT + place * (WIDTH + GAP)} ${TOP})" text-anchor="middle">`,
    label(WIDTH / 2, -8, title, 'font-weight="bold"'),
    ...BITS.map((bits) => label(xOf(bits), HEIGHT + 16, bits)),
    ...TIMES.map((time) => `<path d="M0 ${yOf(time)}h${WIDTH}" stroke="#e4e8ec"/>`),
    ...TIMES.map((time) => (place > 0 ? '' : label(-6, yOf(time) + 4, time, 'text-anchor="end"'))),
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="none" stroke="#afb8c1"/>`,
    ...points.flatMap(({ label: name, bits, random, dependent }, i) => {
      const [x, low, high, color] = [xOf(bits), yOf(random), yOf(dependent), COLORS[i]];
      // Neighbors take turns above and below, so that their names stay apart.
      const isAbove = name === 'paper' || name === 'plain array';
      return [
        `<path d="M${x} ${low}V${high}" stroke="${color}"/>`,
        dot(x, high, color, false),
        dot(x, low, color, true),
        label(
          x,
          isAbove ? Math.min(low, high) - 12 : Math.max(low, high) + 20,
          name,
          `fill="${color}"`,
        ),
      ];
    }),
    '</g>',
  ];
}

export function plot(panels: Panel[]): string {
  const width = LEFT + panels.length * (WIDTH + GAP);
  const height = TOP + HEIGHT + 46;
  const sideways = `text-anchor="middle" transform="rotate(-90)"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" font-family="sans-serif" font-size="12" fill="#1f2328">`,
    '<title>Size against query time</title>',
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    dot(LEFT + 4, 16, COLORS[0], true),
    label(LEFT + 14, 20, 'independent random queries'),
    dot(LEFT + 214, 16, COLORS[0], false),
    label(LEFT + 224, 20, 'each query depends on the last'),
    label(-TOP - HEIGHT / 2, 16, 'ns a query', sideways),
    label(width / 2, height - 10, 'bits a symbol', 'text-anchor="middle"'),
    ...panels.flatMap(drawPanel).filter(Boolean),
    '</svg>\n',
  ].join('\n');
}
