import { expect, it } from 'vitest';
import { V, Window } from '../../src/index.js';
import * as widgets from '../../src/widgets/index.js';

const {
  Button,
  Checkbox,
  Dialog,
  Label,
  Menu,
  ProgressBar,
  RadioGroup,
  Row,
  Select,
  Slider,
  Switch,
  Tabs,
  Tooltip,
} = widgets;
const loop: { label: string; items: unknown[] } = { label: 'Again', items: [] };
loop.items.push(loop);

it.each<[new () => widgets.Widget, string, unknown, RegExp]>([
  [Button, 'label', 5, /label.*5/],
  [Button, 'variant', 'loud', /variant.*"loud"/],
  [Button, 'width', '50px', /width.*"50px"/],
  [Button, 'grow', -1, /grow.*-1/],
  [Button, 'disabled', 'yes', /disabled.*"yes"/],
  [Button, 'theme', { ...widgets.darkTheme, accent: 'bleu' }, /theme\.accent.*"bleu"/],
  [Label, 'heading', 4, /heading.*4/],
  [Row, 'padding', [1, 2, 3], /padding.*array of 3/],
  [Row, 'gap', NaN, /gap.*NaN/],
  [Row, 'children', [null], /children\[0\].*null/],
  [Checkbox, 'value', 1, /value.*1/],
  [Checkbox, 'mixed', null, /mixed.*null/],
  [Switch, 'value', 'on', /value.*"on"/],
  [Slider, 'value', Infinity, /value.*Infinity/],
  [Slider, 'step', 0, /step.*0/],
  [Slider, 'min', 101, /min.*101/],
  [Slider, 'max', -1, /max.*-1/],
  [Slider, 'format', '%d', /format.*"%d"/],
  [ProgressBar, 'value', -1, /value.*-1/],
  [ProgressBar, 'max', 0, /max.*0/],
  [RadioGroup, 'options', ['a', { label: 'b', value: 'a' }], /options\[1\].*unique.*"a"/],
  [RadioGroup, 'direction', 'up', /direction.*"up"/],
  [Select, 'options', [{ label: 'a', disable: true }], /options\[0\].*"disable"/],
  [Select, 'options', 'abc', /options.*"abc"/],
  [Select, 'value', 'missing', /value.*"missing"/],
  [Tabs, 'tabs', [{ label: 'a' }], /tabs\[0\]\.content.*undefined/],
  [Menu, 'items', [{ label: 'a', items: [{ label: 3 }] }], /items\[0\]\.items\[0\]\.label.*3/],
  [Menu, 'items', [loop], /items.*nested/],
  [Menu, 'trigger', {}, /trigger.*an object/],
  [Tooltip, 'target', 'button', /target.*"button"/],
  [Dialog, 'content', 7, /content.*7/],
  [Dialog, 'actions', ['OK'], /actions\[0\].*"OK"/],
])('%o refuses a bad %s, and keeps the one it had', (Widget, key, value, message) => {
  const widget = new Widget();
  const before = Reflect.get(widget, key);
  expect(() => Object.assign(widget, { [key]: value })).toThrow(message);
  expect(Reflect.get(widget, key)).toEqual(before);
});

it('set assigns all or nothing', () => {
  const select = new Select({ options: ['a', 'b'], value: 'b' });
  expect(() => select.set({ label: 'New', width: 10, options: ['c'], value: 'd' })).toThrow('"d"');
  expect([select.label, select.options, select.value]).toEqual(['', ['a', 'b'], 'b']);
  expect(select.width).toBeGreaterThan(10);
  expect(() => new Slider({ min: 5, max: 4 })).toThrow(/max.*4/);
  expect(() => new Button({ lable: 'x' } as object)).toThrow('Button has no property "lable"');
});

it('a box cannot hold itself, and stays as it was', () => {
  const page = new Label();
  const tabs = new Tabs({ tabs: [{ label: 'a', content: page }] });
  const row = new Row({ children: [tabs] });
  const dialog = new Dialog({ content: 'Hello' });
  expect(() => (row.children = [new Label(), row])).toThrow();
  expect(() => (tabs.tabs = [{ label: 'b', content: row }])).toThrow(/tabs\[0\]\.content/);
  expect(() => (dialog.content = dialog)).toThrow(/content/);
  expect([row.children, row.parent, tabs.value, page.root, dialog.parent]).toEqual([
    [tabs],
    null,
    'a',
    row,
    null,
  ]);
});

it('a popup opens only in a window, at a real place', () => {
  const [win, menu, dialog] = [new Window(), new Menu({ items: ['a'] }), new Dialog()];
  expect(() => dialog.open(new Button())).toThrow(/owner.*window/);
  expect(() => dialog.open(win, 'left' as never)).toThrow(/side.*"left"/);
  expect(() => menu.open(win, V(NaN, 0))).toThrow(/position.*NaN/);
  expect(win.children).toEqual([]);
});
