import { describe, expect, it } from 'vitest';
import { V } from '../../src/index.js';
import {
  Button,
  Checkbox,
  Column,
  Label,
  ProgressBar,
  RadioGroup,
  Slider,
  Switch,
  Tabs,
} from '../../src/widgets/index.js';
import { changesOf, NOWHERE, open, polling, trace } from './support.js';

describe('Button', () => {
  it('is activated once by each click, Enter and Space, for a listener and for a loop', async () => {
    const button = new Button({ label: 'Go', x: 20, y: 20 });
    const { win, app } = await open(button);
    let heard = 0;
    button.on('activate', () => heard++);
    const polled = polling(win, () => button.activated);
    await app.click(app.find({ role: 'button', label: 'Go' }));
    for (const key of ['Enter', 'Space', 'A']) await app.press(key);
    await app.drag(button, NOWHERE);
    expect([heard, polled.length]).toEqual([3, 3]);
  });

  it('ignores input and takes no focus inside a disabled box', async () => {
    const button = new Button({ label: 'Go' });
    const box = new Column({ children: [button], disabled: true });
    const { win, app } = await open(box);
    const polled = polling(win, () => button.activated);
    await app.click(button);
    await app.press('Tab');
    expect([polled, button.focused, button.states.disabled]).toEqual([[], false, true]);
    box.disabled = false;
    await app.click(button);
    expect([polled, button.focused, button.states.disabled]).toEqual([[true], true, undefined]);
  });
});

describe('Checkbox and Switch', () => {
  it.each([
    [Checkbox, [true, false]],
    [Switch, [true, false, true]],
  ])('%o flips by pointer and keys, and tells only of the user', async (Control, expected) => {
    const control = new Control({ label: 'On', value: true });
    const { win, app } = await open(control);
    const [heard, polled] = [changesOf(win), polling(win, () => control.changed && [control.value])];
    control.value = false;
    await app.click(control);
    await app.press('Space');
    await app.press('Enter');
    await app.settle();
    expect([heard, polled.flat()]).toEqual([expected, expected]);
    expect(control.states.checked).toBe(expected.at(-1));
  });

  it.each([true, false])('a mixed checkbox whose value is %s turns on', async (value) => {
    const box = new Checkbox({ mixed: true, value });
    const { app } = await open(box);
    expect(box.states.checked).toBe('mixed');
    await app.click(box);
    expect([box.value, box.mixed, box.states.checked]).toEqual([true, false, true]);
  });
});

describe('RadioGroup', () => {
  const options = ['S', { label: 'M', disabled: true }, { label: 'Large', value: 'L' }, 'XL'];

  it('is one tab stop, in which arrows choose, skip what is disabled and go round', async () => {
    const group = new RadioGroup({ label: 'Size', options });
    const { win, app } = await open(new Column({ children: [group, new Button({ label: 'Next' })] }));
    const heard = changesOf(group);
    const keys = 'Tab Space Down Right Down Up Left Tab Shift+Tab';
    expect(await trace(app, keys, () => win.focusedShape?.label)).toBe('S S Large XL S XL Large Next Large');
    expect(heard).toEqual(['S', 'L', 'XL', 'S', 'XL', 'L']);
    expect(app.findAll({ role: 'radio' }).map(({ states }) => states.checked)).toEqual([
      false,
      false,
      true,
      false,
    ]);
  });

  it('takes clicks, and keeps its value and the focus among new options', async () => {
    const group = new RadioGroup({ value: 'S', options, direction: 'row' });
    const { win, app } = await open(group);
    const heard = changesOf(group);
    for (const label of ['S', 'M', 'XL']) await app.click(app.find({ role: 'radio', label }));
    group.options = ['XS', 'XL'];
    expect([heard, group.value, win.focusedShape?.label]).toEqual([['XL'], 'XL', 'XL']);
    group.options = ['XS'];
    expect(group.value).toBe(null);
  });
});

