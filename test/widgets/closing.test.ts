import { expect, test } from 'vitest';
import { V } from '../../src/index.js';
import { openHeadless } from '../../src/testing/index.js';
import { Slider } from '../../src/widgets/index.js';
import { everyControl, open } from './support.js';

test.each(everyControl)('a %s that was held as its window closed is at rest afterwards', async (_, make) => {
  const widget = make();
  const { win, app } = await open(widget);
  await app.pointerDown(widget);
  expect(widget.hovered).toBe(true);
  win.close();
  expect([widget.hovered, widget.pressed]).toEqual([false, false]);
  await (await openHeadless(win)).hover(widget);
  expect([widget.hovered, widget.pressed]).toEqual([true, false]);
});

test('a slider whose change closes the window keeps its value, and lets go of the pointer', async () => {
  const slider = new Slider({ width: 124 });
  const { win, app } = await open(slider);
  const stop = slider.on('change', () => win.close());
  await app.pointerDown(V(92, 12));
  stop();
  expect([win.closed, slider.value]).toEqual([true, 80]);
  await (await openHeadless(win)).hover(V(30, 12));
  expect(slider.value).toBe(80);
});
