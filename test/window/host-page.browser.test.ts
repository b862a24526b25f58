import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ImageTexture, ShapeRaster, ShapeRect, V, Window } from '../../src/index.js';
import { keyboard, mouse } from '../support/devices.js';
import { add, catchErrors, devtools, openScene, pixelAt, settle, TEAL, WHITE } from './page-support.js';
import { drain, heard, names, scene } from './support.js';

const FOLLOW = { width: null, height: null };
const sizeOf = (win: Window) => [win.width, win.height, win.canvas.width, win.canvas.height];

describe('the shape seen under the pointer is hit', () => {
  // Each places the window's (150, 50) at the given point of the page.
  test.each([
    ['transform: scale(2); transform-origin: 0 0', 300, 100],
    ['transform: translate(300px, 0) rotate(90deg); transform-origin: 0 0', 250, 150],
    ['transform: translate(400px, 0) scaleX(-1); transform-origin: 0 0', 250, 50],
    ['transform: perspective(100px) translateZ(-100px); transform-origin: 0 0', 75, 25],
    ['zoom: 2', 300, 100],
    ['border: 7px solid; padding: 13px', 170, 70],
    ['direction: rtl; width: 500px', 350, 50],
  ])('under %s', async (style, x, y) => {
    const { win } = await openScene({ parent: add('div', `position:fixed;left:0;top:0;${style}`) });
    await mouse.click(x, y);
    expect(drain(win, () => names(win.mouseLeftClick))).toEqual(['win b']);
    expect(win.mousePosition).toEqual(V(expect.closeTo(150), expect.closeTo(50)));
  });

  test('when the page scrolls under a resting pointer', async () => {
    const scroller = add('div', 'position:fixed;left:0;top:0;width:150px;height:150px;overflow:hidden');
    const { win } = await openScene({ parent: scroller });
    await mouse.move(50, 50);
    scroller.scrollLeft = 100;
    await expect.poll(() => (win.poll(), names(win.mouseHover))).toBe('win b');
    await mouse.click(51, 50);
    win.poll();
    expect([names(win.mouseLeftClick), win.mousePosition, scroller.scrollLeft]).toEqual([
      'win b',
      V(151, 50),
      100,
    ]);
  });

  test.each(['a shadow root', 'an iframe', 'a modal dialog'])(
    'in %s, where keys arrive too',
    async (place) => {
      const corner = 'position:fixed;left:0;top:0;margin:0;padding:0;border:0;width:320px;height:220px';
      let parent: Element | ShadowRoot;
      if (place === 'a shadow root') parent = add('div', corner).attachShadow({ mode: 'closed' });
      else if (place === 'an iframe')
        parent = add('div', corner, add('iframe', corner).contentDocument!.body);
      else (parent = add('dialog', corner) as HTMLDialogElement).showModal();
      const { win } = await openScene({ parent, ...FOLLOW });
      await mouse.click(150, 50);
      await keyboard.press('x');
      win.poll();
      expect([names(win.mouseLeftClick), win.typed, win.width, win.height]).toEqual(['win b', 'x', 320, 220]);
      expect(Math.abs(win.events[0].time - performance.now())).toBeLessThan(60_000);
    },
  );

  test('after the parent has moved in the DOM in mid-press', async () => {
    const parent = add('div', 'position:fixed;left:0;top:0');
    const { win } = await openScene({ parent });
    await mouse.move(50, 50);
    await mouse.down();
    add('div', '').append(parent);
    await mouse.move(600, 400);
    await mouse.up();
    await mouse.click(150, 50);
    expect(drain(win, () => names(win.mouseLeftClick))).toEqual(['win b']);
    expect(win.mouse.buttons).toEqual([]);
  });
});

