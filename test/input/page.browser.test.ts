import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { ShapeEllipse, V, type Shape } from '../../src/index.js';
import { keyboard, mouse } from '../support/devices.js';
import { add, devtools, openScene, settle, watchDefaults } from '../window/page-support.js';
import { heard, names } from '../window/support.js';

const asButton = <Some extends Shape>(shape: Some) =>
  Object.assign(shape, { role: 'button', label: shape.name, focusable: true });

/** Replaces a getter of the browser's until the test ends. */
function pretend<Owner extends object>(owner: Owner, name: keyof Owner, value: unknown): void {
  const spy = vi.spyOn(owner as { name: unknown }, name as 'name', 'get').mockReturnValue(value);
  onTestFinished(() => spy.mockRestore());
}

async function emulateTouch(): Promise<void> {
  await devtools('Emulation.setTouchEmulationEnabled', { enabled: true });
  onTestFinished(async () => void (await devtools('Emulation.setTouchEmulationEnabled', { enabled: false })));
}

describe('HTML over the window', () => {
  test('keeps its keys and its menu, and leaves the other keys to shortcuts', async () => {
    const { win } = await openScene();
    const input = add('input', 'position:absolute;left:0;top:100px', win.element!);
    const [shortcuts, menus] = [heard(win, 'shortcut'), watchDefaults('contextmenu')];
    for (const shortcut of ['R', 'Left', 'F2', 'F4']) win.keyboard.shortcut(shortcut);
    win.on('keydown', (event) => event.key === 'o' && event.consume());
    input.addEventListener('keydown', (event) => event.key === 'F4' && event.preventDefault());
    input.focus();
    await keyboard.type('carrot');
    for (const key of ['ArrowLeft', 'F2', 'F4']) await keyboard.press(key);
    expect([input.value, input.selectionStart]).toEqual(['carrot', 5]);
    add('button', 'position:absolute', win.element!).focus();
    await keyboard.press('r');
    expect(shortcuts.map(({ shortcut }) => shortcut)).toEqual(['F2', 'R']);

    for (const target of [input, win.canvas]) {
      target.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true }));
    }
    expect(menus).toEqual([false, true]);
  });
});

describe('the clipboard', () => {
  test.each([false, true])(
    'carries all formats, though its keys are shortcuts (a shape is focused: %s)',
    async (focused) => {
      const { win, a } = await openScene();
      win.focus();
      if (focused) asButton(a).focus();
      for (const shortcut of ['Mod+C', 'Mod+V']) win.keyboard.shortcut(shortcut);
      win.on('copy', ({ setData }) => {
        setData('text/plain', 'plain');
        setData('application/x-shape', 'own');
      });
      const [pastes, others] = [heard(win, 'paste'), heard(win, 'shortcut', 'text')];
      await keyboard.press('ControlOrMeta+c');
      await keyboard.press('ControlOrMeta+v');
      expect([pastes[0].target, pastes[0].text, pastes[0].getData('application/x-shape')]).toEqual([
        focused ? a : win,
        'plain',
        'own',
      ]);
      expect(others.map(({ type }) => type)).toEqual(['shortcut', 'shortcut']);
    },
  );

  test('brings an image as a file', async () => {
    const { win } = await openScene();
    win.focus();
    win.keyboard.shortcut('Mod+V');
    const pastes = heard(win, 'paste');
    const png = await new Promise<Blob>((resolve) => win.canvas.toBlob((blob) => resolve(blob!)));
    // Safari lets a page write only in answer to the user.
    const written = new Promise((resolve) => {
      win.on('click', () => resolve(navigator.clipboard.write([new ClipboardItem({ 'image/png': png })])));
    });
    await mouse.click(250, 150);
    await written;
    await keyboard.press('ControlOrMeta+v');
    const { width, height } = await createImageBitmap(pastes[0].files[0]);
    expect([width, height]).toEqual([300, 200]);
  });
});

test('files are dropped on the shape under the pointer', async () => {
  const { win, b } = await openScene();
  asButton(b);
  win.poll();
  const drops: unknown[] = [];
  b.on('drop', ({ chain, position, files, text }) => drops.push(names(chain), position, files[0].name, text));
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File(['<svg/>'], 'logo.svg'));
  dataTransfer.setData('text/plain', 'logo');
  const isPrevented = (type: string, clientX: number) =>
    !document
      .elementFromPoint(clientX, 50)!
      .dispatchEvent(
        new DragEvent(type, { bubbles: true, cancelable: true, clientX, clientY: 50, dataTransfer }),
      );
  expect([isPrevented('dragover', 50), isPrevented('dragover', 150), isPrevented('drop', 150)]).toEqual([
    false,
    true,
    true,
  ]);
  expect(drops).toEqual(['win b', V(150, 50), 'logo.svg', 'logo']);
});

test.each(['MacIntel', 'Linux'])(
  'a Ctrl-click that brings a context menu is a right click, on %s',
  async (platform) => {
    pretend(navigator, 'platform', platform);
    const { win } = await openScene();
    const events = heard(win, 'click', 'auxclick');
    const init = {
      bubbles: true,
      cancelable: true,
      clientX: 50,
      clientY: 50,
      ctrlKey: true,
      pointerType: 'mouse',
    };
    for (const type of ['pointerdown', 'contextmenu', 'pointerup']) {
      win.canvas.dispatchEvent(new PointerEvent(type, { ...init, buttons: type === 'pointerup' ? 0 : 1 }));
    }
    expect(events).toMatchObject([{ type: 'auxclick', button: 'right' }]);
  },
);

