/** Size against query time as SVG, on logarithmic axes, a panel for each text. */

export interface Panel {
  title: string;
  /** Times are nanoseconds a query. */
  points: { label: string; bits: number; random: number; dependent: number }[];
  /** The bits a symbol of forms that cannot be queried, by their names in `LINES`. */
  sizes: Record<string, number>;
}

const COLUMNS = 3;
const WIDTH = 270;
const HEIGHT = 210;
const LEFT = 60;
const TOP = 30;
const GAP = 20;
const ROW_HEIGHT = HEIGHT + 66;
const BITS = [0.25, 0.5, 1, 2, 4, 8, 16, 32, 64];
const MIN_BITS = 0.2;
const MAX_BITS = 200;
const TIMES = [10, 100, 1000];
const MIN_TIME = 2;
const MAX_TIME = 5000;
const GRAY = '#57606a';
const COLORS: Record<string, string> = { packed: '#0969da', paper: '#bc4c00', replay: '#1a7f37' };
/** Neighbors take turns above and below, so that their names stay apart. */
const NAMED_ABOVE = ['plain array', 'paper', 'replay'];
const LINES: Record<string, { legend: string; style: string }> = {
  entropy: { legend: 'zero-order entropy of the radii', style: 'stroke="#8c959f"' },
  gzip: { legend: 'gzip of the byte array', style: 'stroke="#bf8700" stroke-dasharray="6 3"' },
  Brotli: { legend: 'Brotli of the byte array', style: 'stroke="#8250df" stroke-dasharray="2 2"' },
};
/** Keeps a name legible where it crosses a line. */
const HALO = 'stroke="#fff" stroke-width="4" paint-order="stroke"';

const share = (value: number, min: number, max: number): number =>
  Math.log(value / min) / Math.log(max / min);
const xOf = (bits: number): number => Math.round(WIDTH * share(bits, MIN_BITS, MAX_BITS));
const yOf = (time: number): number => Math.round(HEIGHT * (1 - share(time, MIN_TIME, MAX_TIME)));

function label(x: number, y: number, text: string | number, attributes: string = ''): string {
  return `<text x="${x}" y="${y}" ${attributes}>${text}</text>`;
}

function dot(x: number, y: number, color: string, filled: boolean): string {
  return `<circle cx="${x}" cy="${y}" r="${filled ? 3 : 6}" stroke="${color}" stroke-width="1.5" fill="${filled ? color : '#fff'}"/>`;
}

function drawPoint({ label: name, bits, random, dependent }: Panel['points'][number]): string[] {
  const [x, low, high, color] = [xOf(bits), yOf(random), yOf(dependent), COLORS[name] ?? GRAY];
  const y = NAMED_ABOVE.includes(name) ? Math.min(low, high) - 12 : Math.max(low, high) + 20;
  return [
    `<path d="M${x} ${low}V${high}" stroke="${color}"/>`,
    dot(x, high, color, false),
    dot(x, low, color, true),
    label(x, y, name, `fill="${color}" ${HALO}`),
  ];
}

function drawAxes(hasTimes: boolean): string[] {
  const times = [
    ...TIMES.map((time) => label(-6, yOf(time) + 4, time, 'text-anchor="end"')),
    label(-HEIGHT / 2, -42, 'ns a query', 'transform="rotate(-90)"'),
  ];
  return [
    ...BITS.map((bits) => label(xOf(bits), HEIGHT + 15, bits, 'font-size="11"')),
    label(WIDTH / 2, HEIGHT + 31, 'bits a symbol'),
    ...TIMES.map((time) => `<path d="M0 ${yOf(time)}h${WIDTH}" stroke="#e4e8ec"/>`),
    ...(hasTimes ? times : []),
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="none" stroke="#afb8c1"/>`,
  ];
}

function drawPanel({ title, points, sizes }: Panel, place: number): string[] {
  return [
    '<g text-anchor="middle">',
    label(WIDTH / 2, -8, title, 'font-weight="bold"'),
    ...drawAxes(place % COLUMNS === 0),
    ...Object.entries(sizes).map(
      ([name, bits]) => `<path d="M${xOf(bits)} 0v${HEIGHT}" ${LINES[name].style}/>`,
    ),
    ...points.flatMap(drawPoint),
    '</g>',
  ];
}

function drawLegend(): string[] {
  return [
    dot(32, 36, GRAY, true),
    label(52, 40, 'independent random queries'),
    dot(32, 58, GRAY, false),
    label(52, 62, 'each query depends on the last'),
    label(20, 104, 'Sizes that cannot be queried:'),
    ...Object.values(LINES).flatMap(({ legend, style }, i) => [
      `<path d="M20 ${122 + 22 * i}h24" ${style}/>`,
      label(52, 126 + 22 * i, legend),
    ]),
  ];
}

export function plot(panels: Panel[]): string {
  const cells = [...panels.map(drawPanel), drawLegend()];
  const width = LEFT + COLUMNS * (WIDTH + GAP);
  const height = Math.ceil(cells.length / COLUMNS) * ROW_HEIGHT;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" font-family="sans-serif" font-size="12" fill="#1f2328">`,
    '<title>Size against query time</title>',
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...cells.flatMap((cell, place) => {
      const x = LEFT + (place % COLUMNS) * (WIDTH + GAP);
      const y = TOP + Math.floor(place / COLUMNS) * ROW_HEIGHT;
      return [`<g transform="translate(${x} ${y})">`, ...cell, '</g>'];
    }),
    '</svg>\n',
  ].join('\n');
}
