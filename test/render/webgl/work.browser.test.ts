import {
  ImageTexture,
  LinearGradient,
  P,
  ShapeEllipse,
  ShapeGroup,
  ShapePath,
  ShapeRaster,
  ShapeRect,
  ShapeText,
  V,
} from 'nixie-ui';
import { describe, expect, test } from 'vitest';
import { expectColor, expectFresh, expectSame, openWindow, pixelsOf } from '../../support/scene.js';
import { during, texturePixels, watchGl, watchPolygons } from './support.js';

const renderer = 'webgl';
const PAGE = 1024 * 1024;
const area = (x: number, y: number, width: number, height: number) => ({
  min: V(x, y),
  max: V(x + width, y + height),
});

describe('on webgl', () => {
  test('a cache of 2,000 paths and labels takes one draw call, and the screen one', async () => {
    const work = watchGl();
    const group = new ShapeGroup({ width: 200, height: 150, radius: 9, background: 'white' });
    const kinds = [
      () =>
        new ShapeRect({ width: 5, height: 5, fill: new LinearGradient({ to: V(5, 0), stops: [0, 255] }) }),
      () => new ShapeEllipse({ radiusX: 3, radiusY: 2, thickness: 1, stroke: '#f008', fill: 'gold' }),
      () => new ShapePath({ points: [P(0, 0, 'red'), P(6, 6, 'blue'), P(6, 0), P(0, 6)] }),
      () => new ShapeText({ text: 'ab', fontSize: 8 }),
    ];
    for (let i = 0; i < 2000; i++)
      group.push(kinds[i % 4]().set({ x: (i % 49) * 4, y: Math.floor(i / 49) * 3 }));
    const win = await openWindow({ renderer }, group);
    expect(work).toMatchObject({ draws: 2, passes: 1 });

    group.setDirty();
    expect(during(work, () => win.poll())).toMatchObject({ draws: 2, passes: 1, uploads: [] });
    expect(win.stats.shapesPainted).toBe(2000);
    group.x = 3;
    expect(during(work, () => win.poll())).toMatchObject({ draws: 1, passes: 0, uploads: [] });
  });

  test('a pan takes one draw call for the strips of all its tiles, and one for the screen', async () => {
    const work = watchGl();
    const world = new ShapeGroup();
    for (let i = 0; i < 60 * 60; i++)
      world.push(
        new ShapeRect({ x: (i % 60) * 20, y: Math.floor(i / 60) * 20, width: 19, height: 19, fill: i }),
      );
    const win = await openWindow({ renderer, width: 200, height: 1000 }, world);
    world.x -= 8;
    expect(during(work, () => win.poll())).toMatchObject({ draws: 2, passes: 1 });
    await expectFresh(win);
  });

  test('2,500 tiny groups share their passes, their textures and one multisampled buffer', async () => {
    const work = watchGl();
    const groups = Array.from({ length: 2500 }, (_, i) => {
      const group = new ShapeGroup({ x: (i % 50) * 10, y: Math.floor(i / 50) * 10, width: 8, height: 8 });
      // Each spills over its panel, towards its neighbours in the shared buffer.
      group.push(new ShapeRect({ x: -20, y: -20, width: 50, height: 50, fill: i * 6151 }));
      return group;
    });
    const win = await openWindow({ renderer, width: 500, height: 500 }, ...groups);
    expect(win.stats.groupsRepainted).toBe(2500);
    expect(work).toMatchObject({ draws: 3, passes: 1, multisampledPixels: 2 * 512 * 512 });
    // One page, the scratch's picture, and the instances of all three draw calls.
    expect(texturePixels(work)).toBeLessThanOrEqual(PAGE + 512 * 512 + 8192 * 8 + 1);
    const pixels = pixelsOf(win);
    groups.forEach(({ x, y }, i) => {
      const color = i * 6151;
      expectColor(pixels, x + 7 * (i % 2), y + 7, [color >> 16, (color >> 8) & 255, color & 255], 0);
    });
  });

  test('all the draw calls of a frame share one upload of their instances', async () => {
    const triangles = Array.from(
      { length: 3000 },
      (_, i) =>
        new ShapePath({
          x: (i % 100) * 11,
          y: Math.floor(i / 100) * 20,
          points: [P(0, 0), P(9, 2), P(3, 9)],
        }),
    );
    const win = await openWindow({ renderer, width: 1100, height: 600 }, ...triangles);
    const work = watchGl();
    for (const triangle of triangles) triangle.x++;
    const { draws, instanceUploads } = during(work, () => win.poll());
    expect(draws).toBeGreaterThan(6);
    expect(instanceUploads).toBe(1);
    await expectFresh(win);
  });

  test.each([
    ['the screen', 0],
    ['a shared page', 150],
    ['a texture of their own', 300],
  ])('figures and text are drawn straight on %s, with the pixels that the scratch gives', async (_, size) => {
    const work = watchGl();
    const win = await openWindow({ renderer, width: 320, height: 320 });
    const parent = size ? new ShapeGroup({ x: 3, y: 5, width: size, height: size }) : win;
    const shadow = { blur: 6, offset: V(1, 3) };
    if (parent !== win) win.push(parent);
    parent.push(
      new ShapeRect({
        x: 9.3,
        y: 8.6,
        width: 90,
        height: 50,
        radius: 7,
        fill: '#fc08',
        thickness: 1.5,
        shadow,
      }),
      new ShapeEllipse({ x: 80, y: 60, radiusX: 40, radiusY: 22, rotation: 0.4, fill: '#08f8' }),
      new ShapeText({ x: 14.2, y: 20, text: 'Straight' }),
    );
    win.setDirty();
    win.poll();
    expect(work).toMatchObject({ passes: 0, multisampledPixels: 0 });
    const straight = pixelsOf(win);

    // A polygon needs the samples, though this one paints nothing.
    parent.push(new ShapePath({ points: [P(0, 0), P(140, 9), P(20, 110)], fill: '#0000' }));
    win.poll();
    expect(work.passes).toBe(1);
    expectSame(pixelsOf(win), straight, 0);
  });

  test('a job of figures that is too long to wait for one upload is drawn whole all the same', async () => {
    const panel = new ShapeGroup({ width: 400, height: 340 });
    const count = 200 * 170;
    for (let i = 0; i < count; i++) {
      const [x, y] = [2 * (i % 200), 2 * Math.floor(i / 200)];
      panel.push(new ShapeRect({ x, y, width: 2, height: 2, radius: 0.01, fill: i * 491 }));
    }
    const work = watchGl();
    const pixels = pixelsOf(await openWindow({ renderer, width: 400, height: 340 }, panel));
    expect(work.passes).toBe(1);
    for (let i = 0; i < count; i += 97) {
      const { x, y } = panel.children[i];
      expectColor(pixels, x, y, [(i * 491) >> 16, ((i * 491) >> 8) & 255, (i * 491) & 255]);
    }
  });

  test('a zoom out makes no texture once it is under way, and the spare ones go with the next frame', async () => {
    const work = watchGl();
    const world = new ShapeGroup();
    for (let i = 0; i < 20; i++)
      world.push(new ShapeRect({ x: 60 * i - 200, y: -200, width: 50, height: 900 }));
    const light = new ShapeRect({ width: 9, height: 9 });
    const win = await openWindow({ renderer, width: 700, height: 400 }, world, light);
    const zoom = (step: number) => {
      world.scaleX = world.scaleY = 1 - step / 50;
      win.poll();
    };
    [1, 2, 3].forEach(zoom);
    const before = [...work.textures.keys()];
    const pixelsInZoom = texturePixels(work);
    [4, 5, 6].forEach(zoom);
    expect([...work.textures.keys()].filter((texture) => !before.includes(texture))).toEqual([]);
    await expectFresh(win);
    world.visible = false;
    win.poll();
    expect(before.reduce((sum, texture) => sum + (work.textures.get(texture) ?? 0), 0)).toBeLessThan(
      pixelsInZoom - 700 * 400,
    );
  });

  test('small panels that share a pass are not shaded over one another', async () => {
    const panels = Array.from({ length: 12 }, (_, i) => {
      const panel = new ShapeGroup({
        width: 30,
        height: 20,
        radius: 4,
        shadow: { blur: 4 },
        rotation: i % 2,
      });
      panel.push(new ShapeRect({ x: -400, y: -400, width: 900, height: 900, fill: 'gold' }));
      return panel.set({ x: 25 + 45 * (i % 4), y: 10 + 45 * Math.floor(i / 4) });
    });
    const win = await openWindow({ renderer }, ...panels.filter(({ rotation }) => rotation === 0));
    const polygons = watchPolygons();
    for (const panel of win.children) panel.setDirty();
    win.poll();
    expect(polygons.pixels).toBeGreaterThan(6 * 30 * 20);
    expect(polygons.pixels).toBeLessThan(4 * win.stats.pixelsPainted);
    win.push(...panels);
    await expectFresh(win);
  });

  test('ever-changing text stays within the atlas, and is drawn right after pages are reused', async () => {
    const work = watchGl();
    const steady = new ShapeText({ text: 'steady', y: 200 });
    const changing = new ShapeText({ fontSize: 200 });
    const win = await openWindow({ renderer, width: 500, height: 260 }, steady, changing);
    for (let frame = 0; frame < 100; frame++) {
      changing.text = `${10_000 + frame}`;
      win.poll();
    }
    expect(work.uploads.reduce((sum, [width, height]) => sum + width * height, 0)).toBeGreaterThan(10 * PAGE);
    expect(texturePixels(work)).toBeLessThan(6.3 * PAGE);
    changing.text = '10000';
    await expectFresh(win);
  });

  test('a label and an icon that move to another window, or change, are not drawn from their old sprites', async () => {
    const label = new ShapeText({ x: 40, text: 'Moving' });
    const icon = new ShapePath({ data: 'M2 2c9 0 9 9 18 9M2 20c9 0 9 -9 18 -5', thickness: 2 });
    const first = await openWindow({ renderer }, label, icon);
    const second = await openWindow({ renderer }, new ShapeText({ y: 60, text: 'Something else' }));
    const changes = [
      () => second.push(label, icon),
      () => (label.fill = icon.stroke = 'crimson'),
      () => (icon.fill = 'gold'),
      () => (icon.thickness = 3),
      () => (icon.data = 'M2 2c9 9 9 9 18 0M2 20c9 0 9 -9 18 0'),
      () => first.push(label, icon),
    ];
    for (const change of changes) {
      change();
      for (const win of [first, second]) await expectFresh(win);
    }
  });

  test('only the changed area of a raster is uploaded, once for all that show it', async () => {
    const work = watchGl();
    const raster = new ShapeRaster({ width: 600, height: 600 });
    raster.fill('red');
    const textured = new ShapeRect({ x: 100, width: 90, height: 90 });
    textured.fill = new ImageTexture({ source: raster, repeat: true });
    const win = await openWindow({ renderer }, raster, textured);
    raster.fill('blue', area(20, 30, 7, 5));
    expect(during(work, () => win.poll()).uploads).toEqual([[7, 5]]);
    for (const x of [22, 122]) expectColor(pixelsOf(win), x, 32, [0, 0, 255]);
    raster.x = 1;
    expect(during(work, () => win.poll()).uploads).toEqual([]);
  });

  test('of a raster over the texture limit, no more than is repainted is uploaded', async () => {
    const work = watchGl();
    const raster = new ShapeRaster({ width: 16_384, height: 40, x: -16_000 });
    raster.fill('red');
    const win = await openWindow({ renderer }, raster);
    raster.fill('blue', area(16_020, 10, 8, 8));
    const { uploads } = during(work, () => win.poll());
    expect(uploads.map(([width, height]) => width * height)).toEqual([win.stats.pixelsPainted]);
    expect(win.stats.pixelsPainted).toBeLessThan(20 * 20);
    expectColor(pixelsOf(win), 20, 10, [0, 0, 255]);
    expectColor(pixelsOf(win), 19, 10, [255, 0, 0]);
  });
});
