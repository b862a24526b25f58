import {
  fromJSON,
  ImageTexture,
  ShapeImage,
  ShapeRaster,
  ShapeRect,
  toBlob,
  toImageData,
  toJSON,
  type ShapeImageOptions,
} from 'nixie-ui';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  drawn,
  expectColor,
  expectSame,
  expectSameUpToEdges,
  openWindow,
  painters,
  pixelsOf,
} from '../../support/scene.js';
import { area, BLACK, BLUE, LIME, quarters, RED } from './support.js';

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24">
  <circle cx="12" cy="12" r="9" fill="none" stroke="black" stroke-width="2"/><path d="M7 7h5v8z"/></svg>`;
const blob = new Blob([ICON], { type: 'image/svg+xml' });
const icon = Object.assign(new Image(), { src: URL.createObjectURL(blob) });
await icon.decode();

/** How many pixels are neither black nor white. */
function blurOf({ data }: ImageData): number {
  return data.filter((level, i) => i % 4 === 1 && level > 20 && level < 235).length;
}

function expectAsSharp(actual: ImageData, expected: ImageData): void {
  expectSameUpToEdges(actual, expected);
  expect(blurOf(actual)).toBeLessThan(1.15 * blurOf(expected));
}

describe.each(painters)('on %s', (renderer) => {
  test('an SVG is as sharp as drawImage makes it, at any size, place, angle and crop', async () => {
    const win = await openWindow({ renderer });
    const cases: ShapeImageOptions[] = [
      { width: 96 },
      { width: 13, x: 3 },
      { width: 77.7, x: 10.4, y: 5.5 },
      { width: 150, height: 60, x: 50, rotation: 0.4 },
      { width: 120, crop: area(4, 4, 10, 10) },
      { width: 24_000, x: -9400, y: -10_950 },
    ];
    for (const options of cases) {
      const image = new ShapeImage({ source: blob, ...options });
      await image.loaded;
      win.clear();
      win.push(image);
      const { min, max } = image.crop ?? area(0, 0, 24, 24);
      const expected = drawn(win, (context) => {
        context.setTransform(...image.matrix);
        context.drawImage(
          icon,
          min.x,
          min.y,
          max.x - min.x,
          max.y - min.y,
          0,
          0,
          image.bounds.max.x,
          image.bounds.max.y,
        );
      });
      expect(() => expectAsSharp(pixelsOf(win), expected), JSON.stringify(options)).not.toThrow();
    }
  });

  test('an SVG is as sharp in a texture', async () => {
    const fill = new ImageTexture({ source: blob, repeat: true, matrix: [4, 0, 0, 4, 0, 0] });
    await fill.loaded;
    const win = await openWindow({ renderer }, new ShapeRect({ width: 192, height: 96, fill }));
    const expected = drawn(win, (context) => [0, 96].forEach((x) => context.drawImage(icon, x, 0, 96, 96)));
    expectAsSharp(pixelsOf(win), expected);
  });

  test('a crop shows none of its neighbours however small it is drawn, and follows a raster', async () => {
    const sheet = new ShapeRaster({ width: 300, height: 300 });
    const crop = area(101, 99, 97, 101);
    sheet.fill('red');
    sheet.fill('lime', crop);
    const sizes = [40, 12, 5, 1];
    const images = sizes.map(
      (size, i) => new ShapeImage({ source: sheet, crop, x: 50 * i, width: size, height: size }),
    );
    const win = await openWindow({ renderer }, ...images);
    const squares = (fillStyle: string) =>
      drawn(win, (context) =>
        sizes.forEach((size, i) => Object.assign(context, { fillStyle }).fillRect(50 * i, 0, size, size)),
      );
    expectSame(pixelsOf(win), squares('lime'));
    sheet.fill('blue', crop);
    expectSame(pixelsOf(win), squares('blue'));
  });
});

test('an SVG is known for one however it arrives, and a bitmap is not taken for one', async () => {
  const expected = drawn({ width: 96, height: 96 }, (context) => context.drawImage(icon, 0, 0, 96, 96), null);
  const reused = Object.assign(new Image(), { src: icon.src });
  await reused.decode();
  const sources = [
    icon.src,
    `data:image/svg+xml,${encodeURIComponent(ICON)}`,
    reused,
    new Blob([`\ufeff${ICON}`]),
  ];
  const images = sources.map((source) => new ShapeImage({ source, width: 96 }));
  reused.src = quarters().toDataURL();
  for (const image of images) {
    await image.loaded;
    expectSame(toImageData(image), expected);
  }

  const stripes = new ShapeRaster({ width: 400, height: 400 });
  for (let x = 0; x < 400; x += 4) stripes.fill('black', area(x, 0, 1, 400));
  const bitmap = new ShapeImage({ source: URL.createObjectURL(await toBlob(stripes)), width: 25 });
  await bitmap.loaded;
  expectColor(toImageData(bitmap), 10, 10, [0, 0, 0, 64]);
});

test('an SVG from a Blob is still sharp after it has been saved and loaded', async () => {
  const image = new ShapeImage({ source: blob, width: 96 });
  await image.loaded;
  const copy = fromJSON(JSON.stringify(toJSON(image))) as ShapeImage;
  await copy.loaded;
  expectSame(toImageData(copy), toImageData(image), 0);
});

test('an SVG is rasterised once for all the images that show it at one size', async () => {
  const images = Array.from(
    { length: 50 },
    (_, i) => new ShapeImage({ source: blob, width: 31, x: i + 0.3 }),
  );
  await images[0].loaded;
  const drawImage = vi.spyOn(OffscreenCanvasRenderingContext2D.prototype, 'drawImage');
  onTestFinished(() => drawImage.mockRestore());
  await openWindow({ renderer: 'canvas' }, ...images);
  expect(drawImage.mock.calls.filter(([source]) => source instanceof HTMLImageElement)).toHaveLength(1);
});

describe('in a browser that falls short', () => {
  /** As on an older iPhone, a canvas of more than so many pixels stays blank. */
  function limitCanvases(pixels: number): void {
    class Limited extends OffscreenCanvas {
      constructor(width: number, height: number) {
        super(width * height > pixels ? 1 : width, width * height > pixels ? 1 : height);
      }
    }
    vi.stubGlobal('OffscreenCanvas', Limited);
    onTestFinished(() => void vi.unstubAllGlobals());
  }

  test('a photo past the limit on canvases is reduced, and keeps its size and its crop', async () => {
    limitCanvases(2 ** 22);
    const source = quarters(3001, 2000);
    const photo = new ShapeImage({ source, width: 60 });
    await photo.loaded;
    expect([photo.naturalWidth, photo.naturalHeight]).toEqual([3001, 2000]);
    expectColor(toImageData(photo), 55, 35, BLACK);
    const pixels = toImageData(photo.set({ crop: area(1480, 980, 40, 40), width: null }));
    expectColor(pixels, 15, 15, RED);
    expectColor(pixels, 25, 15, LIME);
    const fill = new ImageTexture({ source, repeat: true, transform: { y: -990 } });
    expectColor(toImageData(new ShapeRect({ width: 20, height: 20, fill })), 5, 15, BLUE);
  });

  test('a raster or an export past that limit is an error, and the raster keeps its pixels', () => {
    limitCanvases(2 ** 22);
    const raster = new ShapeRaster({ width: 100, height: 100 });
    raster.fill('red');
    expect(() => raster.set({ width: 3000, height: 2000 })).toThrow('cannot make a canvas of 3000 by 2000');
    expect(() => toImageData(raster, { scale: 30 })).toThrow(/export.*cannot make a canvas of 3000 by 3000/);
    expectColor(raster.read(), 99, 99, RED);
  });

  test('a format that it cannot encode is an error, and not a PNG', async () => {
    const { convertToBlob } = OffscreenCanvas.prototype;
    const encode = vi.spyOn(OffscreenCanvas.prototype, 'convertToBlob');
    onTestFinished(() => encode.mockRestore());
    encode.mockImplementation(function (this: OffscreenCanvas) {
      return convertToBlob.call(this);
    });
    await expect(toBlob(new ShapeRect({ width: 1, height: 1 }), { type: 'image/webp' })).rejects.toThrow(
      'image/webp',
    );
  });
});
