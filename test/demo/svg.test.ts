import type { ShapeText } from 'nixie-ui';
import { expect, test } from 'vitest';
import { openDemo } from './support/gallery.js';

test('the SVG page takes a dropped file, and names the part under the pointer', async () => {
  const demo = await openDemo('svg');
  const { x, y } = await demo.centreOf('Under the pointer');
  const read = (title: string) =>
    demo.evaluate(
      (win, name) => (win.children.find((shape) => shape.name === name) as ShapeText).text,
      title,
    );
  await demo.evaluate((win) => {
    const file =
      '<svg viewBox="0 0 9 9"><g id="house"><rect id="door" width="9" height="9"/></g><script/></svg>';
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([file], 'house.svg', { type: 'image/svg+xml' }));
    const { left, top } = win.canvas.getBoundingClientRect();
    const init = { dataTransfer, bubbles: true, cancelable: true, clientX: left + 50, clientY: top + 50 };
    for (const type of ['dragenter', 'dragover', 'drop']) win.canvas.dispatchEvent(new DragEvent(type, init));
  });
  await expect.poll(() => read('Not kept as it was')).toBe('<script> is not imported.');
  await demo.page.mouse.move(x - 450, y + 150);
  await expect.poll(() => read('Under the pointer')).toBe('#house\n   #door');
});
