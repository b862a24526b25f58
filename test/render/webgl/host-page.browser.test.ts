import { P, ShapeGroup, ShapePath, ShapeRaster, ShapeRect, ShapeText, Window } from 'nixie-ui';
import { Application, Graphics } from 'pixi.js';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { RandomScene } from '../../support/random-scene.js';
import { expectColor, expectFresh, expectSame, onScreen, openWindow, pixelsOf } from '../../support/scene.js';
import { devtools, pixelAt } from '../../window/page-support.js';
import { texturePixels, watchGl } from './support.js';

const renderer = 'webgl';
const TINY = { renderer, width: 20, height: 20 } as const;

const next = (target: EventTarget, type: string) =>
  new Promise((resolve) => target.addEventListener(type, () => setTimeout(resolve), { once: true }));
const nextDraw = (win: Window) => new Promise((resolve) => win.on('draw', resolve));
const loser = ({ canvas }: Window) => canvas.getContext('webgl2')!.getExtension('WEBGL_lose_context')!;
const square = () => new ShapeRect({ width: 10, height: 10 });

function expectToDraw(win: Window, color: number): void {
  win.children[0].set({ fill: color } as never);
  expectColor(pixelsOf(win), 5, 5, [0, 0, color]);
}

describe('on webgl', () => {
  test('a context lost and restored twice while idle brings the same picture back by itself', async () => {
    const raster = new ShapeRaster({ width: 9, height: 9 });
    raster.fill('red');
    const win = await openWindow({ renderer });
    new RandomScene(win, 3);
    win.push(raster, new ShapeText({ text: 'Still here', x: 20 }));
    const before = pixelsOf(win);
    const context = loser(win);
    for (let loss = 0; loss < 2; loss++) {
      context.loseContext();
      await next(win.canvas, 'webglcontextlost');
      context.restoreContext();
      await nextDraw(win);
      expect(win.renderer).toBe('webgl');
      expectSame(onScreen(win), before, 0);
    }
    expect(win.canvas.getContext('webgl2')!.getError()).toBe(0);
  });

  test('a context lost for good gives way to the canvas painter, with what changed meanwhile', async () => {
    const shape = square();
    const win = await openWindow(TINY, shape);
    const { canvas } = win;
    loser(win).loseContext();
    shape.fill = 'red';
    win.poll();
    await expect.poll(() => win.stats.frames > 1 && win.renderer, { timeout: 30_000 }).toBe('canvas');
    expectColor(onScreen(win), 5, 5, [255, 0, 0]);
    expect([canvas.isConnected, win.canvas.isConnected]).toEqual([false, true]);
  });

  test('a window larger than WebGL can draw goes on with the canvas painter', async () => {
    const win = await openWindow(TINY, square().set({ x: 16_000 }));
    const gl = win.canvas.getContext('webgl2')!;
    const fits = gl.getParameter(gl.MAX_RENDERBUFFER_SIZE) >= 16_384;
    win.width = 16_384;
    await expect.poll(() => pixelAt(win.canvas, 16_005, 5), { timeout: 30_000 }).toEqual([0, 0, 0, 255]);
    expect(win.renderer).toBe(fits ? 'webgl' : 'canvas');
  });

  test('an idle window asks for no frame and no timer', async () => {
    const win = await openWindow(TINY, square());
    await new Promise((resolve) => setTimeout(resolve, 100));
    const idle = new Promise((resolve) => setTimeout(resolve, 300));
    const spies = (['requestAnimationFrame', 'setTimeout', 'setInterval'] as const).map((name) =>
      vi.spyOn(window, name),
    );
    onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));
    void win.await();
    await idle;
    expect(spies.map((spy) => spy.mock.calls.length)).toEqual([0, 0, 0]);
  });

  test('textures level off under 2,000 changes of geometry, and 500 groups that come and go', async () => {
    const work = watchGl();
    const [group, path] = [new ShapeGroup(), new ShapePath({ thickness: 1, fill: 'red' })];
    group.push(path);
    const win = await openWindow({ renderer, width: 300, height: 300 }, group);
    const reshape = (frame: number) => {
      path.points = [P(0, 0), P(4 + (frame % 13), 1), P(2, 2), P(1, 4 + (frame % 7))];
      win.poll();
    };
    reshape(0);
    const settled = texturePixels(work);
    for (let frame = 1; frame < 2000; frame++) reshape(frame);
    expect(texturePixels(work)).toBe(settled);

    for (let round = 0; round < 10; round++) {
      const side = (i: number) => (i === 0 ? 290 : 20 + ((i * 37 + round) % 130));
      const panels = Array.from(
        { length: 50 },
        (_, i) => new ShapeGroup({ width: side(i), height: side(i), background: i }),
      );
      win.push(...panels);
      win.poll();
      expect(texturePixels(work)).toBeGreaterThan(settled);
      for (const panel of panels) win.lift(panel);
      win.poll();
      expect(texturePixels(work)).toBe(settled);
    }
    await expectFresh(win);
  });

  test('a label that outlives its window does not keep the context alive', async () => {
    const label = new ShapeText({ text: 'Kept' });
    const context = await (async () => {
      const win = new Window({ parent: document.body, ...TINY });
      win.push(label);
      await win.open();
      const used = new WeakRef(win.canvas.getContext('webgl2')!);
      win.lift(label);
      win.close();
      return used;
    })();
    // The page's latest context may linger, whatever has become of its window.
    await openWindow(TINY);
    const isAlive = () => devtools('HeapProfiler.collectGarbage').then(() => !!context.deref());
    await expect.poll(isAlive, { timeout: 10_000 }).toBe(false);
    expect(label.text).toBe('Kept');
  });

  test('20 windows that come and go leave no texture, context or element behind', async () => {
    const work = watchGl();
    const elements = document.querySelectorAll('*').length;
    const contexts: WeakRef<object>[] = [];
    const visit = async () => {
      const win = new Window({ ...TINY, autofocus: false });
      await win.open();
      contexts.push(new WeakRef(win.canvas.getContext('webgl2')!));
      win.close();
    };
    for (let i = 0; i < 20; i++) await visit();
    expect([work.textures.size, document.querySelectorAll('*').length]).toEqual([0, elements]);
    const alive = async () => {
      await devtools('HeapProfiler.collectGarbage');
      return contexts.filter((context) => context.deref()).length;
    };
    await expect.poll(alive, { timeout: 30_000 }).toBeLessThanOrEqual(1);
  });

  test('20 open windows all draw, those past the twelfth with the canvas painter, and closing one harms none', async () => {
    const windows = Array.from({ length: 21 }, () => new Window({ ...TINY, pixelRatio: 1 }));
    onTestFinished(() => windows.forEach((win) => win.close()));
    for (const win of windows) win.push(square());
    const [first, late, ...others] = windows;
    for (const win of [first, ...others]) await win.open();
    expect(others.map((win) => win.renderer)).toEqual([
      ...Array(11).fill('webgl'),
      ...Array(8).fill('canvas'),
    ]);
    first.close();
    await late.open();
    expect(late.renderer).toBe('webgl');
    [late, ...others].forEach((win, i) => expectToDraw(win, 10 * i + 10));
  });

  test('a window and a PixiJS application beside it each outlive the other', async () => {
    const app = new Application();
    await app.init({ width: 20, height: 20, preference: 'webgl', preserveDrawingBuffer: true });
    app.stage.addChild(new Graphics().rect(0, 0, 10, 10).fill('lime'));
    const [closing, staying] = [await openWindow(TINY, square()), await openWindow(TINY, square())];
    closing.close();
    app.render();
    expect(pixelAt(app.canvas, 5, 5)).toEqual([0, 255, 0, 255]);
    expectToDraw(staying, 100);
    app.destroy({ releaseGlobalResources: true }, true);
    expectToDraw(staying, 200);
  });
});
