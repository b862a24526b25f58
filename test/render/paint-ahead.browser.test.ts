import { ShapePath, ShapeRect, V, Viewport, type Shape } from 'nixie-ui';
import { expect, test } from 'vitest';
import { expectFresh, openWindow } from '../support/scene.js';
import { diagram, group } from './support.js';

/** Translucent curves that are far larger than the window. */
function drawing(): ShapePath[] {
  return Array.from({ length: 20 }, (_, i) => {
    const data = `M-400 ${i * 25 - 200}C0 900 300 -600 900 ${i * 30}V900H-400z`;
    return new ShapePath({ data, fill: `hsl(${i * 17} 60% 50% / 20%)` });
  });
}

/** Pans by 20 small steps, with `change` before each, and gives how many of them painted shapes. */
async function stepsThatPaint(shapes: Shape[], change = () => {}): Promise<number> {
  const view = new Viewport();
  view.push(...shapes);
  const win = await openWindow({ renderer: 'canvas' }, view);
  let count = 0;
  for (let step = 0; step < 20; step++) {
    change();
    view.panBy(V(-5, -3));
    win.poll();
    if (win.stats.shapesPainted > 0) count++;
  }
  await expectFresh(win);
  return count;
}

test('a pan over large shapes finishes their tile at its second strip', async () => {
  expect(await stepsThatPaint(drawing())).toBeLessThanOrEqual(2);
  expect(await stepsThatPaint([group({}, ...drawing())])).toBeLessThanOrEqual(2);
});

test('a pan over small shapes paints strip by strip', async () => {
  expect(await stepsThatPaint([diagram(group({}), 12, 20)])).toBe(20);
});

test('what is painted ahead shows caches below it, and later changes out of view', async () => {
  const marker = new ShapeRect({ x: 270, y: 170, width: 12, height: 12 });
  const nested = diagram(group({ x: 150, y: 100, scaleX: 0.5, scaleY: 0.5 }), 4, 6);
  await stepsThatPaint([...drawing(), nested, marker], () => {
    marker.x--;
    nested.children[5].y += 2;
  });
});
