import { ShapeRect, ShapeText, V } from 'nixie-ui';
import { Widget, type WidgetOptions } from 'nixie-ui/widgets';
import { accents } from '../../palette.js';

const MONTHS = [...'JFMAMJJASOND'];
const LINES = 5;
const MARGIN = { left: 48, top: 10, bottom: 24 };
const compact = new Intl.NumberFormat('en', { notation: 'compact', style: 'currency', currency: 'EUR' });

const sum = (values: number[]) => values.reduce((all, one) => all + one, 0);

/** The round number between grid lines. */
function stepFor(most: number): number {
  const rough = Math.max(most, 1) / (LINES - 1);
  const unit = 10 ** Math.floor(Math.log10(rough));
  return unit * ([1, 2, 2.5, 5].find((multiple) => multiple * unit >= rough) ?? 10);
}

/** Stacked bars, one for each month. It is a widget, so a box or a splitter gives it its size. */
export class Chart extends Widget {
  #months: number[][] = [];

  constructor(options?: WidgetOptions) {
    super({ role: 'img', ...options });
  }

  show(months: number[][]): void {
    this.#months = months;
    this.refresh();
  }

  protected override measure() {
    return V(240, 120);
  }

  protected override arrange(width: number, height: number): void {
    const { muted, divider, fontFamily } = this.theme;
    const font = { fontFamily, fontSize: 11, fill: muted };
    const step = stepFor(Math.max(0, ...this.#months.map(sum)));
    const floor = height - MARGIN.bottom;
    const yOf = (value: number) =>
      Math.round(floor - (value / (step * (LINES - 1))) * Math.max(0, floor - MARGIN.top));
    const plotWidth = Math.max(0, width - MARGIN.left);
    const pitch = plotWidth / MONTHS.length;
    this.clear();
    for (let line = 0; line < LINES; line++) {
      const y = yOf(line * step);
      this.push(
        new ShapeRect({ x: MARGIN.left, y, width: plotWidth, height: 1, fill: divider }),
        new ShapeText({
          ...font,
          y: y - 7,
          width: MARGIN.left - 8,
          align: 'right',
          text: compact.format(line * step),
        }),
      );
    }
    this.#months.forEach((parts, month) => {
      const left = MARGIN.left + month * pitch;
      this.push(
        new ShapeText({ ...font, x: left, y: floor + 8, width: pitch, align: 'center', text: MONTHS[month] }),
      );
      parts.forEach((value, part) => {
        const below = sum(parts.slice(0, part));
        const [top, bottom] = [yOf(below + value), yOf(below)];
        const bar = { x: Math.round(left + pitch * 0.18), width: Math.round(pitch * 0.64), radius: 2 };
        this.push(
          new ShapeRect({ ...bar, y: top, height: Math.max(0, bottom - top - 1), fill: accents[part] }),
        );
      });
    });
  }
}
