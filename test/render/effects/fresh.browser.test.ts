import type { Shape, ShapeGroup, Window } from 'nixie-ui';
import { describe, test } from 'vitest';
import { sharpen } from '../../support/pixels.js';
import { RandomScene } from '../../support/random-scene.js';
import { expectFresh, expectSame, openWindow, painters, pixelsOf } from '../../support/scene.js';

function pixelsWithCaches(win: Window, cache: boolean): ImageData {
  for (const group of win.findAll((shape: Shape) => shape.kind === 'group'))
    (group as ShapeGroup).cache = cache;
  sharpen(win);
  return pixelsOf(win);
}

describe.each(painters)('on %s', (renderer) => {
  test.each(renderer === 'canvas' ? [1, 2, 3] : [4])(
    'a scene full of effects equals a fresh one, with caches and without: seed %i',
    async (seed) => {
      const win = await openWindow({
        renderer,
        pixelRatio: [1, 1.25, 3][seed % 3],
        transparent: seed % 4 === 2,
      });
      const scene = new RandomScene(win, seed, 16);
      for (let frame = 0; frame < 24; frame++) {
        if (frame < 8) scene.dice.times(3, 3, () => scene.changeEffect());
        else scene.dice.times(1, 3, () => scene.change());
        win.poll();
      }
      sharpen(win);
      await expectFresh(win);
      expectSame(pixelsWithCaches(win, false), pixelsWithCaches(win, true));
    },
  );
});
