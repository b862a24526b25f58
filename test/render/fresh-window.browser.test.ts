import { describe, test } from 'vitest';
import { sharpen } from '../support/pixels.js';
import { RandomScene } from '../support/random-scene.js';
import { expectFresh, expectSame, freshPixels, openWindow, painters, pixelsOf } from '../support/scene.js';
import { isSweep } from '../support/sweep.js';

const setups = [
  { seed: 1, pixelRatio: 1 },
  { seed: 2, pixelRatio: 1.25 },
  { seed: 3, pixelRatio: 2, transparent: true },
  { seed: 4, pixelRatio: 1, cacheBudget: 30_000 },
  { seed: 5, pixelRatio: 3, width: 220, height: 190 },
  { seed: 6, pixelRatio: 1.5, cacheBudget: 0 },
];

describe.each(painters)('on %s', (renderer) => {
  // WebGL runs in software here.
  const rounds = isSweep || renderer === 'canvas' ? 3 : 1;

  test.each(setups)('random changes leave the pixels of a fresh window: %o', async ({ seed, ...options }) => {
    const win = await openWindow({ renderer, ...options });
    const scene = new RandomScene(win, seed);
    for (let round = 0; round < rounds; round++) {
      for (let frame = 0; frame < 25; frame++) {
        scene.dice.times(1, 3, () => scene.change());
        win.poll();
        if (frame % 6 === 0) scene.animate(() => win.poll());
      }
      sharpen(win);
      await expectFresh(win, `round ${round}`);
    }
  });

  test('the budget changes no pixel', async () => {
    const win = await openWindow({ renderer, pixelRatio: 1.5 });
    new RandomScene(win, 7, 60);
    expectSame(pixelsOf(win), await freshPixels(win, { cacheBudget: 0 }));
  });
});