describe('Slider', () => {
  it('moves by hundredths from 0 to 1, unless it is given a step', () => {
    const slider = new Slider({ max: 1, value: 0.35 });
    expect([slider.step, slider.value]).toEqual([0.01, 0.35]);
    expect(slider.set({ step: 1 }).value).toBe(0);
    expect(new Slider({ max: 2, value: 0.35 }).value).toBe(0);
  });

  it('follows the keys of its pattern, without the errors of binary fractions', async () => {
    const slider = new Slider({ min: 0.1, max: 5.15, step: 0.1 });
    const { app } = await open(slider);
    const keys = 'Tab Left Right Up PageUp Down PageDown End Right Left Right Home';
    expect(await trace(app, keys, () => slider.value)).toBe(
      '0.1 0.1 0.2 0.3 0.8 0.7 0.2 5.15 5.15 5.1 5.15 0.1',
    );
  });

  it('jumps to a press on the track, follows a drag past its ends, and stays still under its thumb', async () => {
    const slider = new Slider({ x: 100, width: 124 });
    const { win, app } = await open(slider);
    const heard = changesOf(slider);
    await app.click(V(142, 12));
    await app.click(V(147, 12));
    expect(heard).toEqual([30]);
    await app.drag(V(142, 12), NOWHERE);
    expect([slider.value, slider.states.valuenow]).toEqual([100, 100]);
    await app.pointerDown(V(122, 12));
    expect(slider.value).toBe(10);
    win.inject({ type: 'pointercancel', position: V(122, 12) });
    expect(slider.value).toBe(100);
  });

  it('takes a range in any order of options, and keeps its value inside', () => {
    const slider = new Slider({ value: 250.4, min: 200, max: 300 });
    expect(slider.value).toBe(250);
    expect(slider.set({ max: -10, min: -20 }).value).toBe(-10);
    expect(slider.set({ value: -1e300 }).value).toBe(-20);
  });
});

describe('ProgressBar', () => {
  it('tells its value, in figures and to a screen reader', async () => {
    const bar = new ProgressBar({ label: 'Copy', value: 30, max: 40 });
    const { app } = await open(bar);
    expect(app.findAll({ text: '75%' })).toHaveLength(1);
    bar.set({ value: 99, format: (value) => `${value} files` });
    await app.settle();
    expect(bar.states).toEqual({ valuemin: 0, valuemax: 40, valuenow: 40, valuetext: '40 files' });
  });

  it('moves while its progress is unknown, but only if it can be seen', async () => {
    const bar = new ProgressBar({ value: null });
    const box = new Column({ children: [bar] });
    const { app } = await open(box);
    await expect(app.settle(1600)).rejects.toThrow('not quiet');
    box.visible = false;
    await app.settle();
    box.visible = true;
    await expect(app.settle(100)).rejects.toThrow('not quiet');
    bar.value = 1;
    await app.settle(100);
  });
});

describe('Tabs', () => {
  const make = () =>
    new Tabs({
      tabs: [
        { label: 'A', content: new Button({ label: 'Inside' }) },
        { label: 'B', content: new Label(), disabled: true },
        { label: 'C', content: new Label({ label: 'Only text' }) },
        { label: 'D', content: new Label(), value: 'last' },
      ],
    });

  it('chooses by the keys of its pattern, and Tab goes into the page', async () => {
    const tabs = make();
    const { win, app } = await open(tabs);
    const heard = changesOf(tabs);
    const keys = 'Tab Left Right Right End Home Tab Shift+Tab Right Tab';
    expect(await trace(app, keys, () => win.focusedShape?.label)).toBe('A D A C D A Inside A C C');
    expect(win.focusedShape?.role).toBe('tabpanel');
    expect(heard).toEqual(['last', 'A', 'C', 'last', 'A', 'C']);
  });

  it('shows one page, and moves on when that is taken away', async () => {
    const tabs = make();
    const { app } = await open(tabs);
    for (const label of ['C', 'B']) await app.click(app.find({ role: 'tab', label }));
    expect(app.find({ role: 'tabpanel' })).toBe(app.find({ role: 'tab', label: 'C' }).states.controls);
    const { content } = tabs.tabs[2];
    tabs.tabs = tabs.tabs.slice(0, 2);
    expect([tabs.value, content.parent]).toEqual(['A', null]);
    await app.click(app.find({ role: 'button', label: 'Inside' }));
  });
});
