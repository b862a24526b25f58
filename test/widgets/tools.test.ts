import { ShapeEllipse, V } from 'nixie-ui';
import {
  Button,
  Checkbox,
  ColorField,
  Column,
  Menu,
  NumberField,
  Slider,
  Splitter,
  TextField,
  Toolbar,
  Widget,
} from 'nixie-ui/widgets';
import { describe, expect, expectTypeOf, it } from 'vitest';
import { readNumber, writeNumber } from '../../src/widgets/number-field/number-text.js';
import { activeIn, boxOf, eventsOf, NOWHERE, open, polling, trace } from './support.js';

const CROSS = 'M6 6l12 12M18 6L6 18';

describe('a finished edit', () => {
  it('is one drag or one held key of a slider', async () => {
    const slider = new Slider({ width: 124 });
    const { win, app } = await open(slider);
    const [commits, polled] = [eventsOf(win, 'commit'), polling(win, () => slider.committed)];
    slider.on('change', ({ value }) => expectTypeOf(value).toEqualTypeOf<number>());
    await app.drag(V(12, 12), V(62, 12));
    await app.click(V(62, 12));
    for (let i = 0; i < 3; i++)
      win.inject({ type: 'keydown', key: 'ArrowRight', code: 'ArrowRight', repeat: i > 0 });
    win.inject({ type: 'keyup', key: 'ArrowRight', code: 'ArrowRight' });
    await app.frame();
    expect([commits.map(([, value]) => value), polled.length]).toEqual([[50, 53], 2]);
  });

  it('is Enter in a text field, or leaving it', async () => {
    const { win, app } = await open(new TextField());
    const commits = eventsOf(win, 'commit');
    await trace(app, 'Tab a b Enter Enter c Tab', () => {});
    expect(commits.map(([, value]) => value)).toEqual(['ab', 'abc']);
  });
});

describe('a button', () => {
  it('that toggles flips, and says so', async () => {
    const button = new Button({ label: 'Bold', toggled: false });
    const { win, app } = await open(button);
    const events = eventsOf(win, 'change', 'activate');
    expect(await trace(app, 'Tab Space Enter', () => button.states.pressed)).toBe('false true false');
    expect(events).toEqual([['change', true], ['activate'], ['change', false], ['activate']]);
  });

  it('draws path data in its colour, and a shape in its own', async () => {
    const stroked = new Button({ label: 'Close', labelVisible: false, icon: 'M0 12h24M0 11h24M0 13h24' });
    const shaped = new Button({ y: 50, icon: new ShapeEllipse({ radiusX: 50, radiusY: 50, fill: 'red' }) });
    const { app } = await open(stroked, shaped);
    expect([stroked.width, stroked.height, (await app.pixel(V(16, 16)))[0] < 80]).toEqual([32, 32, true]);
    expect([await app.pixel(V(16, 66)), await app.pixel(V(4, 66))]).toEqual([
      [255, 0, 0, 255],
      [255, 255, 255, 255],
    ]);
    expect(() => (stroked.icon = 'a cross')).toThrow(/icon.*path data/);
  });

  it("leaves a subclass its own fields of the new members' names", () => {
    class Key extends Button {
      constructor() {
        super({ label: '7' });
        Object.assign(this, { icon: 7, committed: 'no', dir: 2 });
      }
    }
    expect(new Key()).toMatchObject({ icon: 7, committed: 'no', dir: 2, height: 32 });
  });
});

describe('a toolbar', () => {
  const tool = (label: string, more = {}) => new Button({ label, icon: CROSS, labelVisible: false, ...more });

  it('is one tab stop, in which arrows go round and skip what is disabled', async () => {
    const children = [
      tool('A'),
      tool('B', { disabled: true }),
      null,
      tool('C'),
      new NumberField({ label: 'N', labelVisible: false }),
      tool('D'),
    ];
    const { win, app } = await open(
      new Column({ children: [new Toolbar({ children }), new Button({ label: 'After' })] }),
    );
    expect(
      await trace(
        app,
        'Tab Right Tab Shift+Tab Right Right Tab Right End Home',
        () => win.focusedShape?.label,
      ),
    ).toBe('A C After C N N D A D A');
  });

  it('moves what does not fit to a menu, from where it still works', async () => {
    const children = [tool('A'), tool('B'), null, tool('C', { toggled: true }), new Checkbox({ label: 'D' })];
    const toolbar = new Toolbar({ width: 130, children });
    const { win, app } = await open(toolbar);
    const events: string[] = [];
    for (const type of ['change', 'activate'] as const)
      win.on(type, ({ target }) => events.push(`${type} ${target.label}`));
    await trace(app, 'Tab End Enter', () => {});
    expect(
      app.findAll({ role: 'menuitemcheckbox' }).map(({ label, states }) => label + states.checked),
    ).toEqual(['Ctrue', 'Dfalse']);
    await trace(app, 'Enter Up Enter', () => {});
    expect(events).toEqual(['change C', 'activate C', 'change D']);
    toolbar.width = null;
    await app.frame();
    expect([app.findAll({ label: 'More' }), children[3]!.states.hidden, boxOf(children[3]!).left]).toEqual([
      [],
      undefined,
      89,
    ]);
  });
});

