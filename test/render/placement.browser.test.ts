import { ShapeGroup, ShapeImage, ShapeRect, V, Viewport, type Shape } from 'nixie-ui';
import { describe, expect, test } from 'vitest';
import { drawn, expectFresh, expectSame, openWindow, painters, pixelAt, pixelsOf } from '../support/scene.js';
import { group } from './support.js';

const square = (size: number, x = 0, y = 0) => new ShapeRect({ x, y, width: size, height: size });
const many = <Item>(length: number, make: (index: number) => Item) =>
  Array.from({ length }, (_, i) => make(i));

/** The red of each pixel in a row. */
const row = (image: ImageData, y: number) => many(image.width, (x) => pixelAt(image, x, y)[0]);

/** Where a black shape on white begins in a row, to a fraction of a pixel. */
function leftEdge(image: ImageData, y: number): number {
  const levels = row(image, y);
  const first = levels.findIndex((level) => level < 255);
  return first + levels[first] / 255;
}

describe.each(painters)('on %s', (renderer) => {
  test.each([
    { pixelRatio: 1.25, zoom: 1 },
    { pixelRatio: 1, zoom: 0.9 },
    { pixelRatio: 1.5, zoom: 0.37 },
  ])('panels that touch leave no seam and do not overlap: %o', async ({ pixelRatio, zoom }) => {
    const view = new Viewport({ zoom });
    view.push(
      ...many(
        49,
        (i) =>
          new ShapeGroup({
            x: (i % 7) * 25,
            y: Math.floor(i / 7) * 25,
            width: 25,
            height: 25,
            background: '#0008',
          }),
      ),
    );
    const win = await openWindow({ renderer, pixelRatio, height: 200 }, view);
    const side = Math.round(175 * zoom * pixelRatio);
    const expected = drawn(win.canvas, (context) => {
      context.fillStyle = '#0008';
      context.fillRect(0, 0, side, side);
    });
    expectSame(pixelsOf(win), expected);
  });

  test('images that touch look the same in a group each as without', async () => {
    const source = drawn({ width: 25, height: 25 }, () => {}, 'black');
    const pictureOf = async (wrap: (x: number, image: ShapeImage) => Shape) => {
      const images = many(6, (i) => wrap(25 * i, new ShapeImage({ source })));
      return pixelsOf(await openWindow({ renderer, pixelRatio: 1.25 }, ...images));
    };
    expectSame(
      await pictureOf((x, image) => group({ x }, image)),
      await pictureOf((x, image) => image.set({ x })),
    );
  });

  test.each([1, 100])('ten nested groups around %d shapes are drawn where they are hit', async (count) => {
    let nested = group({ x: 0.39 }, ...many(count, () => square(10)));
    for (let level = 1; level < 10; level++) nested = group({ x: 0.39 }, nested, square(2, 50, 50));
    const win = await openWindow({ renderer }, nested);
    expect(Math.abs(leftEdge(pixelsOf(win), 5) - 3.9)).toBeLessThanOrEqual(0.5);
  });

  test('pixelSnap overrides the default, by which panels and large groups snap', async () => {
    const small = group({ x: 10.25 }, square(10));
    const large = group({ x: 10.25, y: 20 }, ...many(40, (i) => square(1, i, 5)));
    const panel = group({ x: 10.25, y: 40, width: 30, height: 10, background: 'black' });
    const win = await openWindow({ renderer }, small, large, panel);
    const edges = (pixelSnap: boolean | null) => {
      for (const each of [small, large, panel]) each.pixelSnap = pixelSnap;
      return [5, 25, 45].map((y) => Math.round(4 * leftEdge(pixelsOf(win), y)) / 4);
    };
    expect(edges(null)).toEqual([10.25, 10, 10]);
    expect(edges(true)).toEqual([10, 10, 10]);
    expect(edges(false)).toEqual([10.25, 10.25, 10.25]);
    expect(() => small.set({ pixelSnap: 1 as never })).toThrow('pixelSnap');
  });

  test('a group that grows large or small again is drawn as a fresh one is', async () => {
    const growing = group({ x: 10.4, y: 10.4 }, square(10));
    const win = await openWindow({ renderer }, group({ x: 0.3 }, growing));
    growing.push(...many(40, (i) => square(1, 3 * i, 30)));
    await expectFresh(win);
    while (growing.childCount > 1) growing.pop();
    await expectFresh(win);
  });

  test('with pixelSnap any move is a copy, also of a panel that is no whole number of pixels wide', async () => {
    const loose = group({ pixelSnap: true }, square(10));
    const panel = group({ y: 30, width: 25, height: 25, radius: 4, pixelSnap: true }, square(30));
    const win = await openWindow({ renderer, pixelRatio: 1.25 }, loose, panel);
    const painted = many(6, () => {
      for (const each of [loose, panel]) each.x += 3.3;
      win.poll();
      return win.stats.shapesPainted;
    });
    expect(painted.slice(1)).toEqual([0, 0, 0, 0, 0]);
    await expectFresh(win);
  });

  test.each([
    { trees: 5, pixelSnap: null, width: 301 },
    { trees: 200, pixelSnap: true, width: 301 },
    { trees: 200, pixelSnap: true, width: 300 },
  ])('what a camera follows stays put: %o', async ({ trees, pixelSnap, width }) => {
    const player = group({ pixelSnap }, square(10));
    const view = new Viewport();
    view.push(...many(trees, (i) => square(4, 9 * i, 40)), player);
    const win = await openWindow({ renderer, width }, view);
    const edges = many(12, (step) => {
      view.center = player.position = V(100 + 1.37 * step, 0);
      return leftEdge(pixelsOf(win), 80);
    });
    expect(Math.max(...edges) - Math.min(...edges)).toBeLessThan(0.01);
    expect(Math.abs(edges[0] - width / 2)).toBeLessThanOrEqual(0.51);
  });

  test('nesting adds no pixels to paint', async () => {
    const pixelsAt = async (depth: number) => {
      let nested: Shape = square(10);
      for (let level = 0; level < depth; level++) nested = group({ x: 0.1 }, nested);
      return (await openWindow({ renderer }, nested)).stats.pixelsPainted;
    };
    expect(await pixelsAt(200)).toBeLessThanOrEqual((await pixelsAt(2)) + 20);
  });
});