describe('a window without a size', () => {
  test.each([
    ['its own size', 'width:400px;height:250px', 400, 250],
    [
      'padding and a border',
      'box-sizing:border-box;width:400px;height:250px;padding:10px;border:5px solid',
      370,
      220,
    ],
    ['a fractional size and a transform', 'width:400.6px;height:250.4px;transform:scale(.5)', 400, 250],
    ['a minimum height', 'width:400px;min-height:250px', 400, 250],
    ['centring', 'width:400px;height:250px;display:grid;place-items:center', 400, 250],
    ['an automatic height', 'width:400px', 400, 150],
    ['no size at all', 'position:absolute', 300, 150],
  ])('follows a parent with %s', async (_, style, width, height) => {
    const errors = catchErrors();
    const { win } = await openScene({ parent: add('div', style), ...FOLLOW, pixelRatio: 2 });
    const resizes = heard(win, 'resize');
    expect(sizeOf(win)).toEqual([width, height, 2 * width, 2 * height]);
    await settle();
    expect([resizes, errors, win.stats.frames]).toEqual([[], [], 1]);
  });

  test('takes what the body leaves of the viewport', async () => {
    add('div', 'height:100px');
    const { win } = await openScene({ parent: document.body, ...FOLLOW });
    const { scrollHeight, clientHeight } = document.documentElement;
    expect(win.height).toBeGreaterThanOrEqual(innerHeight - 100 - 16);
    expect(scrollHeight).toBe(clientHeight);
  });

  test.each(['canvas', 'webgl'] as const)(
    'is resized by layout alone with no blank frame (%s)',
    async (renderer) => {
      const errors = catchErrors();
      const row = add('div', 'display:flex;width:600px');
      const [sibling, parent] = [add('div', 'width:100px', row), add('div', 'flex:1', row)];
      const { win } = await openScene({ parent, ...FOLLOW, pixelRatio: 2, renderer });
      await settle();
      sibling.style.width = '350px';
      // Observers run in the order of their making, so this one sees what the browser is about to paint.
      const beforePaint = await new Promise((resolve) => {
        const observer = new ResizeObserver(() => {
          observer.disconnect();
          resolve([...sizeOf(win), pixelAt(win.canvas, 100, 100)]);
        });
        observer.observe(parent);
      });
      expect(beforePaint).toEqual([250, 150, 500, 300, TEAL]);
      await win.await();
      expect([win.resized, errors]).toEqual([true, []]);
    },
  );

  test('shrinks with a flex item, and outgrows its default without an observer loop', async () => {
    const errors = catchErrors();
    const column = add('div', 'display:flex;flex-direction:column;width:400px');
    const { win } = await openScene({ parent: add('div', 'flex:1', column), ...FOLLOW });
    for (const [style, height] of [
      ['400px', 400],
      ['200px', 200],
      ['90px', 90],
      ['', 150],
    ] as const) {
      column.style.height = style;
      await expect.poll(() => win.height).toBe(height);
    }
    expect(errors).toEqual([]);
  });

  test('waits in a hidden or detached parent', async () => {
    const parent = add('div', 'width:400px;height:250px');
    parent.remove();
    const { win } = await openScene({ parent, ...FOLLOW });
    await expect.poll(() => win.shown).toBe(false);
    document.body.append(parent);
    await expect.poll(() => [win.shown, win.width]).toEqual([true, 400]);
    parent.style.display = 'none';
    await expect.poll(() => [win.shown, win.width]).toEqual([false, 400]);
  });

  test('leaves a page that is scrolled to its end where it is', async () => {
    const scroller = add('div', 'width:400px;height:100px;overflow:hidden');
    const parent = add('div', '', scroller);
    const { win } = await openScene({ parent, ...FOLLOW });
    scroller.scrollTop = 50;
    parent.style.width = '200px';
    await expect.poll(() => win.width).toBe(200);
    expect(scroller.scrollTop).toBe(50);
  });
});

describe.each(['canvas', 'webgl'] as const)('on %s', (renderer) => {
  test('a change of pixel ratio redraws a sleeping window, and coordinates stay', async () => {
    const { win, a } = await openScene({ renderer });
    const emulate = async (deviceScaleFactor: number) => {
      const screen = { width: 1280, height: 720, deviceScaleFactor, mobile: false };
      await devtools('Emulation.setDeviceMetricsOverride', screen);
      // Unlike a real change of ratio, an emulated one reaches media queries only along with some other change.
      for (const media of ['screen', '']) await devtools('Emulation.setEmulatedMedia', { media });
    };
    onTestFinished(() => emulate(1));
    const edge: number[][] = [];
    win.on('draw', () => edge.splice(0, 2, pixelAt(win.canvas, 39, 100), pixelAt(win.canvas, 40, 100)));
    const woken = win.await();
    await emulate(2);
    await woken;
    expect([sizeOf(win), edge]).toEqual([
      [300, 200, 600, 400],
      [WHITE, TEAL],
    ]);
    await mouse.click(79, 50);
    win.poll();
    expect([win.isLeftClicked(a), win.mouse.devicePosition]).toEqual([true, V(158, 100)]);
  });

  test('opening, closing at once and opening anew leaves one working window', async () => {
    const parent = add('div', 'position:fixed;left:0;top:0');
    const [dropped, reopened] = [scene({ parent, renderer }), scene({ parent, renderer })];
    const overtaken = [dropped, reopened].map(({ win }) => [win.open(), win.close(), win.close()][0]);
    const { win, a } = reopened;
    await Promise.all([...overtaken, win.open(), win.open()]);
    expect(pixelAt(win.canvas, 50, 50)).toEqual(TEAL);
    expect([dropped.win.closed, win.closed, win.renderer]).toEqual([true, false, renderer]);
    expect([...parent.querySelectorAll('canvas')]).toEqual([win.canvas]);
    await mouse.click(50, 50);
    expect(drain(win, () => win.isLeftClicked(a))).toEqual([true]);
    win.close();
    expect(parent.childNodes).toHaveLength(0);
    await win.open();
    expect(pixelAt(win.canvas, 150, 50)).toEqual(TEAL);
  });
});

