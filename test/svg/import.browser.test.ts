import { fromSVG } from 'nixie-ui/svg';
import { describe, expect, test } from 'vitest';
import { openWindow, painters } from '../support/scene.js';
import { MOST_STRAYS, strayShare } from './support/likeness.js';
import { browserPicture, windowPicture } from './support/pictures.js';
import { approximated, samples, svg } from './support/samples.js';

const SIZE = { width: 200, height: 200 };

describe.each(painters)('on %s', (renderer) => {
  test('every sample looks as the browser draws it', async () => {
    const win = await openWindow({ renderer });
    for (const [name, content] of Object.entries({ ...samples, ...approximated })) {
      const warnings: string[] = [];
      const drawing = await fromSVG(svg(content), { onWarning: (message) => warnings.push(message) });
      const actual = await windowPicture(win, drawing.set({ scaleX: 2, scaleY: 2 }), SIZE);
      expect
        .soft(strayShare(actual, await browserPicture(svg(content), SIZE)), name)
        .toBeLessThan(MOST_STRAYS);
      const images = warnings.filter((warning) => warning.endsWith('image.'));
      expect.soft(images, name).toEqual(name in samples ? [] : [expect.stringContaining(name)]);
    }
  });
});

test('the measure of likeness forgives a shifted edge, and not a missing line or another colour', async () => {
  const picture = (content: string) => browserPicture(svg(content), SIZE);
  const square = await picture('<rect x="9" y="9" width="50" height="50"/>');
  const strays = async (content: string) => strayShare(square, await picture(content));
  expect(await strays('<rect x="9.4" y="9" width="50" height="50"/>')).toBe(0);
  expect(await strays('<rect x="9" y="9" width="50" height="50" fill="#004"/>')).toBeGreaterThan(0.2);
  expect(await strays('<path d="M9 9h50v50H9zM0 80h100v.5H0z"/>')).toBeGreaterThan(MOST_STRAYS);
});
