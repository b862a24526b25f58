import {
  ShapeGroup,
  ShapePath,
  toImageData,
  V,
  type BlendMode,
  type Shape,
  type ShapeOptions,
} from 'nixie-ui';
import { describe, expect, test } from 'vitest';
import { Dice } from '../../support/dice.js';
import { BLEND_MODES, randomFilter } from '../../support/random-effects.js';
import {
  drawn,
  expectSame,
  expectSameUpToEdges,
  openWindow,
  painters,
  pixelsOf,
} from '../../support/scene.js';
import { referencePixels } from './reference.js';

const COLORS = ['#e5484d', '#3e63dd', '#30a46c', '#ffc53d', '#8e4ec6b0', '#12a59480', '#222', '#eee'];

function group(options: ConstructorParameters<typeof ShapeGroup>[0], ...children: Shape[]): ShapeGroup {
  const made = new ShapeGroup(options);
  made.push(...children);
  return made;
}

const rect = (x: number, y: number, width: number, height: number, fill: string, options?: ShapeOptions) =>
  new ShapePath({ data: `M${x} ${y}h${width}v${height}h${-width}z`, fill, ...options });

/** On whole pixels, so that no anti-aliasing comes into it. */
const block = (dice: Dice, options?: ShapeOptions) =>
  rect(dice.int(0, 130), dice.int(0, 90), dice.int(30, 70), dice.int(30, 60), dice.pick(COLORS), options);

const blocks = (dice: Dice, count: number) => dice.times(count, count, () => block(dice));

function disc(dice: Dice): ShapePath {
  const r = dice.int(25, 60);
  const data = `M${-r} 0a${r} ${r} 0 1 1 ${2 * r} 0a${r} ${r} 0 1 1 ${-2 * r} 0`;
  return new ShapePath({ data, x: dice.float(50, 150), y: dice.float(40, 110), fill: dice.pick(COLORS) });
}

function star(dice: Dice): ShapePath {
  const data = 'M0-70L41 57L-67-22H67L-41 57z';
  const fillRule = dice.pick(['nonzero', 'evenodd'] as const);
  return new ShapePath({
    data,
    fillRule,
    x: 100,
    y: 75,
    rotation: dice.float(0, 6),
    scaleX: dice.float(0.8, 1.4),
  });
}

