import { createCanvas, loadImage } from '@napi-rs/canvas';
import {
  ImageTexture,
  ShapeImage,
  ShapeRaster,
  ShapeRect,
  ShapeText,
  toBlob,
  toImageData,
  V,
  Window,
} from 'nixie-ui';
import { openHeadless } from 'nixie-ui/testing';
import { expect, onTestFinished, test } from 'vitest';

// One test, as the first headless window brings canvases for good.
test('a scene built in plain Node is hit there, and is drawn and exported once a headless window opens', async () => {
  const lime = { width: 1, height: 1, data: Uint8Array.of(0, 255, 0, 255) };
  const raster = new ShapeRaster({ width: 2, height: 1 });
  raster.fill('red');
  raster.draw((context) => context.fillRect(1, 0, 1, 1));
  const image = new ShapeImage({ source: lime, x: 2 });
  lime.data.fill(0);
  const fill = new ImageTexture({ source: raster, repeat: true, smooth: false });
  const text = new ShapeText({ text: 'WWW', y: 10 });
  const win = new Window({ width: 5, height: 1 });
  onTestFinished(() => win.close());
  win.push(raster, image, new ShapeRect({ x: 3, width: 1, height: 1, fill }), text);
  expect(win.contains(V(2.5, 0.5))).toEqual([win, image]);
  expect(() => toImageData(win)).toThrow('needs a canvas');
  expect(() => raster.read()).toThrow('needs a canvas');
  await expect(new ShapeImage({ source: 'logo.png' }).loaded).rejects.toThrow(/logo\.png.*needs a browser/);
  const half =
    '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="1"><path d="M1 0h1v1H1" fill="#00f"/><!--é--></svg>';
  const vector = new ShapeImage({ source: `data:image/svg+xml,${half.replace('#', '%23')}`, width: 8 });
  await vector.loaded;
  expect(vector.bounds.max).toEqual(V(8, 4));
  const estimate = text.bounds.max.x;

  await openHeadless(win, { pixels: true });
  const row = [255, 0, 0, 255, 0, 0, 0, 255, 0, 255, 0, 255, 255, 0, 0, 255, 255, 255, 255, 255];
  expect([...win.canvas.getContext('2d')!.getImageData(0, 0, 5, 1).data]).toEqual(row);
  expect([...toImageData(win).data]).toEqual(row);
  expect(text.bounds.max.x).not.toBe(estimate);

  const file = await toBlob(win);
  const decoded = await loadImage(Buffer.from(await file.arrayBuffer()));
  const context = createCanvas(5, 1).getContext('2d');
  context.drawImage(decoded, 0, 0);
  expect([file.type, ...context.getImageData(0, 0, 5, 1).data]).toEqual(['image/png', ...row]);
  expect([...toImageData(new ShapeImage({ source: decoded as never })).data]).toEqual(row);

  const base64 = Buffer.from(await file.arrayBuffer()).toString('base64');
  for (const source of [file, `data:image/png;base64,${base64}`]) {
    const loading = new ShapeImage({ source });
    await loading.loaded;
    expect([...toImageData(loading).data]).toEqual(row);
  }
  expect([...toImageData(vector).data.subarray(12, 20)]).toEqual([0, 0, 0, 0, 0, 0, 255, 255]);
  for (const source of [new File(['no picture'], 'notes.png'), new Blob([]), 'data:image/png;base64,!']) {
    await expect(new ShapeImage({ source }).loaded).rejects.toThrow(/The image .* cannot be loaded/);
  }
});
