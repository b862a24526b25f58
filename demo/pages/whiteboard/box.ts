import { declareProperties, kinds, registerShape, ShapeGroup, ShapePath, ShapeText, V } from 'nixie-ui';
import type { ShapeGroupOptions } from 'nixie-ui';
import { fontFamily } from '../../palette.js';
import { INK, type Tint } from './style.js';

const PADDING = 12;
const NOTE_SHADOW = { color: '#252a3738', blur: 12, offset: V(0, 5) };

/** Each figure's path data at a size, and the share of its width and height that is left for words. */
const FIGURES = {
  Note: { room: 1, data: (w: number, h: number) => `M0 0H${w}V${h}H0z` },
  Rectangle: {
    room: 1,
    data(w: number, h: number) {
      const r = Math.min(12, w / 2, h / 2);
      const corner = (x: number, y: number) => `A${r} ${r} 0 0 1 ${x} ${y}`;
      return `M${r} 0H${w - r}${corner(w, r)}V${h - r}${corner(w - r, h)}H${r}${corner(0, h - r)}V${r}${corner(r, 0)}z`;
    },
  },
  Ellipse: {
    room: 0.85,
    data: (w: number, h: number) =>
      `M0 ${h / 2}a${w / 2} ${h / 2} 0 0 1 ${w} 0a${w / 2} ${h / 2} 0 0 1 ${-w} 0z`,
  },
  Diamond: {
    room: 0.7,
    data: (w: number, h: number) => `M${w / 2} 0L${w} ${h / 2}L${w / 2} ${h}L0 ${h / 2}z`,
  },
};

export type Figure = keyof typeof FIGURES;

/** A figure with words in its middle. As it is a panel with one text, the editor resizes it and edits the words. */
export class Box extends ShapeGroup {
  declare figure: Figure;
  readonly outline = new ShapePath({ strokeAlign: 'inside' });
  readonly caption = new ShapeText({ fontFamily, fontSize: 15, lineHeight: 1.3, align: 'center', fill: INK });

  static {
    const kind = kinds.oneOf(...Object.keys(FIGURES));
    declareProperties(this, {
      figure: { kind, default: 'Rectangle', changed: (box) => box.requestLayout() },
    });
    registerShape('box', this);
  }

  constructor(options?: ShapeGroupOptions & { figure?: Figure }) {
    super();
    this.push(this.outline, this.caption);
    this.on('layout', () => this.#arrange());
    this.set(options);
  }

  #arrange(): void {
    const { room, data } = FIGURES[this.figure];
    const width = this.width ?? 0;
    const textWidth = Math.max(1, width * room - 2 * PADDING);
    const textHeight = this.caption.set({ width: textWidth }).measure().height;
    // It grows to hold its words.
    const height = Math.max(this.height ?? 0, this.caption.text ? (textHeight + PADDING) / room : 0);
    this.height = height;
    this.caption.position = V((width - textWidth) / 2, (height - textHeight) / 2);
    // A panel clips at whole pixels, which would shave a line that lay on its edge.
    const inset = Math.min(1, this.outline.thickness, width / 2, height / 2);
    this.outline.set({ x: inset, y: inset, data: data(width - 2 * inset, height - 2 * inset) });
  }
}

export function createBox(figure: Figure, tint: Tint, options?: ShapeGroupOptions): Box {
  const isNote = figure === 'Note';
  const box = new Box({ figure, shadow: isNote ? NOTE_SHADOW : null, ...options });
  box.outline.set({ ...tint, thickness: isNote ? 0 : 2 });
  return box;
}