describe.each(painters)('on %s', (renderer) => {
  /** Compares the scenes of some seeds with the reference. */
  async function compare(
    seeds: number,
    build: (dice: Dice, seed: number) => Shape[],
    expectAlike: (actual: ImageData, expected: ImageData, what: string) => void,
  ): Promise<void> {
    const win = await openWindow({ renderer });
    for (let seed = 0; seed < seeds; seed++) {
      win.clear();
      win.push(...build(new Dice(seed), seed));
      expectAlike(pixelsOf(win), referencePixels(win), `seed ${seed}`);
    }
  }
  const within = (levels: number) => (actual: ImageData, expected: ImageData, what: string) =>
    expectSame(actual, expected, levels, what);

  test('clips: paths and groups, with fill rules, transforms and clips of their own', async () => {
    const clip = (dice: Dice): Shape =>
      dice.pick([
        () => star(dice).set({ thickness: 9, opacity: 0.2 }),
        () => group({ x: 3.5 }, disc(dice), disc(dice)),
        () => disc(dice).set({ clip: rect(-70, -15, 140, 40, 'transparent', { rotation: 0.4 }) }),
      ])() as Shape;
    await compare(
      9,
      (dice, seed) => {
        const cover = rect(0, 0, 200, 150, dice.pick(COLORS));
        const user: Shape = seed % 3 ? group(seed % 3 > 1 ? { width: 170, height: 120 } : {}, cover) : cover;
        user.set({ clip: clip(dice) as ShapePath, rotation: dice.pick([0, 0.2]) });
        return [group({ clip: seed % 2 ? disc(dice) : null }, user)];
      },
      (actual, expected) => expectSameUpToEdges(actual, expected),
    );
  });

  test('masks: by alpha and by luminance, shared, and masked themselves', async () => {
    const build = (dice: Dice, seed: number) => {
      const maskMode = seed % 2 ? 'luminance' : 'alpha';
      const mask = group({ x: 5, opacity: dice.pick([1, 0.7]) }, ...blocks(dice, 5));
      if (seed > 3) mask.children[4].set({ mask: group({}, ...blocks(dice, 4)), maskMode });
      return [
        group({ mask, maskMode }, ...blocks(dice, 5)),
        block(dice, { mask, maskMode, y: 9, opacity: 0.8 }),
      ];
    };
    await compare(8, build, within(3));
  });

  test('each blend mode, on shapes and on groups', async () => {
    const build = (dice: Dice, seed: number) => {
      const blendMode = BLEND_MODES[seed];
      return [
        ...blocks(dice, 6),
        block(dice, { blendMode }),
        group({ blendMode, opacity: 0.9 }, ...blocks(dice, 2)),
      ];
    };
    await compare(16, build, within(4));
  });

  test('a shape blends through groups, panels and clips, and no farther than one that isolates', async () => {
    const looks = [
      {},
      { cache: false },
      { width: 150, height: 110 },
      { width: 150, height: 110, background: '#fa08' },
      { width: 150, height: 110, background: '#fa0' },
      { clip: rect(30, 20, 130, 100, 'red') },
      { width: 150, height: 110, clip: rect(30, 20, 130, 100, 'red'), background: '#0af5' },
      { isolate: true },
      { isolate: true, width: 150, height: 110, background: '#0af5' },
      { opacity: 0.9 },
      { filter: 'brightness(1)' },
      { mask: rect(30, 20, 130, 100, 'red') },
      { blendMode: 'multiply' as BlendMode },
    ];
    const build = (dice: Dice, seed: number) => {
      const blending = () =>
        rect(20, 30, 150, 70, '#3e63dd', { blendMode: 'difference', y: dice.int(-20, 40) });
      const inner = group({ ...dice.pick(looks), x: 4 }, block(dice), blending(), block(dice));
      return [
        ...blocks(dice, 5),
        group({ ...looks[seed], y: 7 }, block(dice), blending(), inner),
        block(dice),
      ];
    };
    await compare(looks.length, build, within(3));
  });

  test('lists of colour filters', async () => {
    const build = (dice: Dice) => [group({ filter: randomFilter(dice, false) }, ...blocks(dice, 8))];
    await compare(16, build, within(4));
  });

  // Chromium rounds a blur's width to whole boxes, which puts one edge up to 6 levels from a Gaussian, and here
  // two blurred shapes overlap. The test across tiles holds the exact shape.
  test('blurs and shadows, before the clip, the mask and the opacity', async () => {
    const filters = [
      'blur(1.5px)',
      'blur(4px)',
      'blur(9px)',
      'blur(15px)',
      'blur(30px)',
      'drop-shadow(6px 9px red)',
      'drop-shadow(#00f8 -4.5px 7px 5px)',
      'drop-shadow(60px 0 8px black)',
      'drop-shadow(0 5px 28px green)',
      'sepia(1) drop-shadow(5px 5px 2px blue) blur(2px) drop-shadow(-9px 0 0 lime) opacity(0.9)',
      'drop-shadow(3.75px -6.25px 1.5px #0a06)',
    ];
    const build = (dice: Dice, seed: number) => {
      const filter = filters[seed];
      const limit = rect(20, 20, 150, 100, '#000c');
      return [
        group({ filter, [seed % 2 ? 'clip' : 'mask']: limit }, ...blocks(dice, 3)),
        block(dice, { filter, opacity: 0.6 }),
      ];
    };
    await compare(filters.length, build, within(12));
  });

  test.each([
    { scaleX: 2, scaleY: 2, rotation: 0.6 },
    { scaleX: 3, scaleY: 1 },
    { scaleX: 3, scaleY: 1, rotation: 0.6 },
    { skewX: 0.8, scaleY: -1.5 },
  ])('lengths are local, under %o', async (pose) => {
    const filter = 'blur(3px) drop-shadow(8px 4px 2px red)';
    const shape = rect(-15, -15, 30, 30, 'navy', { filter });
    const outer = group({ ...pose, x: 100, y: 75 }, shape);
    const win = await openWindow({ renderer }, outer);
    // The oracle filters at four times the size, and then transforms the result.
    const flat = new OffscreenCanvas(400, 400).getContext('2d', { willReadFrequently: true })!;
    Object.assign(flat, { filter: 'blur(12px) drop-shadow(32px 16px 8px red)', fillStyle: 'navy' });
    flat.fillRect(140, 140, 120, 120);
    const expected = drawn(win, (context) => {
      context.transform(...outer.matrix);
      context.drawImage(flat.canvas, -50, -50, 100, 100);
    });
    expectSame(pixelsOf(win), expected, 8);
  });

  test.each([1.3, 3, 10, 40])('a blur of %d is one smooth ramp across tiles', async (blur) => {
    // Tiles end at 384 in the group and at 512 in the window.
    const edges = [rect(-300, -300, 684, 700, 'black'), rect(384 + 400, -300, 700, 700, 'black')];
    const win = await openWindow(
      { renderer, width: 700, height: 4 },
      group({ filter: `blur(${blur}px)`, x: 128 }, ...edges),
    );
    const { data } = pixelsOf(win);
    const bell = (at: number) => Math.exp(-(((at - 512) / blur) ** 2) / 2) / blur / Math.sqrt(2 * Math.PI);
    let share = 0;
    for (let x = 0; x < 700; x++) {
      for (let tenth = 0; tenth < 10; tenth++) share += bell(x - 0.45 + tenth / 10) / 10;
      expect(Math.abs(data[4 * x] - 255 * share), `at ${x}`).toBeLessThan(4);
    }
  });
});

test('an export shows what the window does, for a group and for a single shape', async () => {
  const dice = new Dice(3);
  const effects = () => ({
    filter: 'drop-shadow(9px 9px 3px red)',
    clip: disc(dice),
    mask: block(dice),
    opacity: 0.8,
  });
  const area = { min: V(0, 0), max: V(200, 150) };
  for (const shape of [
    rect(40, 30, 90, 70, 'navy', effects()),
    group(effects(), ...blocks(dice, 6)),
    group({ ...effects(), width: 120, height: 90, radius: 20, background: 'gold' }, block(dice)),
    group({ clip: disc(dice) }, block(dice), rect(0, 0, 200, 150, 'teal', { blendMode: 'difference' })),
  ]) {
    const win = await openWindow({ renderer: 'canvas', background: 'pink' }, shape);
    expectSame(toImageData(shape, { area, background: 'pink' }), pixelsOf(win));
    expectSame(toImageData(win), pixelsOf(win));
  }
});

test("nothing rests on the canvas's own filter", async () => {
  const blurred = () => toImageData(rect(0, 0, 20, 20, 'red', { filter: 'hue-rotate(90deg) blur(3px)' }));
  const expected = blurred();
  const { prototype } = OffscreenCanvasRenderingContext2D;
  const native = Object.getOwnPropertyDescriptor(prototype, 'filter');
  Reflect.deleteProperty(prototype, 'filter');
  try {
    expectSame(blurred(), expected, 0);
  } finally {
    if (native) Object.defineProperty(prototype, 'filter', native);
  }
  expect([expected.width, expected.height]).toEqual([38, 38]);
});
