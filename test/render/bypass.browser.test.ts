import { ShapeGroup, ShapeRect, ShapeText, Viewport, type Shape, type Window } from 'nixie-ui';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { expectSame, freshPixels, openWindow, pixelsOf } from '../support/scene.js';
import { diagram, group } from './support.js';

const options = { renderer: 'canvas', width: 700, height: 560 } as const;

/** The off-screen canvases of a tile's size that `draw` copies pixels into. */
function tilesFilledBy(draw: () => void): number {
  const spy = vi.spyOn(OffscreenCanvasRenderingContext2D.prototype, 'drawImage');
  onTestFinished(() => spy.mockRestore());
  spy.mockClear();
  draw();
  const canvases = (spy.mock.contexts as OffscreenCanvasRenderingContext2D[]).map(({ canvas }) => canvas);
  return new Set(canvases.filter(({ width, height }) => width * height >= 128 * 128)).size;
}

async function expectExactlyFresh(win: Window): Promise<void> {
  expectSame(pixelsOf(win), await freshPixels(win), 0);
}

const panel = (x: number, y: number, background: string) =>
  new ShapeGroup({ x, y, width: 300, height: 200, radius: 12, background });

describe('on canvas, a view that keeps zooming', () => {
  test.each<[string, boolean, () => [under: Shape[], over: Shape[]]]>([
    ['alone', true, () => [[], []]],
    ['between two panels', true, () => [[panel(300, 250, 'gold')], [panel(350, 300, '#08f8')]]],
    ['under a label of the window', false, () => [[], [new ShapeText({ x: 20, y: 20, text: 'Over' })]]],
  ])('has the pixels of a fresh window when it is %s', async (_, fillsNoTile, makeOthers) => {
    const view = diagram(new Viewport(), 10, 20);
    const [under, over] = makeOthers();
    const win = await openWindow(options, ...under, view, ...over);
    for (let frame = 0; frame < 4; frame++) {
      view.zoom *= 1.03;
      const filled = tilesFilledBy(() => win.poll());
      if (frame > 0) expect(filled === 0).toBe(fillsNoTile);
    }
    await expectExactlyFresh(win);
  });

  test.each([1, 0.5])('keeps its place among others that turn, at opacity %d', async (opacity) => {
    const sheet = (fill: string) => new ShapeRect({ width: 500, height: 400, fill });
    const groups = [
      diagram(group({ x: 550, y: 20 }, sheet('#f008')), 5, 10),
      diagram(group({ x: 150, y: 150, opacity }, sheet('#0f08')), 5, 10),
    ];
    const win = await openWindow(options, ...groups);
    for (let frame = 0; frame < 3; frame++) {
      for (const each of groups) each.rotation += 0.02;
      win.poll();
    }
    await expectExactlyFresh(win);
  });
});

test('a tile that is let go in the frame which repaints a part of it still shows the rest', async () => {
  const sheet = new ShapeRect({ width: 340, height: 300 });
  const content = diagram(group({}, sheet), 4, 10);
  content.push(new ShapeRect({ y: 305, width: 340, height: 25, fill: 'teal' }));
  const win = await openWindow(options, content);
  for (const fill of ['gold', 'pink']) {
    sheet.fill = fill;
    win.setDirty();
    win.poll();
  }
  expect(win.stats.cacheBytes).toBe(0);
  await expectExactlyFresh(win);
});