describe('a splitter', () => {
  async function openSplitter(options = {}) {
    const panes = [new Widget({ minWidth: 50, width: 100 }), new Widget(), new Widget({ minWidth: 40 })];
    const splitter = new Splitter({
      width: 398,
      height: 100,
      children: panes,
      minSizes: [0, 60],
      ...options,
    });
    const { win, app } = await open(splitter);
    return { splitter, panes, win, app, sizes: () => panes.map(({ width }) => width).join(',') };
  }

  it('moves only the two panes at a divider, within their least sizes, and commits once', async () => {
    const { splitter, win, app, sizes } = await openSplitter({ value: [100, '25%', null] });
    const commits = eventsOf(win, 'commit');
    await app.drag(V(104, 50), V(390, 50));
    expect([splitter.sizes, commits.length]).toEqual([[140, 60, 180], 1]);
    await app.drag(V(144, 50), V(0, 50), { pointerType: 'touch' });
    expect([sizes(), splitter.value[0], splitter.value[2]]).toEqual(['50,150,180', 50, null]);
  });

  it('is worked by keys, and Enter collapses and restores', async () => {
    const { win, app, panes } = await openSplitter({ minSizes: [], children: undefined });
    (win.children[0] as Splitter).children = panes.slice(0, 2);
    expect(await trace(app, 'Tab Right Shift+Right Enter Enter End Home', () => panes[0].width)).toBe(
      '100 110 160 50 160 389 50',
    );
    expect(win.focusedShape?.states).toMatchObject({
      valuenow: 13,
      valuemin: 13,
      valuemax: 100,
      orientation: 'vertical',
    });
  });

  it('shares the room evenly, keeps pixels through a resize, and closes up over a hidden pane', async () => {
    const { splitter, panes, app, sizes } = await openSplitter();
    expect(sizes()).toBe('100,150,130');
    splitter.width = 318;
    expect(sizes()).toBe('100,110,90');
    splitter.width = 168;
    expect(sizes()).toBe('50,60,40');
    panes[1].visible = false;
    expect([panes[2].width, app.findAll({ role: 'separator' }).length]).toEqual([59, 1]);
  });
});

describe('a number field', () => {
  it.each<[string, string, number | null]>([
    ['en', '1,234.5', 1234.5],
    ['en', ' + 12 ', 12],
    ['en', '1,5', 1.5],
    ['en', '0,500', 0.5],
    ['en', '−.5e2', -50],
    ['en', '12 PX', 12],
    ['en', '１２．５', 12.5],
    ['en-IN', '12,34,567', 1234567],
    ['de', '1.234,5', 1234.5],
    ['de', '1.500', 1500],
    ['de', '1,500', 1.5],
    ['de', '1.5', 1.5],
    ['de-CH', '1’234.5', 1234.5],
    ['fr', '1\u202f234,5', 1234.5],
    ['fr', '1 234 567', 1234567],
    ['ar-EG', '\u061c-١٢٫٥', -12.5],
    ...['', '-', '.', '1.2.3', '1 2', '12abc', '0x10', 'Infinity', '1e999', '--1', '2³', '1,,000'].map(
      (text): [string, string, null] => ['en', text, null],
    ),
  ])('in %s reads "%s" as %s', (locale, text, value) => {
    expect(readNumber(text, locale, 'px')).toBe(value);
  });

  it('reads what it writes, in any locale', () => {
    for (const locale of ['en', 'de', 'fr', 'sv', 'ar-EG', 'fa', 'bn', 'he']) {
      for (const value of [0, -1.5, 1234.567, 1.234])
        expect(readNumber(writeNumber(value, locale, 3), locale)).toBe(value);
    }
  });

  it('steps by keys within its range, without the errors of binary fractions', async () => {
    const field = new NumberField({ value: 0.1, step: 0.1, min: 0, max: 2 });
    const { app } = await open(field);
    expect(await trace(app, 'Tab Up Up Shift+Up PageUp Down Home Down End', () => field.value)).toBe(
      '0.1 0.2 0.3 1.3 2 1.9 0 0 2',
    );
  });

  it('takes a typed number at Enter or on leaving, and marks what it cannot read', async () => {
    const field = new NumberField({ value: 10, max: 100, locale: 'de', unit: 'mm' });
    const { win, app } = await open(field);
    const events = eventsOf(win, 'change', 'commit');
    await app.press('Tab');
    const seen = [];
    for (const [text, key] of [
      ['2,5', 'Enter'],
      ['zwei', 'Enter'],
      ['x', 'Escape'],
      ['500 mm', 'Tab'],
    ]) {
      field.selectAll();
      await app.type(text);
      await app.press(key);
      seen.push([field.value, field.invalid, app.findAll({ text: /^[\dz]/ }).length]);
    }
    expect(seen).toEqual([
      [2.5, false, 1],
      [2.5, true, 1],
      [2.5, false, 1],
      [100, false, 1],
    ]);
    expect([events.join(' '), field.states.valuetext]).toEqual([
      'change,2.5 commit,2.5 change,100 commit,100',
      '100 mm',
    ]);
  });

  it.each(['mouse', 'touch'] as const)(
    'is dragged by its label with a %s, as one edit',
    async (pointerType) => {
      const { win, app } = await open(new NumberField({ label: 'Width', value: 10 }));
      const commits = eventsOf(win, 'commit');
      await app.drag(V(10, 8), V(210, 8), { pointerType });
      expect(commits).toEqual([['commit', 110]]);
    },
  );
});

