import { V, Window } from 'nixie-ui';
import { openHeadless } from 'nixie-ui/testing';
import { Column, TextField, type TextFieldOptions } from 'nixie-ui/widgets';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { caretOf, marked, pointAt, shownText } from './support.js';

async function open(options: TextFieldOptions = {}) {
  const win = new Window({ width: 300, height: 300 });
  const field = new TextField({ label: 'Name', ...options });
  const other = new TextField({ label: 'Other', value: 'other' });
  win.push(new Column({ width: 200, children: [field, other] }));
  onTestFinished(() => win.close());
  const app = await openHeadless(win);
  field.focus();
  /** The text and its selection after each chord. */
  const press = async (...chords: string[]) => {
    const states: string[] = [];
    for (const chord of chords) states.push((await app.press(chord), marked(field)));
    return states;
  };
  return { win, app, field, other, press };
}

describe('a text field without a page', () => {
  it('is found, clicked and typed in, and tells listeners and polling loops', async () => {
    const { win, app, field } = await open();
    const [heard, polled]: unknown[][] = [[], []];
    field.on('change', ({ value }) => heard.push(value));
    field.on('activate', () => heard.push('activate'));
    void (async () => {
      while (!win.closed) {
        await win.await();
        if (field.changed) polled.push(field.value);
        if (field.activated) polled.push('activate');
      }
    })();
    field.blur();
    await app.click(app.find({ role: 'textbox', label: 'Name' }));
    await app.type('Aé\n');
    field.value = 'by the program';
    await app.frame();
    expect(heard).toEqual(['A', 'Aé', 'activate']);
    expect(polled).toEqual(heard);
  });

  it('moves, selects and erases by grapheme and by word', async () => {
    const { press } = await open({ value: 'one, two 👨‍👩‍👧' });
    expect(await press('Shift+Left', 'Left', 'Ctrl+Left', 'Ctrl+Shift+Left', 'Right', 'Ctrl+Delete')).toEqual(
      ['one, two [👨‍👩‍👧]', 'one, two |👨‍👩‍👧', 'one, |two 👨‍👩‍👧', '[one, ]two 👨‍👩‍👧', 'one, |two 👨‍👩‍👧', 'one, | 👨‍👩‍👧'],
    );
    expect(await press('End', 'Backspace', 'Shift+Home')).toEqual(['one,  👨‍👩‍👧|', 'one,  |', '[one,  ]']);
  });

  it('cuts, pastes and undoes', async () => {
    const { app, press } = await open();
    await app.type('ab');
    expect(await press('Mod+A', 'Mod+X', 'Mod+V', 'Mod+V')).toEqual(['[ab]', '|', 'ab|', 'abab|']);
    expect(await press('Mod+Z', 'Mod+Z', 'Mod+Z', 'Mod+Z', 'Mod+Shift+Z')).toEqual([
      'ab|',
      '|',
      '[ab]',
      '|',
      '[ab]',
    ]);
  });

  it('keeps its column over short lines, and its place at a wrap', async () => {
    const { app, field, press } = await open({ multiline: true });
    await app.type('nnnn\nn\nnnnn');
    expect(await press('Up', 'Up', 'Up', 'PageDown')).toEqual([
      'nnnn\nn|\nnnnn',
      'nnnn|\nn\nnnnn',
      '|nnnn\nn\nnnnn',
      'nnnn\nn\nnnnn|',
    ]);
    field.value = 'n'.repeat(30);
    await press('Ctrl+Home', 'End');
    const [atEnd, { y }] = [marked(field), caretOf(field)];
    await press('Down', 'Home');
    expect([marked(field), caretOf(field).y - y]).toEqual([atEnd, 20]);
  });

  it.each(['abc אבג def', 'אבג abc דהו', 'שלום 123'])(
    'moves the way that the arrow points in %s',
    async (value) => {
      const { app, field, press } = await open({ value });
      await app.click(V(3, 42));
      const xs = [caretOf(field).x];
      for (let i = 0; i <= value.length; i++) xs.push((await press('Right'), caretOf(field).x));
      expect(xs).toEqual(xs.toSorted((a, b) => a - b));
      expect(new Set(xs).size).toBe(value.length + 1);
    },
  );

  it('scrolls to the caret, and back to the start when it is left', async () => {
    const { app, field, other, press } = await open({ value: 'wide '.repeat(40) });
    await app.type('x');
    expect(caretOf(field).x).toBeCloseTo(189, -0.5);
    await press('Home');
    expect(caretOf(field).x).toBe(10);
    await press('End', 'Tab');
    expect([pointAt(field, 0).x, marked(other)]).toEqual([10, '[other]']);
  });

  it('scrolls by the wheel, by a finger, and while a selection rests outside', async () => {
    const { win, app, field } = await open({ multiline: true, rows: 2, value: 'line\n'.repeat(20) });
    await app.press('Ctrl+Home');
    const { y } = pointAt(field, 0);
    await app.wheel(V(50, 50), V(0, 30));
    expect(pointAt(field, 0).y).toBe(y - 30);
    await app.drag(V(50, 30), V(50, 70), { pointerType: 'touch' });
    expect(pointAt(field, 0).y).toBe(y);
    expect(win.inject({ type: 'wheel', position: V(50, 50), delta: V(0, -9) })).toBe(false);
    await app.pointerDown(pointAt(field, 0));
    await app.hover(V(50, 90));
    await app.settle();
    expect(field.selection).toEqual({ start: 0, end: 100 });
  });

  it('shows a dot for each grapheme of a password, and does not give it away', async () => {
    const { win, app, field, press } = await open({ password: true, value: 'a 👍🏽b' });
    expect(shownText(field).text).toBe('••••');
    await app.click(pointAt(field, 3));
    expect(marked(field)).toBe('a 👍🏽|b');
    expect(await press('Ctrl+Shift+Left', 'Mod+X')).toEqual(['[a 👍🏽]b', '[a 👍🏽]b']);
    expect(await win.clipboard.read()).toBe('');
  });

  it('keeps to readOnly, disabled and maxLength', async () => {
    const { app, field } = await open({ maxLength: 2 });
    await app.type('a😀bc');
    expect(field.value).toBe('ab');
    field.set({ maxLength: null, readOnly: true });
    await app.type('x');
    await app.press('Backspace');
    field.set({ readOnly: false, disabled: true });
    await app.click(field);
    await app.type('x');
    expect([field.value, field.focused]).toEqual(['ab', false]);
  });

  it('keeps typing and editing keys from shortcuts', async () => {
    const { win, app, field } = await open();
    const fired: string[] = [];
    for (const chord of ['R', 'Space', 'Backspace', 'Mod+A', 'Mod+S', 'Escape']) {
      win.keyboard.shortcut(chord, () => fired.push(chord));
    }
    for (const chord of ['R', 'Space', 'R', 'Backspace', 'Mod+A', 'Mod+S', 'Escape']) await app.press(chord);
    expect([marked(field), fired]).toEqual(['[r ]', ['Mod+S', 'Escape']]);
  });

  it('does not get a key that a listener around it consumes', async () => {
    const { field, press } = await open({ value: 'a' });
    field.parent!.on('keydown', (event) => event.consume());
    expect(await press('Backspace', 'B')).toEqual(['a|', 'a|']);
  });

  it('blinks within its own pixels, for under ten seconds, and only while the window has the keyboard', async () => {
    const { win, app, field } = await open({ value: 'a' });
    await app.frame();
    const { frames } = win.stats;
    await app.advance(600);
    expect([win.stats.frames - frames, caretOf(field).lit]).toEqual([1, false]);
    expect(win.stats.pixelsPainted).toBeLessThan(600);
    await app.settle(9400);
    expect(caretOf(field).lit).toBe(true);
    await app.type('b');
    win.inject({ type: 'blur' });
    await app.settle(20);
    expect(caretOf(field).lit).toBe(false);
    win.inject({ type: 'focus' });
    expect(caretOf(field).lit).toBe(true);
    field.blur();
    await app.settle(20);
  });

  it('refuses bad values by name, and changes nothing', () => {
    const field = new TextField({ value: 'a\r\nb', password: true });
    const bad = {
      value: 1,
      rows: 0,
      maxLength: -1,
      inputMode: 'x',
      multiline: true,
      selection: { start: NaN },
    };
    for (const [name, value] of Object.entries(bad))
      expect(() => Reflect.set(field, name, value)).toThrow(name);
    expect(() => (field.value = 'x'.repeat(1_000_001))).toThrow('value');
    expect([marked(field), field.multiline]).toEqual(['a b|', false]);
  });
});

it('works only on its own paragraph for an edit or a move in a long text', async () => {
  const value = Array.from({ length: 2000 }, (_, i) => `Paragraph number ${i}`).join('\n');
  const { field, win, app } = await open({
    multiline: true,
    value,
    selection: { start: 20_000, end: 20_000 },
  });
  await app.frame();
  const context = Object.getPrototypeOf(win.canvas.getContext('2d')) as CanvasRenderingContext2D;
  const spies = [vi.spyOn(Intl.Segmenter.prototype, 'segment'), vi.spyOn(context, 'measureText')];
  onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));
  for (const key of ['x', 'Enter', 'Backspace', 'Ctrl+Left', 'End', 'Ctrl+A']) await app.press(key);
  const read = spies.flatMap((spy) => spy.mock.calls.map(([text]) => text)).join('');
  expect([field.value.length, read.length > 0, read.length < value.length / 4]).toEqual([
    value.length + 1,
    true,
    true,
  ]);
});
