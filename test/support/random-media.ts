import {
  ImageTexture,
  ShapeImage,
  ShapeRaster,
  ShapeText,
  V,
  type Bounds,
  type Paint,
  type TextSpan,
} from 'nixie-ui';
import type { Dice } from './dice.js';

export const COLORS = ['crimson', '#0a7', '#26c8', 'gold', 0x5522aa, 'rgb(0 0 0 / 40%)', 'hsl(20 90% 55%)'];
const WORDS = [
  'Nixie',
  'fjord',
  'Ågypt',
  'a',
  'antidisestablishment',
  '3.14',
  'שלום',
  '漢字',
  '👍🏽',
  '\n',
  '\t',
];
const PATHS = [null, 'M0 30Q40 -30 90 30', 'M0 0A20 20 0 1 1 0 1z'];

/** The texts, images, rasters and textures of a random scene. */
export class RandomMedia {
  readonly #dice: Dice;
  readonly #paint: () => Paint;
  /** Shown by images and textures, and drawn on meanwhile. */
  readonly #shared = new ShapeRaster({ width: 16, height: 12 });
  readonly #still;

  constructor(dice: Dice, paint: () => Paint) {
    this.#dice = dice;
    this.#paint = paint;
    this.#still = this.#noise(9, 7);
    this.#shared.upload(this.#noise(16, 12));
  }

  text(): ShapeText {
    return new ShapeText({ text: this.#words(), fill: this.#paint() });
  }

  image(): ShapeImage {
    return new ShapeImage({ source: this.#source(), width: this.#dice.float(5, 60) });
  }

  raster(): ShapeRaster {
    const raster = new ShapeRaster({ width: this.#dice.int(1, 50), height: this.#dice.int(1, 40) });
    raster.fill(this.#dice.pick(COLORS));
    return raster;
  }

  texture(): ImageTexture {
    const dice = this.#dice;
    const transform = dice.pick([{}, { x: 3.5, rotation: dice.float(-1, 1), scaleX: dice.float(0.5, 3) }]);
    const [repeat, smooth] = [dice.chance(0.5), dice.chance(0.7)];
    return new ImageTexture({ source: this.#source(), repeat, smooth, transform });
  }

  drawOnShared(): void {
    this.#drawOn(this.#shared);
  }

  restyle(shape: ShapeText | ShapeImage | ShapeRaster): void {
    const dice = this.#dice;
    if (shape.kind === 'text') this.#restyleText(shape);
    else if (dice.chance(0.2)) shape.smooth = !shape.smooth;
    else if (shape.kind === 'image') this.#restyleImage(shape);
    else if (dice.chance(0.15)) shape.set({ width: dice.int(0, 50), height: dice.int(1, 40) });
    else this.#drawOn(shape);
  }

  #restyleText(text: ShapeText): void {
    const dice = this.#dice;
    dice.pick([
      () => (text.text = this.#words()),
      () => (text.fill = this.#paint()),
      () => (text.fontSize = dice.pick([7, 13.5, 16, 30])),
      () => text.set({ fontFamily: dice.pick(['serif', 'monospace']), fontWeight: dice.pick([400, 700]) }),
      () => text.set({ fontStyle: dice.pick(['normal', 'italic'] as const), underline: dice.chance(0.5) }),
      () => text.set({ width: dice.pick([null, dice.float(0, 120)]), maxLines: dice.pick([null, 1, 2]) }),
      () => (text.align = dice.pick(['start', 'center', 'right', 'justify'] as const)),
      () => (text.spans = dice.times(1, 3, () => this.#span())),
      () => text.set({ letterSpacing: dice.pick([0, 3.3, -2]), strikethrough: dice.chance(0.3) }),
      () => text.set({ stroke: this.#paint(), thickness: dice.pick([0, 1, 4]) }),
      () => (text.shadow = dice.pick([null, { blur: dice.float(0, 9), offset: V(4, -6) }])),
      () =>
        text.set({
          height: dice.pick([null, 9, 70]),
          verticalAlign: dice.pick(['middle', 'bottom'] as const),
        }),
      () => text.set({ path: dice.pick(PATHS), pathOffset: dice.float(-20, 40) }),
      () => text.set({ lineHeight: dice.pick([0.6, 1.5]), direction: dice.pick(['auto', 'rtl'] as const) }),
    ])();
  }

  #span(): TextSpan {
    const dice = this.#dice;
    const look = dice.pick([{}, { fontSize: 26 }, { baselineShift: 9, underline: true }, { thickness: 2 }]);
    return { ...look, text: this.#words(), fill: dice.chance(0.5) ? this.#paint() : null };
  }

  #restyleImage(image: ShapeImage): void {
    const dice = this.#dice;
    dice.pick([
      () => (image.source = dice.chance(0.9) ? this.#source() : null),
      () => image.set({ width: dice.pick([null, dice.float(0, 70)]), height: dice.pick([null, 33.3]) }),
      () => (image.fit = dice.pick(['fill', 'contain', 'cover', 'none', 'scale-down'] as const)),
      () => (image.crop = dice.chance(0.7) ? this.#area(9) : null),
    ])();
  }

  #drawOn(raster: ShapeRaster): void {
    const dice = this.#dice;
    const area = this.#area(raster.width);
    const [x, y] = [Math.round(area.min.x), Math.round(area.min.y)];
    const stripe = (context: CanvasRenderingContext2D) => {
      context.rotate(0.4);
      context.fillRect(x, 0, 3, 50);
    };
    dice.pick([
      () => raster.fill(dice.pick(COLORS), area),
      () => raster.clear(area),
      () => raster.draw(stripe, dice.pick([area, undefined])),
      () => raster.upload(this.#noise(5, 4), x, y, dice.pick(['replace', 'blend'] as const)),
    ])();
  }

  #area(within: number): Bounds {
    const [x, y] = [this.#dice.float(-2, within), this.#dice.float(-2, within / 2)];
    return { min: V(x, y), max: V(x + this.#dice.float(1, 9), y + this.#dice.float(1, 9)) };
  }

  #words(): string {
    return this.#dice.times(0, 5, () => this.#dice.pick(WORDS)).join(' ');
  }

  #source() {
    return this.#dice.chance(0.5) ? this.#shared : this.#still;
  }

  #noise(width: number, height: number) {
    const level = (i: number) => (i % 4 < 3 ? this.#dice.int(0, 255) : this.#dice.pick([255, 255, 120, 0]));
    return {
      width,
      height,
      data: Uint8ClampedArray.from({ length: 4 * width * height }, (_, i) => level(i)),
    };
  }
}
