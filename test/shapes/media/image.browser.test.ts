import { ImageTexture, ShapeGroup, ShapeImage, ShapeRaster, ShapeRect, V, type ImageFit } from 'nixie-ui';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import {
  drawn,
  expectColor,
  expectSame,
  expectSameUpToEdges,
  onScreen,
  openWindow,
  painters,
  pixelsOf,
} from '../../support/scene.js';
import { area, BLACK, blobOf, BLUE, LIME, quarters, RED, WHITE } from './support.js';

const server = commands as unknown as Record<string, (png?: number[]) => Promise<string>>;
const sheet = quarters();
const blob = await blobOf(sheet);
const element = (src: string) => Object.assign(new Image(), { src });
const SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><path d="M0 0h40v20H0"/>
  <path d="M0 0h20v10H0" fill="red"/><path d="M20 0h20v10H20" fill="lime"/><path d="M0 10h20v10H0" fill="blue"/></svg>`;

let other: string;
beforeAll(async () => {
  other = await server.startOtherOrigin([...new Uint8Array(await blob.arrayBuffer())]);
});
afterAll(() => server.stopOtherOrigin());

describe.each(painters)('on %s', (renderer) => {
  test('every kind of source is drawn, by itself once it has loaded', async () => {
    const win = await openWindow({ renderer, height: 240 });
    const images = [
      URL.createObjectURL(blob),
      sheet.toDataURL(),
      new URL(`${other}/open.png`),
      blob,
      new Blob([SVG], { type: 'image/svg+xml' }),
      await createImageBitmap(sheet),
      sheet.getContext('2d')!.getImageData(0, 0, 40, 20),
      element(URL.createObjectURL(blob)),
      sheet,
    ].map((source, i) => new ShapeImage({ source, x: 5, y: 25 * i }));
    const heard: unknown[] = [];
    win.on('load', ({ target }) => heard.push(target));
    win.push(...images);
    await Promise.all(images.map((image) => image.loaded));
    await expect.poll(() => win.dirty).toBe(false);
    expectSame(
      onScreen(win),
      drawn(win, (context) => images.forEach(({ x, y }) => context.drawImage(sheet, x, y))),
    );
    expect(new Set(heard).size).toBe(images.length);
    for (const image of images) expect(win.contains(V(44, image.y + 19)).at(-1)).toBe(image);
  });

  test('a missing or foreign image is an error that names it, and the rest still draws', async () => {
    const [missing, closed] = [`${other}/missing.png`, `${other}/closed.png`];
    const foreign = element(closed);
    await foreign.decode();
    const tainted = quarters();
    tainted.getContext('2d')!.drawImage(foreign, 0, 0);
    const square = new ShapeRect({ x: 50, width: 10, height: 10 });
    const win = await openWindow({ renderer }, square);
    const errors: Error[] = [];
    win.on('error', ({ error }) => errors.push(error));
    for (const [source, name] of [
      [missing, missing],
      [closed, closed],
      [foreign, closed],
      [element(missing), missing],
      [tainted, 'HTMLCanvasElement'],
      [await createImageBitmap(foreign), 'ImageBitmap'],
      [new File(['no picture'], 'notes.png'), 'notes.png'],
    ] as const) {
      const [image, fill] = [new ShapeImage({ source, width: 40, height: 20 }), new ImageTexture({ source })];
      win.push(image, new ShapeRect({ width: 40, height: 20, fill }));
      await Promise.all([image, fill].map(({ loaded }) => expect(loaded).rejects.toThrow(name)));
      expect(errors.splice(0).map(String)).toEqual([expect.stringContaining(name)]);
    }
    square.fill = 'red';
    expectColor(pixelsOf(win), 55, 5, RED);
    expectColor(pixelsOf(win), 5, 5, WHITE);
  });

  test('each fit places the image as object-fit does', async () => {
    const image = new ShapeImage({ source: sheet, x: 50, y: 30, smooth: false });
    const win = await openWindow({ renderer }, image);
    const cases: [ImageFit, number, number, [number, number, number, number]][] = [
      ['fill', 80, 80, [0, 0, 80, 80]],
      ['contain', 80, 80, [0, 20, 80, 40]],
      ['cover', 80, 80, [-40, 0, 160, 80]],
      ['none', 20, 80, [-10, 30, 40, 20]],
      ['scale-down', 80, 80, [20, 30, 40, 20]],
      ['scale-down', 20, 80, [0, 35, 20, 10]],
    ];
    for (const [fit, width, height, place] of cases) {
      image.set({ fit, width, height });
      const expected = drawn(win, (context) => {
        context.translate(50, 30);
        context.clip(new Path2D(`M0 0H${width}V${height}H0`));
        context.imageSmoothingEnabled = false;
        context.drawImage(sheet, ...place);
      });
      expectSame(pixelsOf(win), expected, 2, fit);
      expect(image.bounds).toEqual(area(0, 0, width, height));
    }
  });

  test('a crop shows none of its neighbours, and pixels blend or stay square', async () => {
    const tiny = quarters(2, 2);
    const cropped = new ShapeImage({ source: tiny, crop: area(1, 0, 1, 1), width: 40 });
    const whole = new ShapeImage({ source: tiny, x: 49.5, width: 100 });
    const win = await openWindow({ renderer }, cropped, whole);
    for (const [x, y] of [
      [0, 0],
      [39, 39],
    ])
      expectColor(pixelsOf(win), x, y, LIME);
    // A canvas in software blends in sixteenths, and then rounds.
    expectColor(pixelsOf(win), 99, 2, [128, 128, 0], 17);
    whole.smooth = false;
    expectColor(pixelsOf(win), 98, 2, RED);
    expectColor(pixelsOf(win), 100, 2, LIME);
  });

  test('an image turns, scales and fades with its group, and is hit there', async () => {
    const group = new ShapeGroup({ x: 70, y: 10, rotation: 0.5, scaleX: 2.5, scaleY: 3 });
    const image = new ShapeImage({ source: sheet, opacity: 0.5 });
    group.push(image);
    const win = await openWindow({ renderer }, group);
    const expected = drawn(win, (context) => {
      context.translate(70, 10);
      context.rotate(0.5);
      context.scale(2.5, 3);
      context.globalAlpha = 0.5;
      context.drawImage(sheet, 0, 0);
    });
    expectSameUpToEdges(pixelsOf(win), expected);
    expect(win.contains(image.toWindow(V(39, 1))).at(-1)).toBe(image);
    expect(win.contains(image.toWindow(V(39, -1)))).toEqual([win]);
  });

  test('the visible part of an image over the texture limit is right and sharp', async () => {
    const image = new ShapeImage({ source: quarters(30_000, 20), x: 100 - 15_000 });
    const win = await openWindow({ renderer }, image);
    const expected = drawn(win, (context) => context.drawImage(quarters(200, 20), 0, 0));
    expectSame(pixelsOf(win), expected);
    image.x = 100 - 30_000;
    expectColor(pixelsOf(win), 99, 10, BLACK);
    expectColor(pixelsOf(win), 100, 10, WHITE);
    image.set({ x: 0, width: 200, height: 20 });
    expectSameUpToEdges(pixelsOf(win), expected);
  });

  test('a canvas is copied until reload, and a raster is shown live', async () => {
    const [canvas, raster] = [quarters(), new ShapeRaster({ width: 10, height: 10 })];
    const [copy, live] = [new ShapeImage({ source: canvas }), new ShapeImage({ source: raster, y: 50 })];
    const win = await openWindow({ renderer }, copy, live);
    canvas.getContext('2d')!.fillRect(0, 0, 40, 20);
    raster.width = 30;
    raster.fill('blue');
    win.setDirty();
    expectColor(pixelsOf(win), 5, 5, RED);
    expectColor(pixelsOf(win), 25, 55, BLUE);
    await copy.reload();
    expectColor(pixelsOf(win), 5, 5, BLACK);
  });
});

test('the box follows the image, or keeps its proportions', async () => {
  const image = new ShapeImage({ source: blob.slice(), width: 100 });
  expect(image.naturalWidth).toBe(0);
  await image.loaded;
  expect([image.naturalWidth, image.naturalHeight, image.bounds.max]).toEqual([40, 20, V(100, 50)]);
  expect(image.set({ width: null, height: 10 }).bounds.max).toEqual(V(20, 10));
  expect(image.set({ height: null, crop: area(30, 5, 99, 99) }).bounds.max).toEqual(V(10, 15));
});

test('a source that was replaced on its way is neither shown nor announced', async () => {
  const image = new ShapeImage({ source: await blobOf(quarters(8, 8)) });
  const [first, onLoad] = [image.loaded, vi.fn()];
  image.on('load', onLoad);
  image.source = sheet;
  await Promise.all([first, image.loaded]);
  expect([image.naturalWidth, onLoad.mock.calls.length]).toEqual([40, 1]);
});

test('images of one URL share a single load', async () => {
  const source = URL.createObjectURL(blob);
  const first = new ShapeImage({ source });
  await first.loaded;
  URL.revokeObjectURL(source);
  expect([first, new ShapeImage({ source })].map((image) => image.naturalWidth)).toEqual([40, 40]);
});

test('a failure that nobody asks about is logged', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  new ShapeImage({ source: `${other}/unheard.png` });
  await expect.poll(() => String(log.mock.calls)).toContain('unheard.png');
});

test('an image past the size limit is an error', async () => {
  await expect(new ShapeImage({ source: quarters(40_000, 2) }).loaded).rejects.toThrow(
    /40000 .* limit of 32767/,
  );
});

test('a raster refuses a foreign image, and stays readable', async () => {
  const foreign = element(`${other}/closed.png`);
  await foreign.decode();
  const raster = new ShapeRaster({ width: 4, height: 4 });
  raster.fill('red');
  expect(() => raster.draw((context) => context.drawImage(foreign, 0, 0))).toThrow('closed.png');
  expectColor(raster.read(), 1, 1, RED);
  const usePattern = (context: CanvasRenderingContext2D) => {
    context.fillStyle = context.createPattern(foreign, 'repeat')!;
  };
  expect(() => raster.draw(usePattern)).toThrow('CORS');
  raster.fill('blue');
  expectColor(raster.read(), 1, 1, BLUE);
});
