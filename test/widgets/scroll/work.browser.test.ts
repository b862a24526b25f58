import { ShapeGroup, ShapeRect, V } from 'nixie-ui';
import { List, ScrollView, Table } from 'nixie-ui/widgets';
import { describe, expect, onTestFinished, test } from 'vitest';
import { mouse } from '../../support/devices.js';
import { expectSame, openWindow, painters, pixelsOf } from '../../support/scene.js';

/** A view of 200 by 150 onto 100 by 100 squares, 10 pixels apart. */
function squares(scrollX = 0, scrollY = 0): ScrollView {
  const content = new ShapeGroup({ width: 1000, height: 1000, cache: false });
  for (let i = 0; i < 10_000; i++) {
    const [x, y] = [(i % 100) * 10 + 2, Math.floor(i / 100) * 10 + 2];
    content.push(new ShapeRect({ x, y, width: 6, height: 6, fill: (i * 2654435761) >>> 8 }));
  }
  return new ScrollView({ width: 200, height: 150, axes: 'both', content, scrollX, scrollY });
}

describe.each(painters)('on %s', (renderer) => {
  test('scrolling paints only what it uncovers', async () => {
    const view = squares();
    const win = await openWindow({ renderer }, view);
    expect(win.stats.shapesPainted).toBe(20 * 15);
    const painted = [V(0, 30), V(20, 0), V(0, -30), V(-20, 0)].map((delta) => {
      view.scrollBy(delta);
      win.poll();
      return win.stats.shapesPainted;
    });
    expect(painted).toEqual([20 * 3, 2 * 15, 2 * 3, 0]);

    for (let i = 0; i < 6; i++) {
      view.scrollBy(V(31.25, 95.25));
      win.poll();
    }
    const fresh = await openWindow({ renderer }, squares(view.scrollX, view.scrollY));
    expectSame(pixelsOf(win), pixelsOf(fresh));
  });

  test('a list of a million rows costs what one of a hundred does', async () => {
    async function costOf(length: number) {
      let asked = 0;
      const list = new List({ width: 200, height: 150, items: { length, at: () => `Row ${asked++ % 10}` } });
      const win = await openWindow({ renderer }, list);
      const steps = [
        () => {},
        () => (list.scrollY = 32),
        () => (list.scrollY = 36),
        () => (list.scrollY = list.scrollRange.y),
        () => (list.value = length - 2),
      ];
      return steps.map((step) => {
        step();
        win.poll();
        return {
          asked,
          painted: win.stats.shapesPainted,
          elements: win.element!.querySelectorAll('*').length,
        };
      });
    }
    // A resting pointer would highlight a row in one of the two.
    await mouse.move(1200, 700);
    const few = await costOf(100);
    expect(await costOf(1_000_000)).toEqual(few);
    expect(few.map(({ asked }) => asked)).toEqual([5, 6, 6, 11, 11]);
    // The label of the one new row, and then nothing.
    expect([few[1].painted, few[2].painted]).toEqual([1, 0]);
  });

  test('scrolling a table of a million rows costs what one of a hundred does, and paints it right', async () => {
    const tableOf = (length: number, count = () => {}) => {
      const columns = [...'ABCDEFGH'].map((label) => ({
        label,
        width: 70,
        value: (row: number) => label + (row % 10),
      }));
      return new Table({
        width: 200,
        height: 150,
        columns,
        items: { length, at: (index) => (count(), index) },
      });
    };
    async function costOf(length: number) {
      let asked = 0;
      const table = tableOf(length, () => void asked++);
      const win = await openWindow({ renderer }, table);
      const costs = [V(0, 0), V(0, 32), V(0, 4), V(75, 0), V(0, 1e9), V(0, -50)].map((delta) => {
        table.scrollBy(delta);
        win.poll();
        return {
          asked,
          painted: win.stats.shapesPainted,
          elements: win.element!.querySelectorAll('*').length,
        };
      });
      return { costs, win, table };
    }
    await mouse.move(1200, 700);
    const [few, many] = [await costOf(100), await costOf(1_000_000)];
    expect(many.costs).toEqual(few.costs);
    expect(few.costs.map(({ asked }) => asked)).toEqual([4, 5, 5, 5, 9, 11]);
    const { scrollX, scrollY } = many.table;
    const fresh = await openWindow({ renderer }, tableOf(1_000_000).set({ scrollX, scrollY }));
    expectSame(pixelsOf(many.win), pixelsOf(fresh));
  });
});

test('the real wheel scrolls the view, and then the page', async () => {
  const view = new ScrollView({
    width: 200,
    height: 150,
    content: new ShapeGroup({ width: 9, height: 250 }),
  });
  await openWindow({ renderer: 'canvas' }, view);
  const filler = document.body.appendChild(document.createElement('div'));
  filler.style.height = '3000px';
  onTestFinished(() => {
    filler.remove();
    scrollTo(0, 0);
  });
  await mouse.move(100, 100);
  await mouse.wheel(0, 120);
  await expect.poll(() => view.scrollY).toBe(100);
  expect(scrollY).toBe(0);
  // A gesture stays with the view where it began, so the turns must be far enough apart to be new ones.
  await expect
    .poll(() => mouse.wheel(0, 10).then(() => scrollY), { timeout: 15_000, interval: 600 })
    .toBeGreaterThan(0);
});
