/** A figure of the hits in each window of some records, in memory that grows with neither. */
import { stacked, type Panel } from '../base/shape';
import { toSvg } from '../base/svg';
import { counted, sized, type Unit } from '../base/words';
import { Bars, drawBars, type Bar } from '../map/bars';
import { MOST_RECORDS } from './figure';
import { drawHeading, drawNote, extentOf, GAP, NAME, TITLE, WIDTH } from './page';

/** The height of the bars, for a lone record and for one of several. */
const HEIGHT = { lone: 160, several: 64 };

interface Plotted {
  name: string;
  bars: Bars;
}

function lengthOf({ bars: { view } }: Plotted): number {
  return view.end - view.start;
}

export class DensityPlot {
  readonly #windowLength: number;
  readonly #records: Plotted[] = [];
  #hits = 0;
  #dropped = 0;

  constructor(windowLength: number) {
    this.#windowLength = windowLength;
  }

  /** Windows come in order, record by record. */
  add(name: string, window: Bar): void {
    const last = this.#records.at(-1);
    if (last?.name !== name || window.start < last.bars.view.end) {
      this.#trim();
      this.#records.push({ name, bars: new Bars(this.#windowLength) });
    }
    this.#records[this.#records.length - 1].bars.add(window);
    this.#hits += window.hits;
  }

  /** The text of the file, and what it says of records that are left out. */
  finish(title: string, unit: Unit): { svg: string; omission: string | undefined } {
    this.#trim();
    const others = counted(this.#dropped, 'other');
    const omission =
      this.#dropped > 0
        ? `only the ${MOST_RECORDS} longest records are drawn, and not the ${others}`
        : undefined;
    const bars = this.#records.flatMap(({ bars }) => bars.list);
    const peak = bars.reduce((most, { hits, expected = 0 }) => Math.max(most, hits, expected), 1);
    const legend = [
      `Bars: the hits that start in each window of ${sized(this.#windowLength, unit)}.`,
    ];
    if (bars[0]?.expected !== undefined) legend.push('Line: the mean of the shuffles.');
    const panels = [
      drawHeading(title, this.#hits === 0 ? 'No hits' : counted(this.#hits, 'hit'), TITLE),
      ...(omission ? [drawNote(`O${omission.slice(1)}.`)] : []),
      ...this.#records.map((record) => this.#draw(record, peak, unit)),
      drawNote(legend.join(' ')),
    ];
    return { svg: toSvg(stacked(panels, WIDTH, GAP), title), omission };
  }

  /** All records share the `peak`, so that their bars can be compared. */
  #draw({ name, bars }: Plotted, peak: number, unit: Unit): Panel {
    const isLone = this.#records.length === 1;
    const remarks = [extentOf(bars.view, unit), ...(isLone ? [] : [counted(bars.hits, 'hit')])];
    const height = isLone ? HEIGHT.lone : HEIGHT.several;
    const panels = [
      drawHeading(name, remarks.join(', '), NAME),
      drawBars(bars, { width: WIDTH, height, peak, unit }),
    ];
    if (bars.step > this.#windowLength)
      panels.push(drawNote(`Each bar is the highest of the windows in ${sized(bars.step, unit)}.`));
    return stacked(panels, WIDTH, 0);
  }

  /** Of one record too many, drops the shortest, or the last of those. */
  #trim(): void {
    if (this.#records.length <= MOST_RECORDS) return;
    const lengths = this.#records.map(lengthOf);
    this.#records.splice(lengths.lastIndexOf(Math.min(...lengths)), 1);
    this.#dropped++;
  }
}
