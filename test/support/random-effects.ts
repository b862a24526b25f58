import { ShapeEllipse, ShapeGroup, type BlendMode, type Shape } from 'nixie-ui';
import type { Dice } from './dice.js';

export const BLEND_MODES = (
  'normal multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light ' +
  'difference exclusion hue saturation color luminosity'
).split(' ') as BlendMode[];

/** One to three functions. Without `spreading`, none is a blur or a shadow. */
export function randomFilter(dice: Dice, spreading = true): string {
  const length = (limit: number) => `${dice.pick([0, dice.float(-limit, limit)]).toFixed(1)}px`;
  const blur = () => `${dice.pick([0, 0.7, 2, 5, 14, 30])}px`;
  const recoloring = [
    () => `${dice.pick(['brightness', 'contrast', 'saturate'])}(${dice.float(0.3, 1.5).toFixed(2)})`,
    () => `${dice.pick(['grayscale', 'invert', 'opacity', 'sepia'])}(${dice.int(20, 100)}%)`,
    () => `hue-rotate(${dice.int(-360, 360)}deg)`,
  ];
  const blurring = [
    () => `blur(${blur()})`,
    () => `drop-shadow(${length(9)} ${length(50)} ${blur()} ${dice.pick(['#0008', 'red', ''])})`,
  ];
  return dice.times(1, 3, () => dice.pick(spreading && dice.chance(0.6) ? blurring : recoloring)()).join(' ');
}

const MOST_MASKS = 5;

/** Gives the shapes of a random scene effects, from a few clips and masks that they share. */
export class RandomEffects {
  /** The clips and masks, and the shapes inside them. */
  readonly parts: Shape[] = [];
  readonly #masks: Shape[] = [];
  readonly #dice: Dice;
  readonly #makeLeaf: () => Shape;

  constructor(dice: Dice, makeLeaf: () => Shape) {
    this.#dice = dice;
    this.#makeLeaf = makeLeaf;
  }

  /** Changes one effect of a shape. */
  change(shape: Shape): void {
    if (this.#masks.length < MOST_MASKS) this.#addMask();
    this.#changeWith(shape, this.#masks);
  }

  #changeWith(shape: Shape, masks: readonly Shape[]): void {
    const dice = this.#dice;
    const mask = dice.pick([...masks, null]);
    dice.pick<() => unknown>([
      () => (shape.clip = mask?.kind === 'path' || mask?.kind === 'group' ? mask : null),
      () => shape.set({ mask, maskMode: dice.pick(['alpha', 'luminance'] as const) }),
      () => (shape.blendMode = dice.pick(BLEND_MODES)),
      () => (shape.filter = dice.chance(0.8) ? randomFilter(dice) : null),
      () => (shape.isolate = dice.chance(0.5)),
      () => shape.reset('clip', 'mask', 'blendMode', 'filter'),
    ])();
  }

  /** It may use the earlier ones, and so never itself. */
  #addMask(): void {
    const dice = this.#dice;
    const oval = () =>
      new ShapeEllipse({ radiusX: dice.float(15, 60), radiusY: dice.float(15, 40), fill: '#fc8d' });
    const parts = dice.times(1, 3, (i) => (i === 0 ? oval() : this.#makeLeaf()));
    for (const part of parts) part.set({ x: dice.float(0, 40), y: dice.float(0, 30) });
    if (parts.length > 1) {
      const group = new ShapeGroup({ x: dice.float(-5, 5) });
      group.push(...parts);
      parts.unshift(group);
    }
    for (const part of parts) if (dice.chance(0.4)) this.#changeWith(part, this.#masks);
    this.#masks.push(parts[0]);
    this.parts.push(...parts);
  }
}
