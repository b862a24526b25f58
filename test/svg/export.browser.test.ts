import { ShapeGroup, ShapeImage, ShapeRect, toImageData, type Shape } from 'nixie-ui';
import { fromSVG, toSVG } from 'nixie-ui/svg';
import { expect, test } from 'vitest';
import { RandomScene } from '../support/random-scene.js';
import { openWindow } from '../support/scene.js';
import { MOST_STRAYS, strayShare } from './support/likeness.js';
import { browserPicture } from './support/pictures.js';
import { PNG } from './support/samples.js';
import { AREA, groupOf, scenes } from './support/scenes.js';

async function expectFaithful(shape: Shape, name: string): Promise<void> {
  const own = toImageData(shape, { area: AREA });
  const text = await toSVG(shape, { area: AREA });
  expect
    .soft(strayShare(own, await browserPicture(text, own)), `${name}, in the browser`)
    .toBeLessThan(MOST_STRAYS);
  expect
    .soft(strayShare(own, toImageData(await fromSVG(text))), `${name}, read back`)
    .toBeLessThan(MOST_STRAYS);
}

test('each feature is drawn alike by the browser, and when read back', async () => {
  for (const [name, make] of Object.entries(scenes)) await expectFaithful(groupOf({}, ...make()), name);
});

test('so are random scenes', async () => {
  for (let seed = 1; seed <= 8; seed++) {
    const scene = new RandomScene(new ShapeGroup(), seed, 20);
    // A snapped group is drawn up to half a pixel from its place, which a file does not imitate.
    for (const shape of scene.shapes) if (shape.kind === 'group') shape.pixelSnap = false;
    await expectFaithful(scene.root, `seed ${seed}`);
  }
});

test('a file covers what a picture does, shadows included, and takes a background', async () => {
  const card = new ShapeRect({
    x: 50,
    width: 40.5,
    height: 30,
    fill: 'teal',
    shadow: { blur: 8, offset: { x: 9, y: 3 } },
  });
  const win = await openWindow({ background: 'gold' }, card);
  for (const shape of [card, win]) {
    const own = toImageData(shape, { background: 'pink' });
    const text = await toSVG(shape, { background: 'pink' });
    expect(await fromSVG(text)).toMatchObject({ width: own.width, height: own.height });
    expect(strayShare(own, await browserPicture(text, own))).toBe(0);
  }
});

test('images show what their canvas held when it was assigned', async () => {
  const context = new OffscreenCanvas(4, 4).getContext('2d')!;
  const images = ['red', 'blue'].map((color, i) => {
    context.fillStyle = color;
    context.fillRect(0, 0, 4, 4);
    return new ShapeImage({ source: context.canvas, x: 90 * i, width: 80 });
  });
  await expectFaithful(groupOf({}, ...images), 'one canvas, twice');
});

test('an image from a URL is embedded, and one that does not load stays a link', async () => {
  const url = URL.createObjectURL(await (await fetch(PNG)).blob());
  const broken = new ShapeImage({ source: 'data:text/plain,"a"&<b>', width: 9, height: 9 });
  await broken.loaded.catch(() => {});
  const text = await toSVG(groupOf({}, new ShapeImage({ source: url, width: 20, height: 20 }), broken));
  const images = new DOMParser().parseFromString(text, 'image/svg+xml').querySelectorAll('image');
  expect([...images].map((image) => image.href.baseVal)).toEqual([PNG, broken.source]);
});
