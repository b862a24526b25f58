import { LinearGradient, ShapeGroup, V } from 'nixie-ui';
import { describe, test } from 'vitest';
import { Dice } from '../../support/dice.js';
import { COLORS, RandomMedia } from '../../support/random-media.js';
import { expectFresh, openWindow, painters } from '../../support/scene.js';

// The fresh-window test has every kind of shape, and so seldom gives one text many features at once.
describe.each(painters)('on %s', (renderer) => {
  test('texts with many random features leave the pixels of a fresh window', async () => {
    const dice = new Dice(11);
    const gradient = new LinearGradient({ to: V(60, 20), stops: ['red', 'blue'] });
    const media: RandomMedia = new RandomMedia(dice, () =>
      dice.pick([dice.pick(COLORS), gradient, media.texture()]),
    );
    const texts = dice.times(4, 4, (i) => media.text().set({ x: 20 + 45 * i, y: 30 + 20 * i }));
    const turned = new ShapeGroup({ x: 20, rotation: 0.3, scaleX: 1.4, cache: true });
    turned.push(...texts.slice(0, 2));
    const win = await openWindow({ renderer, width: 600, height: 200 }, turned, ...texts.slice(2));
    texts[3].x = 480;
    for (let round = 0; round < 3; round++) {
      for (let step = 0; step < 12; step++) {
        for (const text of texts) media.restyle(text);
        media.drawOnShared();
        win.poll();
      }
      await expectFresh(win, `round ${round}`);
    }
  });
});
