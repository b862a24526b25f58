import {
  LinearGradient,
  LineCap,
  P,
  ShapeEllipse,
  ShapeGroup,
  ShapePath,
  ShapeRect,
  V,
  type Shape,
} from 'nixie-ui';
import { describe, expect, test } from 'vitest';
import * as LIMITS from '../../src/properties/limits.js';
import { expectColor, expectFresh, openWindow, painters, pixelsOf } from '../support/scene.js';
import { countCalls, countCanvasCalls } from './support.js';

function oddities(huge: number): Shape[] {
  const panel = () => new ShapeGroup({ width: 50, height: 50, radius: 9, background: 'red' });
  const disc = () => new ShapeEllipse({ radiusX: 9, radiusY: 9, thickness: 2, dash: [1, 1], fill: 'red' });
  const blended = () =>
    new ShapePath({ points: [P(-huge, 0, 'red', LineCap.Sharp), P(huge, 9, 'blue'), P(0, huge)] });
  const loose = (child: Shape) => {
    const group = new ShapeGroup();
    group.push(child);
    return group;
  };
  return [
    ...[panel, disc, () => loose(disc())].flatMap((make) => [
      make().set({ x: huge, y: -huge }),
      make().set({ scaleX: huge, scaleY: huge, rotation: 1 }),
      make().set({ scaleX: 1 / huge, scaleY: huge }),
      make().set({ rotation: huge }),
    ]),
    ...[panel, disc].flatMap((make) => [
      make().set({ shadow: { blur: huge } }),
      make().set({ shadow: { blur: 4, offset: V(huge, 0) } }),
    ]),
    panel().set({ width: huge, height: huge, radius: huge }),
    disc().set({ thickness: huge, lineCap: 'round', dashOffset: huge, hitMargin: huge }),
    loose(loose(disc()).set({ scaleX: huge })).set({ scaleX: huge }),
    blended(),
    blended().set({ thickness: 4 }),
    new ShapePath({ data: `M0 0C${huge} 0 0 ${huge} 5 5A${huge} 1 0 1 1 9 9`, thickness: 1 }),
    new ShapeRect({ width: huge, height: 9, fill: new LinearGradient({ to: V(huge, 0), stops: [0, 255] }) }),
  ];
}

/** Enough for dashes of a pixel all over a frame, and for halving a curve of 1e300 down to size. */
const MOST_CALLS = 60_000;

/** Counts the segments, fills and copies that canvases are given, and the draws and uploads of WebGL. */
function countDrawingCalls(): () => number {
  const counts = [
    ...(['lineTo', 'bezierCurveTo', 'fill', 'stroke', 'fillRect', 'drawImage'] as const).map((name) =>
      countCanvasCalls(name),
    ),
    ...(['drawElements', 'drawArraysInstanced', 'bufferSubData', 'texSubImage2D'] as const).map((name) =>
      countCalls(WebGL2RenderingContext.prototype, name),
    ),
  ];
  return () => counts.reduce((sum, count) => sum + count(), 0);
}

describe.each(painters)('on %s', (renderer) => {
  test.each([1e6, 1e14, 1e40, 1e300])(
    'sizes of %d are drawn and hit in bounded work, and leave no trace',
    async (huge) => {
      const marker = new ShapeRect({ x: 180, y: 130, width: 10, height: 10, fill: 'lime' });
      const win = await openWindow({ renderer }, marker);
      const calls = countDrawingCalls();
      for (const oddity of oddities(huge)) {
        win.pushBottom(oddity);
        expectColor(pixelsOf(win), 185, 135, [0, 255, 0]);
        // No more than a few times the window, or a cache that is painted whole.
        expect(win.stats.pixelsPainted).toBeLessThanOrEqual(3 * 512 * 512);
        expect(win.stats.shapesPainted).toBeLessThanOrEqual(2);
        expect(calls()).toBeLessThan(MOST_CALLS);
        expect(win.contains(V(5, 5))[0]).toBe(win);
        expect(win.contains(V(185, 135)).at(-1)).toBe(marker);
        expect(win.stats.cacheBytes).toBeLessThanOrEqual(8 * 512 * 512 * 4);
        win.lift(oddity);
      }
      await expectFresh(win);
    },
  );

  test('the deepest nesting allowed is drawn and repainted', async () => {
    const leaf = new ShapeRect({ width: 10, height: 10 });
    const win = await openWindow({ renderer, width: 40, height: 40 });
    let deepest: ShapeGroup = win;
    for (let depth = 1; depth < LIMITS.depth; depth++) deepest.push((deepest = new ShapeGroup()));
    deepest.push(leaf);
    win.poll();
    leaf.fill = 'red';
    expectColor(pixelsOf(win), 5, 5, [255, 0, 0]);
  });
});