test('an idle window asks for no frame and no timer, with the repaint overlay too', async () => {
  const { win, a } = await openScene({ showRepaints: true });
  const flashes = () => win.element!.getAnimations({ subtree: true }).length;
  await expect.poll(flashes).toBe(0);
  a.fill = 'red';
  await new Promise((resolve) => win.on('draw', resolve));
  const [flash] = win.element!.getAnimations({ subtree: true });
  const mark = (flash.effect as KeyframeEffect).target!;
  expect(mark.getBoundingClientRect().width).toBeLessThan(100);
  expect([pixelAt(win.canvas, 50, 50), document.elementFromPoint(50, 50)]).toEqual([
    [255, 0, 0, 255],
    win.canvas,
  ]);

  const spies = [vi.spyOn(window, 'requestAnimationFrame'), vi.spyOn(window, 'setTimeout')];
  onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));
  void win.await();
  await new Promise((resolve) => flash.addEventListener('finish', resolve));
  expect([spies.map((spy) => spy.mock.calls.length), win.stats.frames, mark.isConnected]).toEqual([
    [0, 0],
    2,
    false,
  ]);
});

test('title and icon last as long as the window, whichever closes first', async () => {
  const before = document.title;
  const first = await openScene({ title: 'First', icon: 'data:,first' });
  const second = await openScene({ title: '<b>Second</b>' });
  const icon = () => document.querySelector('link[rel=icon][href="data:,first"]');
  expect([document.title, !!icon()]).toEqual(['<b>Second</b>', true]);
  first.win.close();
  expect([document.title, icon()]).toEqual(['<b>Second</b>', null]);
  second.win.close();
  expect(document.title).toBe(before);
});

test('a transparent window has no background', async () => {
  const { win } = await openScene({ transparent: true });
  expect([pixelAt(win.canvas, 5, 5), pixelAt(win.canvas, 50, 50)]).toEqual([[0, 0, 0, 0], TEAL]);
  win.transparent = false;
  win.poll();
  expect(pixelAt(win.canvas, 5, 5)).toEqual(WHITE);
});

test('pixel zoom magnifies whole pixels, and the pointer with them', async () => {
  const { win } = await openScene({ pixelZoom: 3 });
  await mouse.click(450, 150);
  win.poll();
  expect([sizeOf(win), win.canvas.clientWidth, win.mousePosition]).toEqual([
    [300, 200, 300, 200],
    900,
    V(150, 50),
  ]);
  expect(getComputedStyle(win.canvas).imageRendering).toBe('pixelated');
});

test('opening takes the keyboard only if nothing else has it', async () => {
  const input = add('input', '');
  input.focus();
  expect((await openScene()).win.focused).toBe(false);
  input.blur();
  expect((await openScene({ autofocus: false })).win.focused).toBe(false);
  expect((await openScene()).win.focused).toBe(true);
});

test('fullscreen gives a following window the screen, and takes it back', async () => {
  const parent = add('div', 'position:fixed;left:0;top:0;width:400px;height:250px');
  const { win } = await openScene({ parent, ...FOLLOW });
  const changes = heard(win, 'fullscreen');
  win.on('click', () => win.setFullscreen(true));
  await mouse.click(50, 50);
  await expect.poll(() => [changes.length, win.fullscreen, win.width]).toEqual([1, true, innerWidth]);
  await win.setFullscreen(false);
  await expect.poll(() => [changes.length, win.fullscreen, win.width]).toEqual([2, false, 400]);
});

test('a page that is put away pauses the window and lets go of its keys', async () => {
  const { win } = await openScene();
  await mouse.click(50, 50);
  await keyboard.down('w');
  const events = heard(win, 'keyup', 'pause', 'hide', 'resume', 'show');
  dispatchEvent(new PageTransitionEvent('pagehide'));
  expect([win.paused, win.shown]).toEqual([true, false]);
  dispatchEvent(new PageTransitionEvent('pageshow'));
  await keyboard.up('w');
  expect(events.map(({ type }) => type)).toEqual(['keyup', 'pause', 'hide', 'resume', 'show']);
});

test('a closed window whose stroke had a raster texture is collected', async () => {
  const visit = async () => {
    const win = new Window({ width: 20, height: 20, renderer: 'canvas', autofocus: false });
    const raster = new ShapeRaster({ width: 4, height: 4 });
    win.push(
      raster,
      new ShapeRect({ width: 9, height: 9, stroke: new ImageTexture({ source: raster }), thickness: 2 }),
    );
    await win.open();
    win.close();
    return new WeakRef(win);
  };
  const closed = await visit();
  await expect.poll(() => devtools('HeapProfiler.collectGarbage').then(() => !!closed.deref())).toBe(false);
});
