import type { Shape, ShapeText } from 'nixie-ui';
import { expect, test } from 'vitest';
import { openDemo } from './support/gallery.js';

test('the inspector shows a drag and typed text', async () => {
  const demo = await openDemo('input');
  const { mouse, keyboard } = demo.page;
  const value = (label: string) => () =>
    demo.evaluate((win, label) => {
      const texts = win.children.flatMap((card): readonly Shape[] =>
        card.kind === 'group' ? card.children : [],
      );
      return (texts.find(({ name }) => name === label) as ShapeText).text;
    }, label);
  const from = await demo.centreOf('token 1');
  await mouse.move(from.x, from.y);
  await mouse.down();
  await mouse.move(from.x + 200, from.y + 50);
  await expect.poll(value('drag')).toBe('200, 50');
  await mouse.up();
  await keyboard.type('Hi');
  await expect.poll(value('typed')).toBe('Hi');
  await keyboard.press('ControlOrMeta+k');
  await expect.poll(value('typed')).toBe('');
});