describe("a shape's element", () => {
  test('is clicked by role, once, and shows the cursor', async () => {
    const { win, a } = await openScene();
    asButton(a).cursor = 'grab';
    win.poll();
    const clicks = heard(win, 'click');
    await userEvent.click(page.getByRole('button', { name: 'a' }));
    expect(clicks).toMatchObject([{ target: a, position: V(50, 50) }]);
    expect([getComputedStyle(document.elementFromPoint(50, 50)!).cursor, a.focused]).toEqual(['grab', true]);
  });

  test('leaves hits, hover and positions to the scene, under any transform', async () => {
    const parent = add(
      'div',
      'position:fixed;left:300px;top:0;transform:rotate(90deg) scale(2);transform-origin:0 0',
    );
    const { win } = await openScene({ parent });
    const disc = asButton(
      new ShapeEllipse({ name: 'disc', x: 50, y: 120, radiusX: 20, radiusY: 20, thickness: 2 }),
    );
    win.push(disc.set({ scaleX: 1.5, rotation: 1 }));
    win.poll();
    const [clicks, leaves] = [heard(win, 'click', 'wheel'), heard(win, 'pointerleave')];
    await mouse.move(280, 20);
    await mouse.click(60, 100);
    await mouse.wheel(0, 10);
    await expect.poll(() => clicks.length).toBe(2);
    expect(document.elementFromPoint(60, 100)?.role).toBe('button');
    const position = { x: expect.closeTo(50), y: expect.closeTo(120) };
    expect(clicks.map((event) => [event.target.name, event.position])).toEqual(
      Array(2).fill(['win', position]),
    );
    expect(leaves).toHaveLength(0);
  });

  test('does not draw a broad finger away from where it came down', async () => {
    await emulateTouch();
    const { win, a } = await openScene();
    asButton(a);
    win.poll();
    const clicks = heard(win, 'click');
    for (const x of [83, 50]) {
      const touchPoints = [{ x, y: 50, radiusX: 15, radiusY: 15 }];
      await devtools('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
      await devtools('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
      await settle();
    }
    expect(clicks.map(({ target, position }) => `${target.name} ${position.x}`)).toEqual(['win 83', 'a 50']);
  });

  test('is activated once by a script that presses it at no true position', async () => {
    const { win, b } = await openScene();
    asButton(b);
    win.poll();
    const clicks = heard(win, 'click');
    const element = page.getByRole('button').element();
    for (const type of ['pointerdown', 'pointerup', 'click']) {
      element.dispatchEvent(new PointerEvent(type, { bubbles: true, detail: 1 }));
    }
    expect(clicks).toMatchObject([{ target: b }]);
  });

  test('has no text for Select All to turn blue', async () => {
    const { win, a } = await openScene();
    asButton(a).focus();
    for (const element of [win.canvas, document.activeElement!]) {
      expect(getComputedStyle(element).getPropertyValue('-webkit-user-select')).toBe('none');
    }
  });
});

test('positions are right under CSS zoom in a browser that does not tell it', async () => {
  if ('currentCSSZoom' in Element.prototype) pretend(Element.prototype, 'currentCSSZoom', undefined);
  const { win } = await openScene({
    parent: add('div', 'zoom:1.25', add('div', 'position:fixed;left:0;top:0;zoom:1.2')),
  });
  const clicks = heard(win, 'click');
  await mouse.click(150, 75);
  expect(clicks[0].position).toEqual({ x: expect.closeTo(100, 1), y: expect.closeTo(50, 1) });
});

const tellsDevicePixels = 'devicePixelContentBoxSize' in ResizeObserverEntry.prototype;

// CSS zoom lays a page out in device pixels just as a real screen's ratio does, which emulation does not.
test.runIf(tellsDevicePixels).each([1.1, 1.25, 1.75])(
  "the canvas's pixels are the screen's at a ratio of %f, at any offset",
  async (zoom) => {
    const parent = add('div', `position:fixed;left:0;top:0;zoom:${zoom}`);
    const { win } = await openScene({ parent, width: 301, height: 103 });
    for (const offset of [0, 1, 2, 9, 9.2, 9.6]) {
      parent.style.padding = `${offset}px`;
      await settle();
      const [{ inlineSize, blockSize }] = await new Promise<readonly ResizeObserverSize[]>((resolve) => {
        const observer = new ResizeObserver(([entry]) => {
          observer.disconnect();
          resolve(entry.devicePixelContentBoxSize);
        });
        observer.observe(win.canvas);
      });
      expect([win.canvas.width, win.canvas.height]).toEqual([inlineSize, blockSize]);
    }
  },
);

test('a control that a long press focused is focused anew as the finger lifts, for iOS to show its keyboard', async () => {
  await emulateTouch();
  const { win, a } = await openScene();
  const control = document.createElement('input');
  a.set({ focusable: true, control }).on('longpress', () => a.focus());
  await settle();
  let lifting = false;
  const focusedWhileLifting: boolean[] = [];
  control.addEventListener('focus', () => focusedWhileLifting.push(lifting));
  const stop = new AbortController();
  addEventListener('pointerup', () => (lifting = true), { capture: true, signal: stop.signal });
  addEventListener('pointerup', () => (lifting = false), { signal: stop.signal });
  onTestFinished(() => stop.abort());
  const blurs = heard(win, 'blur', 'focusout');
  await devtools('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: 50, y: 70 }] });
  await expect.poll(() => a.focused, { timeout: 5000 }).toBe(true);
  await devtools('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  expect([focusedWhileLifting, blurs]).toEqual([[false, true], []]);
});
