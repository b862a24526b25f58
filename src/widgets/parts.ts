import {
  ShapeGroup,
  ShapePath,
  ShapeRect,
  V,
  type Shape,
  type ShapeText,
  type TextAlign,
  type Vector,
} from '../index.js';
import { isRtl } from './inheritance.js';
import { STRENGTH, type Theme } from './theme.js';

/** What parts read of their widget. */
interface Look {
  readonly theme: Theme;
  readonly enabled: boolean;
  readonly hovered: boolean;
  readonly pressed: boolean;
  readonly focusVisible: boolean;
}

/** A rounded rectangle whose outline lies just inside a box, on whole pixels. */
export class Frame extends ShapeRect {
  constructor(thickness = 1) {
    super({ thickness, interactive: false });
  }

  fit(width: number, height: number, radius: number, x = 0, y = 0): void {
    const inset = this.thickness / 2;
    this.position = V(x + inset, y + inset);
    this.width = Math.max(0, width - this.thickness);
    this.height = Math.max(0, height - this.thickness);
    this.radius = Math.max(0, radius - inset);
  }
}

/** The tint over a control that is hovered or pressed. */
export class Tint extends Frame {
  constructor() {
    super(0);
  }

  follow({ theme, hovered, pressed }: Pick<Look, 'theme' | 'hovered' | 'pressed'>): void {
    this.visible = hovered || pressed;
    this.fill = theme.text;
    this.opacity = pressed ? STRENGTH.pressed : STRENGTH.hovered;
  }
}

/** The ring around the part of a control that has the keyboard. */
export class Ring extends Frame {
  constructor() {
    super(2);
  }

  follow({ theme, focusVisible }: Pick<Look, 'theme' | 'focusVisible'>): void {
    this.visible = focusVisible;
    this.stroke = theme.accent;
  }
}

/** The parts of a control, which are dimmed as one while it is disabled. */
export class Face extends ShapeGroup {
  constructor(...parts: Shape[]) {
    super({ cache: false, interactive: false });
    this.push(...parts);
  }

  follow({ enabled }: Pick<Look, 'enabled'>): void {
    this.opacity = enabled ? 1 : STRENGTH.disabled;
  }
}

const ICONS = {
  tick: 'M-4 0.25l2.75 2.75L4 -3',
  dash: 'M-4 0h8',
  down: 'M-4 -2l4 4l4 -4',
  up: 'M-4 2l4 -4l4 4',
  right: 'M-2 -4l4 4l-4 4',
  warning: 'M-6.25 0a6.25 6.25 0 0 0 12.5 0a6.25 6.25 0 0 0 -12.5 0M0 -3.25v3.5M0 3v.1',
};

/** A small mark about its origin. */
export function icon(name: keyof typeof ICONS): ShapePath {
  return new ShapePath({ data: ICONS[name], thickness: 1.75, lineCap: 'round', lineJoin: 'round' });
}

/** The theme's font, with lines a whole number of pixels high. */
export function fontOf({ fontFamily, fontSize: ordinary }: Theme, scale = 1) {
  const fontSize = ordinary * scale;
  return { fontFamily, fontSize, lineHeight: Math.max(1, Math.round(fontSize * 1.4)) / fontSize };
}

/** The size of a text that may be up to `maxWidth` wide. */
export function textSize(text: ShapeText, maxWidth = Infinity): Vector {
  const { width, height } = text.measure(maxWidth === Infinity ? null : Math.max(0, maxWidth));
  return V(Math.ceil(width), Math.round(height));
}

/** Fits a text to the width of a box, halfway down it. */
export function placeText(text: ShapeText, x: number, y: number, width: number, height: number): void {
  text.width = Math.max(0, width);
  text.position = V(x, y + Math.max(0, Math.round((height - textSize(text, width).y) / 2)));
}

/** The width of a text's longest word. */
export function longestWord(text: ShapeText): number {
  return Math.ceil(text.measure('min-content').width);
}

/** Where the layout runs from right to left, `'start'` is the right for text in any script. */
export function alignFor(align: TextAlign, rtl: boolean): TextAlign {
  if (!rtl) return align;
  return align === 'start' ? 'right' : align === 'end' ? 'left' : align;
}

/**
 * Call it on parts that have just been placed from left to right. If their widget runs the other way, it moves each
 * to its mirror image. A part without a `width` is taken to lie about its origin.
 */
export function mirror(widget: Shape, width: number, ...parts: Shape[]): void {
  const rtl = isRtl(widget);
  for (const part of parts) {
    if (rtl) part.x = width - part.x - Number(('width' in part && part.width) || 0);
    if (part.kind === 'text' && part.align !== 'center') part.align = alignFor('start', rtl);
  }
}
