import axe from 'axe-core';
import type { WindowOptions } from 'nixie-ui';
import {
  Button,
  Column,
  darkTheme,
  Dialog,
  ScrollView,
  setTheme,
  TextField,
  type TextFieldOptions,
} from 'nixie-ui/widgets';
import { describe, expect, it } from 'vitest';
import { page } from 'vitest/browser';
import { keyboard, mouse } from '../../support/devices.js';
import { expectSame, openWindow, painters, pixelAt, pixelsOf } from '../../support/scene.js';
import { add, devtools, settle } from '../../window/page-support.js';
import { caretOf, marked, pointAt, shownText } from './support.js';

const compose = (text: string) =>
  devtools('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });

async function open(options: TextFieldOptions = {}, more: WindowOptions = {}) {
  const field = new TextField({ label: 'Name', ...options });
  const other = new TextField({ label: 'Other' });
  const parent = more.parent ?? add('div', 'position:fixed;left:0;top:0');
  const form = new Column({ width: 200, children: [field, other, new Button({ label: 'OK' })] });
  const win = await openWindow({ renderer: 'canvas', height: 240, ...more, parent }, form);
  field.focus();
  const click = (offset: number, clickCount = 1) => {
    const { x, y } = pointAt(field, offset);
    return mouse.click(x + 1, y, { clickCount });
  };
  return { win, field, other, click };
}

async function press(...chords: string[]): Promise<void> {
  for (const chord of chords) await keyboard.press(chord);
}

describe('a text field in a page', () => {
  it('takes typing, and has the clipboard and the undo of the platform', async () => {
    const { field, other } = await open();
    const heard: unknown[] = [];
    field.on('change', ({ value }) => heard.push(value));
    field.on('activate', () => heard.push('activate'));
    await keyboard.type('a é');
    await press('Enter', 'Shift+ArrowLeft', 'Shift+ArrowLeft', 'ControlOrMeta+x', 'ControlOrMeta+z');
    expect(heard).toEqual(['a', 'a ', 'a é', 'activate', 'a', 'a é']);
    await press('Tab', 'ControlOrMeta+v', 'Shift+Tab');
    expect([other.value, marked(field)]).toEqual([' é', '[a é]']);
  });

  it('shows a composition in place, underlined until it is committed', async () => {
    const { win, field } = await open({ value: 'ab' });
    field.selection = { start: 1, end: 1 };
    const underlined = () => {
      const { x, y } = pointAt(field, 1);
      return pixelAt(pixelsOf(win), Math.round(x + 3), y + 8)[0] < 60;
    };
    await compose('nn');
    expect([shownText(field).text, marked(field), underlined()]).toEqual(['annb', 'ann|b', true]);
    await compose('n');
    await devtools('Input.insertText', { text: 'uu' });
    expect([marked(field), underlined()]).toEqual(['auu|b', false]);
    await compose('に');
    await compose('');
    expect(marked(field)).toBe('auu|b');
  });

  it('keeps what was composed when a click moves the caret away', async () => {
    const { field, click } = await open({ value: 'ab ' });
    let blurs = 0;
    field.on('blur', () => blurs++);
    await compose('nn');
    await click(1);
    await devtools('Input.insertText', { text: 'x' });
    expect([marked(field), blurs]).toEqual(['ax|b nn', 0]);
  });

  it('takes the keyboard at the end of a tap, and not when a finger comes down', async () => {
    const { field } = await open({ value: 'one two' });
    field.blur();
    const focusedAtPress: boolean[] = [];
    field.on('pointerdown', () => focusedAtPress.push(field.focused));
    await devtools('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [pointAt(field, 2)] });
    await devtools('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expect.poll(() => document.activeElement).toBe(field.control);
    expect(focusedAtPress).toEqual([false]);
    // On a loaded machine the touch may last long enough to select the word.
    expect(['on|e two', '[one] two']).toContain(marked(field));
  });

  it('selects by click, double click, triple click, Shift and drag', async () => {
    const { field, click } = await open({ multiline: true, value: 'one two three\nfour' });
    await click(5);
    expect(marked(field)).toBe('one t|wo three\nfour');
    await keyboard.down('Shift');
    await click(1);
    await keyboard.up('Shift');
    expect(marked(field)).toBe('o[ne t]wo three\nfour');
    await click(8, 2);
    expect(marked(field)).toBe('one two [three]\nfour');
    await click(4, 3);
    expect(marked(field)).toBe('[one two three]\nfour');
    const [from, to] = [pointAt(field, 15), pointAt(field, 2)];
    await mouse.click(from.x, from.y);
    await mouse.down();
    await mouse.move(to.x, to.y, { steps: 2 });
    await mouse.up();
    expect(marked(field)).toBe('[one two three\nfour]');
    await keyboard.type('x\ny');
    expect(marked(field)).toBe('x\ny|');
  });

  it('follows a selection that a screen reader makes, and text that Playwright fills in', async () => {
    const { field } = await open();
    const box = page.getByRole('textbox', { name: 'Name' });
    await box.fill('hello');
    (box.element() as HTMLInputElement).setSelectionRange(2, 2);
    await expect.poll(() => caretOf(field).x).toBe(Math.round(pointAt(field, 2).x));
    expect(marked(field)).toBe('he|llo');
  });

  it('lets a listener rewrite the value, and keeps the focus when it becomes another kind', async () => {
    const { field } = await open();
    field.on('change', () => (field.value = field.value.toUpperCase()));
    await keyboard.type('ab');
    field.multiline = true;
    await settle();
    await keyboard.type('\nc');
    expect([field.value, field.control?.localName]).toEqual(['AB\nC', 'textarea']);
  });

  it('keeps to readOnly, maxLength and disabled, and Tab goes on from it', async () => {
    const { win, field, other } = await open({ maxLength: 2 });
    await keyboard.type('abc');
    field.readOnly = true;
    await press('Backspace');
    field.set({ readOnly: false, disabled: true });
    await settle();
    await press('Backspace', 'Tab');
    expect([field.value, win.focusedShape]).toEqual(['ab', other]);
  });

  it('tells screen readers its states, and is clean under axe', async () => {
    const markup = '<img src=x onerror=alert(1)>';
    const { win, field, other } = await open({
      label: markup,
      value: markup,
      invalid: true,
      multiline: true,
    });
    other.set({ password: true, placeholder: markup, value: 'secret' });
    win.poll();
    await expect.element(page.getByRole('textbox', { name: markup })).toHaveAttribute('aria-invalid', 'true');
    await expect.element(field.control).toHaveValue(markup);
    expect([other.control?.getAttribute('type'), document.images.length]).toEqual(['password', 0]);
    expect(new XMLSerializer().serializeToString(win.element!)).not.toContain('secret');
    expect((await axe.run(win.element!, { runOnly: ['wcag2a', 'wcag2aa'] })).violations).toEqual([]);
  });

  it('is neither restyled, reset nor submitted by a form of the page', async () => {
    add('style', '').textContent = 'input { display: none; padding: 40px; pointer-events: auto }';
    const parent = add('form', 'position:fixed;left:0;top:0');
    let submits = 0;
    parent.onsubmit = () => !++submits;
    const { field, click } = await open({ value: 'ab' }, { parent });
    parent.reset();
    await click(1);
    await keyboard.type('x\n');
    expect([field.value, submits]).toEqual(['axb', 0]);
    const { left, top, height } = field.control!.getBoundingClientRect();
    expect([left, top + height / 2].map(Math.round)).toEqual([10, pointAt(field, 0).y]);
  });

  it('works again after the window closes and opens, and after a move to another', async () => {
    const { win, field } = await open({ value: 'a' });
    win.close();
    await win.open();
    field.focus();
    await keyboard.type('b');
    (await openWindow({ renderer: 'canvas' })).push(field);
    field.focus();
    await keyboard.type('c');
    expect(field.value).toBe('abc');
  });

  it('keeps its keys in a scroll view in a dialog, and lets Escape through', async () => {
    const { win, field } = await open();
    const inner = ['A', 'B', 'C'].map((label) => new TextField({ label }));
    const content = new ScrollView({ height: 70, tabStop: false, content: new Column({ children: inner }) });
    const result = new Dialog({ label: 'Edit', content, width: 190 }).open(win);
    await page.getByRole('textbox', { name: 'A', exact: true }).click();
    await press('a', 'Space', 'b', 'Home', 'End');
    expect([inner[0].value, content.scrollY]).toEqual(['a b', 0]);
    await press('Tab', 'Tab', 'c');
    expect([inner[2].value, content.scrollY > 90]).toEqual(['c', true]);
    await press('Escape', 'd');
    expect([await result, field.value]).toEqual([null, 'd']);
  });

  it('draws nothing while it is not focused', async () => {
    const { win, field } = await open({ value: 'a' });
    field.blur();
    await settle();
    const { frames } = win.stats;
    await new Promise((resolve) => setTimeout(resolve, 600));
    expect(win.stats.frames).toBe(frames);
  });

  for (const renderer of painters) {
    it(`leaves no trace of editing and scrolling on ${renderer}`, async () => {
      const { win, field } = await open({ placeholder: 'Hint' }, { renderer });
      setTheme(win, darkTheme);
      await mouse.move(600, 600);
      field.blur();
      const before = pixelsOf(win);
      field.focus();
      await keyboard.insertText('a long line of text '.repeat(4));
      for (const chord of ['Shift+Home', 'End', 'ControlOrMeta+a', 'Delete']) {
        win.poll();
        await press(chord);
      }
      field.blur();
      expectSame(pixelsOf(win), before);
    });
  }
});
