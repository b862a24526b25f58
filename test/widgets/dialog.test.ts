import { describe, expect, it } from 'vitest';
import { V } from '../../src/index.js';
import { Button, Dialog, Menu, Select, Tooltip } from '../../src/widgets/index.js';
import { boxOf, expectInside, NOWHERE, open, polling, trace } from './support.js';

const buttons = (...labels: string[]) => labels.map((label) => new Button({ label }));

describe('Dialog', () => {
  async function asking() {
    const [opener] = buttons('Open');
    const select = new Select({ label: 'Kind', options: ['a', 'b'] });
    const dialog = new Dialog({ label: 'Sure?', content: select, actions: buttons('No', 'Yes') });
    const { win, app } = await open(opener);
    await app.click(opener);
    const press = (keys: string) => trace(app, keys, () => win.focusedShape?.label);
    return { win, app, opener, select, dialog, press, answer: dialog.open(win) };
  }

  it('keeps the keyboard and the pointer, and answers with its action', async () => {
    const { win, app, opener, dialog, press, answer } = await asking();
    const polled = polling(win, () => dialog.actions[1].activated);
    await expect(app.click(opener)).rejects.toThrow('cannot be reached');
    await app.click(NOWHERE);
    expect(await press('Tab Tab Tab Shift+Tab Enter')).toBe('No Yes Kind Yes Open');
    expect([await answer, polled, win.children]).toEqual(['Yes', [true], [opener]]);
  });

  it('gives Escape first to its open list, and is then dismissed', async () => {
    const { win, app, dialog, press, answer } = await asking();
    const polled = polling(win, () => dialog.dismissed);
    await press('Down');
    expect(dialog.states.owns).toEqual([app.find({ role: 'listbox' })]);
    expect(await press('Escape Escape')).toBe('Kind Open');
    expect([await answer, polled]).toEqual([null, [true]]);
  });

  it('nests, and Escape closes the top one even with nothing focused', async () => {
    const { win, dialog, press } = await asking();
    const inner = new Dialog({ content: 'Really?' });
    void inner.open(dialog);
    win.focusedShape = null;
    expect([await press('Escape'), inner.isOpen, dialog.isOpen]).toEqual(['Kind', false, true]);
  });

  it('stays open if its action is consumed, and answers when the window closes', async () => {
    const { win, app, dialog, answer } = await asking();
    dialog.actions[0].on('activate', (event) => event.consume());
    await app.click(dialog.actions[0]);
    expect(dialog.open(win)).toBe(answer);
    win.close();
    expect(await answer).toBe(null);
  });

  it('gives the focus back to the button of the menu that opened it', async () => {
    const [trigger] = buttons('File');
    const dialog = new Dialog({ actions: buttons('OK') });
    const { win, app } = await open(trigger);
    new Menu({ label: 'Menu', items: ['About'], trigger }).on('activate', () => dialog.open(win));
    expect(await trace(app, 'Tab Enter Enter Enter', () => win.focusedShape?.label)).toBe(
      'File Menu OK File',
    );
  });

  it('stays in the middle of a small window, with its actions in reach and its message scrolling', async () => {
    const dialog = new Dialog({
      label: 'Terms',
      content: 'Many words. '.repeat(200),
      actions: buttons('OK'),
    });
    const { win, app } = await open();
    const answer = dialog.open(win);
    win.width = 240;
    await app.settle();
    expect(boxOf(dialog)).toEqual({ left: 16, top: 16, right: 224, bottom: 284 });
    const message = app.find({ role: 'text' });
    const { top } = boxOf(message);
    await app.wheel(dialog, V(0, 50));
    expect(boxOf(message).top).toBe(top - 50);
    await app.click(dialog.actions[0]);
    expect(await answer).toBe('OK');
  });
});

describe('Tooltip', () => {
  async function described() {
    const target = new Button({ label: 'Save', x: 330 });
    return {
      target,
      tip: new Tooltip({ label: 'Writes the file. '.repeat(5), target }),
      ...(await open(target)),
    };
  }

  it('shows under a resting mouse, inside the window, and stays while the mouse is on it', async () => {
    const { win, app, target, tip } = await described();
    await app.hover(target);
    expect(tip.isOpen).toBe(false);
    await app.settle();
    expect([app.find({ role: 'tooltip' }), target.states.describedby]).toEqual([tip, tip]);
    expectInside(win, tip);
    expect(boxOf(tip).top).toBeGreaterThan(boxOf(target).bottom);
    await app.hover(tip);
    await app.settle();
    expect(tip.isOpen).toBe(true);
    await app.hover(NOWHERE);
    await app.settle();
    expect([tip.isOpen, target.states.describedby]).toEqual([false, undefined]);
  });

  it('shows at once for the keyboard, goes on Escape and on blur, and not for a click', async () => {
    const { app, target, tip } = await described();
    expect(await trace(app, 'Tab Escape Tab Tab Tab', () => tip.isOpen)).toBe('true false false true false');
    await app.click(target);
    await app.settle();
    expect(tip.isOpen).toBe(false);
  });
});