describe('a colour field', () => {
  it('takes any CSS colour, and marks what is none', async () => {
    const field = new ColorField({ value: 0xff8800 });
    const { app } = await open(field);
    await app.press('Tab');
    const seen = [field.value];
    for (const text of ['tomato', 'blurple', '00ff0080', 'hsl(240 100% 50%)']) {
      field.selectAll();
      await app.type(text);
      await app.press('Enter');
      seen.push(field.value + (field.invalid ? '!' : ''));
    }
    expect(seen).toEqual(['#ff8800', 'tomato', 'tomato!', '#00ff0080', 'hsl(240 100% 50%)']);
    expect(await app.pixel(V(16, 16))).toEqual([0, 0, 255, 255]);
  });

  it('is picked by keys, keeping the hue through black', async () => {
    const field = new ColorField({ label: 'Fill', value: 'blue' });
    const { win, app } = await open(field);
    await trace(app, 'Tab Tab Enter', () => {});
    await trace(app, Array(10).fill('PageDown').join(' '), () => {});
    expect(await trace(app, 'PageUp Tab Home Tab PageDown Escape', () => field.value)).toBe(
      '#00001a #00001a #1a0000 #1a0000 #1a0000e6 #1a0000e6',
    );
    expect([field.isOpen, win.focusedShape?.role]).toEqual([false, 'button']);
  });

  it('is picked by a drag, as one edit of the field', async () => {
    const field = new ColorField({ value: 'lime', alpha: false });
    const { win, app } = await open(field);
    const commits: unknown[] = [];
    win.on('commit', ({ target, value }) => commits.push([target === field, value]));
    await app.click(V(16, 16));
    await app.drag(app.find({ label: /^Saturation/ }), V(0, 0));
    expect([commits, app.findAll({ label: 'Opacity' })]).toEqual([[[true, '#ffffff']], []]);
    await app.click(NOWHERE);
    expect(field.isOpen).toBe(false);
  });
});

describe('a text field', () => {
  it('cuts and pastes from its context menu, which neither commits nor is heard', async () => {
    const field = new TextField({ label: 'Name', value: 'one two', selection: { start: 0, end: 4 } });
    const { win, app } = await open(field);
    const events = eventsOf(win, 'activate', 'commit');
    await app.click(field, { button: 'right' });
    await app.click(app.find({ label: 'Cut' }));
    await trace(app, 'End Shift+F10', () => {});
    expect([win.focusedShape?.states.label, activeIn(win.focusedShape)]).toEqual(['Name', 'Cut']);
    await trace(app, 'p Enter', () => {});
    await app.settle();
    expect([field.value, field.focused, events]).toEqual(['twoone ', true, []]);
  });

  it("gives way to the program's own context menu", async () => {
    const field = new TextField();
    new Menu({ contextOf: field, items: ['Own'] });
    const { app } = await open(field);
    await app.click(field, { button: 'right' });
    expect(app.findAll({ role: 'menuitem' }).map(({ label }) => label)).toEqual(['Own']);
  });

  it('aligns its text, and without a border has no padding either', async () => {
    const field = new TextField({ width: 200, value: 'abc' });
    const { app } = await open(field);
    const box = (options: object) => (field.set(options), boxOf(app.find({ text: 'abc' })));
    expect([box({}).left, Math.ceil(box({ align: 'end' }).right)]).toEqual([10, 189]);
    const { left, right } = box({ align: 'center' });
    expect(Math.abs(left + right - 200)).toBeLessThan(3);
    expect([box({ align: 'start', borderless: true }).left, field.height]).toEqual([0, 20]);
    expect(() => new TextField({ focus: true } as object)).toThrow(/no property "focus"/);
  });
});
