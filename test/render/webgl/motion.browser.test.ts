import { P, ShapeGroup, ShapePath, ShapeText, type Shape, type Window } from 'nixie-ui';
import { describe, expect, test } from 'vitest';
import { asGestureStep } from '../../../src/scene/motion.js';
import {
  expectFresh,
  expectSame,
  expectSameUpToEdges,
  freshPixels,
  openWindow,
  pixelAt,
  pixelsOf,
} from '../../support/scene.js';
import { during, watchCanvas, watchGl } from './support.js';

const renderer = 'webgl';
const ICON = 'M12 2a10 10 0 1 0 10 10M8 14s1.5 2 4 2 4-2 4-2M9 9h.01M15 9h.01';
const LABELS = ['Quarterly report', 'مرحبا بالعالم', '東京都の天気', 'नमस्ते 👋'];

function groupOf(...shapes: Shape[]): ShapeGroup {
  const group = new ShapeGroup({ x: 20, y: 10 });
  group.push(...shapes);
  return group;
}

const labels = () => LABELS.map((text, i) => new ShapeText({ text, fontSize: 14, y: 18 * i }));
const icon = () => new ShapePath({ data: ICON, thickness: 2, lineCap: 'round', x: 100, y: 30 });
const flower = (count: number) =>
  Array.from({ length: count }, (_, i) => {
    const angle = (2 * Math.PI * i) / count;
    const radius = 45 + 15 * Math.sin(9 * angle);
    return P(radius * Math.cos(angle), radius * Math.sin(angle));
  });

/** How steeply the ink changes from pixel to pixel, which any blur lessens. */
function sharpness({ data }: ImageData): number {
  let sum = 0;
  for (let i = 4; i < data.length; i += 4) sum += (data[i] - data[i - 4]) ** 2;
  return sum;
}

const onCanvas = (win: Window) => freshPixels(win, { renderer: 'canvas' });

describe('on webgl', () => {
  test.each([
    ['a filled and stroked outline', () => ({ points: flower(1500), fill: 'gold', thickness: 2 })],
    ['a hairline', () => ({ points: flower(1500), thickness: 0.3 })],
    ['a stroke that does not scale', () => ({ points: flower(1500), thickness: 3, strokeScales: false })],
    ['a long open line', () => ({ points: flower(1500), thickness: 2, open: true })],
    [
      'a faded arrow',
      () => ({ points: flower(120), thickness: 2, open: true, endArrow: 'triangle' as const, opacity: 0.5 }),
    ],
  ])('moving, turning and zooming %s uploads no vertices', async (_, options) => {
    const [work, canvasWork] = [watchGl(), watchCanvas()];
    const path = new ShapePath({ ...options(), x: 100, y: 75, scaleX: 0.8, scaleY: 0.8 });
    const win = await openWindow({ renderer }, path);
    expect(work.floatTexels).toBeGreaterThan(1000);
    for (let step = 1; step <= 3; step++) {
      path.set({ x: 100 + step / 3, rotation: step, scaleX: 0.8 + step / 20, scaleY: 0.8 + step / 20 });
      const { floatTexels, instanceBytes } = during(work, () => win.poll());
      expect(floatTexels).toBe(0);
      expect(instanceBytes).toBeLessThan(6000);
    }
    expect(canvasWork.paths).toBe(0);
    await expectFresh(win);
  });

  test('a kept mesh far from the origin has the pixels that it has at the origin', async () => {
    const at = (x: number) =>
      new ShapePath({
        points: flower(200).map((p) => P(p.x + x, p.y)),
        fill: 'gold',
        thickness: 2,
        x: 100 - x,
        y: 75,
      });
    const win = await openWindow({ renderer }, at(0));
    const near = pixelsOf(win);
    win.clear();
    win.push(at(1.7e9));
    expectSame(pixelsOf(win), near);
  });

  test('meshes that outgrow their store, and then are replaced many times over, all come out right', async () => {
    const paths = [0, 1, 2].map((i) => new ShapePath({ x: 40 + 60 * i, y: 75, thickness: 1 }));
    const win = await openWindow({ renderer }, ...paths);
    for (let round = 0; round < 12; round++) {
      paths[round % 3].points = flower(900 + round);
      win.poll();
    }
    await expectFresh(win);
  });

  test('text and icons that turn are rasterised once, and are as sharp as on the canvas painter', async () => {
    const group = groupOf(...labels(), icon()).set({ rotation: 0.02 });
    const win = await openWindow({ renderer }, group);
    const canvasWork = watchCanvas();
    for (let step = 1; step <= 5; step++) {
      group.rotation = step / 20;
      win.poll();
    }
    expect(canvasWork).toEqual({ texts: 0, paths: 0 });
    await expectFresh(win);
    const expected = await onCanvas(win);
    expectSameUpToEdges(pixelsOf(win), expected);
    expect(sharpness(pixelsOf(win)) / sharpness(expected)).toBeGreaterThan(0.8);
  });

  test('the steps of a zoom rasterise no text, and an assigned zoom has the very pixels of the canvas painter', async () => {
    const group = groupOf(...labels());
    const win = await openWindow({ renderer }, group);
    const canvasWork = watchCanvas();
    for (let step = 1; step <= 8; step++) {
      asGestureStep(() => group.set({ scaleX: 1.05 ** step, scaleY: 1.05 ** step }));
      win.poll();
    }
    expect(canvasWork.texts).toBe(0);
    group.set({ scaleX: 1.5, scaleY: 1.5 });
    expectSame(pixelsOf(win), await onCanvas(win));
  });

  test('icons on a dense screen are not rasterised again at each assigned zoom', async () => {
    const icons = Array.from({ length: 150 }, (_, i) =>
      icon().set({ data: `${ICON}m${i / 100} 0h1`, x: (i % 15) * 10, y: Math.floor(i / 15) * 10 }),
    );
    const group = groupOf(...icons).set({ scaleX: 1.01, scaleY: 1.01 });
    const win = await openWindow({ renderer, pixelRatio: 2 }, group);
    const canvasWork = watchCanvas();
    group.set({ scaleX: 1.02, scaleY: 1.02 });
    win.poll();
    expect([win.stats.shapesPainted, canvasWork.paths]).toEqual([150, 0]);
  });

  test('many new labels share their uploads', async () => {
    const work = watchGl();
    const win = await openWindow({ renderer });
    for (let i = 0; i < 100; i++)
      win.push(new ShapeText({ text: `${i}`, fontSize: 10, x: (i % 10) * 20, y: Math.floor(i / 10) * 14 }));
    expect(during(work, () => win.poll()).uploads.length).toBeLessThan(8);
    expectSame(pixelsOf(win), await onCanvas(win));
  });

  test('text larger than a cell of the atlas shows no seam, at rest or in motion', async () => {
    const text = new ShapeText({ text: 'MWMWMWMW', fontSize: 120, underline: true, x: -420 });
    const group = groupOf(text);
    const win = await openWindow({ renderer }, group);
    expectSame(pixelsOf(win), await onCanvas(win));
    asGestureStep(() => group.set({ scaleX: 0.9, scaleY: 0.9 }));
    const pixels = pixelsOf(win);
    const isUnderline = (y: number) =>
      [...Array(pixels.width).keys()].every((x) => pixelAt(pixels, x, y)[0] === 0);
    expect([...Array(pixels.height).keys()].filter(isUnderline).length).toBeGreaterThanOrEqual(5);
  });
});
