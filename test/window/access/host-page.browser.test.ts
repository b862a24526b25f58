import { ShapeRect, type WindowOptions } from 'nixie-ui';
import { TextField } from 'nixie-ui/widgets';
import { describe, expect, it } from 'vitest';
import { cssZoomOf } from '../../../src/input/dom-events.js';
import { keyboard, mouse } from '../../support/devices.js';
import { openWindow } from '../../support/scene.js';
import { add, settle } from '../page-support.js';

const CORNER = 'position:fixed;left:0;top:0;margin:0;padding:0;border:0;width:300px;height:300px';
const frameBody = () => add('iframe', CORNER).contentDocument!.body;

/** A window with a text field and a plain shape as a button, between two inputs of the page. */
async function openForm(host: Element | ShadowRoot, options?: WindowOptions) {
  const field = new TextField({ label: 'Name', x: 10, y: 10, width: 120 });
  const ok = new ShapeRect({ role: 'button', label: 'OK', focusable: true, y: 90, width: 60, height: 30 });
  const [before, parent, after] = [add('input', '', host), add('div', '', host), add('input', '', host)];
  const win = await openWindow({ renderer: 'canvas', parent, ...options }, field, ok);
  const clicks: unknown[] = [];
  ok.on('click', ({ type }) => clicks.push(type));
  return { win, field, ok, before, after, clicks, okElement: parent.querySelector('[role=button]')! };
}

async function clickOn(element: Element): Promise<void> {
  const { x, y, width, height } = element.getBoundingClientRect();
  // WebKit before 26.4 reports boxes without their CSS zoom.
  const zoom = 'currentCSSZoom' in Element.prototype ? 1 : cssZoomOf(element);
  await mouse.click((x + width / 2) * zoom, (y + height / 2) * zoom);
}

const hosts: Record<string, () => Element | ShadowRoot> = {
  'a closed shadow root': () => add('div', CORNER).attachShadow({ mode: 'closed' }),
  'an iframe': frameBody,
  'a modal dialog': () => {
    const dialog = add('dialog', CORNER);
    dialog.showModal();
    return dialog;
  },
  'a scaled and rotated box': () =>
    add('div', `${CORNER};transform:translate(200px,150px) rotate(.5rad) scale(1.4)`),
  'a zoomed right-to-left box': () => add('div', `${CORNER};zoom:1.5;direction:rtl`),
  'a page that styles everything': () => {
    add('style', '').textContent =
      'main * { pointer-events: auto; margin: 7px; padding: 5px; position: relative }';
    return add('main', CORNER);
  },
};

describe('focus and the mirror', () => {
  it.each(Object.keys(hosts))('work by keys and by pointer in %s', async (name) => {
    const { win, field, ok, before, after, clicks, okElement } = await openForm(hosts[name]());
    before.focus();
    await keyboard.press('a');
    for (const key of ['Tab', 'b', 'Tab', 'Enter']) await keyboard.press(key);
    expect([before.value, field.value, ok.focused, clicks.length]).toEqual(['a', 'b', true, 1]);
    for (const key of ['Tab', 'c']) await keyboard.press(key);
    expect([after.value, win.focusedShape, win.focused]).toEqual(['c', null, false]);

    // The elements lie over their shapes, and pass the pointer's events on to them.
    await clickOn(okElement);
    expect([win.focusVisible, clicks.length]).toEqual([false, 2]);
    await clickOn(field.control!);
    for (const key of ['d', 'Shift+Tab']) await keyboard.press(key);
    expect([field.value, before.matches(':focus')]).toEqual(['bd', true]);
  });

  it('take nothing while the host is inert, and work again after', async () => {
    const host = add('div', CORNER);
    const { win, field } = await openForm(host);
    field.focus();
    host.inert = true;
    await settle();
    field.focus();
    await keyboard.press('a');
    expect([field.value, win.focused]).toEqual(['', false]);
    host.inert = false;
    await clickOn(field.control!);
    await keyboard.press('b');
    expect(field.value).toBe('b');
  });

  it('break no policy against inline styles', async () => {
    const body = frameBody();
    const { ownerDocument } = body;
    const policy = { httpEquiv: 'Content-Security-Policy', content: "default-src 'self'" };
    ownerDocument.head.append(Object.assign(ownerDocument.createElement('meta'), policy));
    const violations: string[] = [];
    ownerDocument.addEventListener('securitypolicyviolation', (event) =>
      violations.push(event.violatedDirective),
    );
    const { field, okElement } = await openForm(body);
    field.focus();
    await keyboard.press('Tab');
    expect([getComputedStyle(field.control!).opacity, okElement.clientWidth]).toEqual(['0', 60]);
    // One violation on purpose shows that the policy is in force, and that earlier reports have arrived.
    body.append(Object.assign(ownerDocument.createElement('style'), { textContent: 'p {}' }));
    await expect.poll(() => violations).toEqual(['style-src-elem']);
  });

  it('scroll the page to a shape that Tab reaches', async () => {
    const host = add('div', `${CORNER};overflow:auto`);
    const { field, ok, okElement } = await openForm(host, { height: 900 });
    ok.y = 800;
    field.focus();
    expect(host.scrollTop).toBe(0);
    await keyboard.press('Tab');
    expect(okElement.getBoundingClientRect().bottom).toBeCloseTo(300, -0.5);
  });

  it('keep typing in the field when the window itself is given the keyboard', async () => {
    const { win, field } = await openForm(add('div', CORNER));
    field.focus();
    win.keyboard.startText();
    await keyboard.press('a');
    expect(field.value).toBe('a');
  });

  it('give the keyboard to a field that was focused before the window opened', async () => {
    const { win, field } = await openForm(add('div', CORNER));
    win.close();
    field.focus();
    await win.open();
    await keyboard.press('a');
    expect(field.value).toBe('a');
  });
});
