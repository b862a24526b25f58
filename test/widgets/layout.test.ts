import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, it, onTestFinished, vi } from 'vitest';
import { ShapeEllipse, ShapeGroup, V, Viewport, type Shape } from '../../src/index.js';
import {
  Button,
  Card,
  Checkbox,
  Column,
  Label,
  List,
  Menu,
  Row,
  ScrollView,
  Slider,
  Splitter,
  Widget,
} from '../../src/widgets/index.js';
import { Yoga } from '../../src/widgets/layout/yoga.js';
import { boxOf, everyWidget, open, trace } from './support.js';

/** Counts the work that is asked of it. */
class Probe extends Widget {
  work = 0;
  protected override measure() {
    this.work++;
    return V(20, 10);
  }
  protected override arrange() {
    this.work++;
  }
}

it.each(everyWidget)('%s works with plain x and y, with no box and no window', (_, make) => {
  const widget = make().set({ x: 30, y: 40 });
  new ShapeGroup().push(widget);
  expect(Math.min(widget.width, widget.height)).toBeGreaterThan(0);
  expect(boxOf(widget.set({ width: 222 }))).toMatchObject({ left: 30, top: 40, right: 252 });
});

it('lays out only what changed', async () => {
  const probes = Array.from({ length: 50 }, () => new Probe());
  const label = new Label({ label: 'Short' });
  const rows = probes.map((probe) => new Row({ children: [probe] }));
  const { win, app } = await open(new Column({ width: 300, children: [label, ...rows] }));
  const { y } = rows[0];
  for (const probe of probes) probe.work = 0;
  label.label = 'Two\nlines';
  await app.frame();
  expect(rows[0].y).toBe(2 * y);
  expect(probes.filter(({ work }) => work > 0)).toEqual([]);
  expect(win.stats.shapesPainted).toBe(1);
});

it('reflows when the window is resized, and wraps text to its box', async () => {
  const label = new Label({ label: 'Words that wrap. '.repeat(3) });
  const button = new Button({ label: 'OK', alignSelf: 'end' });
  const { win, app } = await open(new Card({ width: '100%', children: [label, button] }));
  const { height } = label;
  win.width = 150;
  await app.frame();
  expect([label.width, boxOf(button).right]).toEqual([118, 134]);
  expect(label.height).toBeGreaterThan(2 * height);
  expect(button.y).toBe(label.y + label.height + 12);
});

it('wraps a child that grows once its basis no longer fits', () => {
  const main = new Widget({ grow: 1, basis: 200, height: 10 });
  const row = new Row({ width: 400, children: [new Widget({ width: 100, height: 10 }), main], wrap: true });
  const sizes = [400, 250, 150].map((width) => row.set({ width }) && [main.y, main.width]);
  expect(sizes.join(' ')).toBe('0,300 10,250 10,150');
});

it('gives a basis the same size whether or not its box was laid out before', () => {
  const [share, rest] = [new Probe({ basis: '25%' }), new Probe({ basis: 0, grow: 1 })];
  const row = new Row({ children: [share, rest, new Widget({ basis: 0, grow: 1 })] });
  const sizes = [null, 400, 800].map((width) => row.set({ width }) && [share.width, rest.width]);
  expect(sizes.join(' ')).toBe('20,20 100,150 200,300');
});

it('places plain shapes by their bounds, and leaves out what is hidden or absolute', () => {
  const dot = new ShapeEllipse({ radiusX: 10, radiusY: 10 });
  const [hidden, free, last] = [
    new Button({ visible: false }),
    new Button({ absolute: true, x: 7 }),
    new Probe(),
  ];
  const row = new Row({ gap: 5, children: [dot, hidden, free, last] });
  expect([dot.position, free.x, last.x, row.width]).toEqual([V(10, 10), 7, 25, 45]);
  dot.radiusX = 20;
  expect(last.x).toBe(45);
});

it('gives a viewport the room beside a sidebar, and the window again when it leaves', async () => {
  const view = new Viewport();
  const row = new Row({
    width: '100%',
    height: '100%',
    children: [new Column({ children: [new Probe()] }), view],
  });
  const { win } = await open(row);
  expect([view.x, view.width, view.height]).toEqual([20, 380, 300]);
  win.width = 200;
  expect(view.width).toBe(180);
  view.width = 50;
  expect([view.width, view.height]).toEqual([50, 300]);
  win.push(view.reset('width'));
  expect(view.width).toBe(200);
  row.children = [new Splitter({ grow: 1, children: [view, new Widget({ width: 41 })] })];
  expect([view.width, view.height]).toEqual([150, 300]);
});

it('keeps a label in a crowded row as wide as its longest word, also within a column', async () => {
  await open();
  const [word, label] = [new Label({ label: 'Remarkable' }), 'A Remarkable thing'];
  const texts = [
    new Label({ label }),
    new Label({ label }),
    new Checkbox({ label }),
    new Label({ label, maxLines: 1 }),
  ];
  const children = [
    new Widget({ width: 300 }),
    texts[0],
    new Column({ children: [texts[1]] }),
    texts[2],
    texts[3],
  ];
  new Row({ width: 200, children });
  expect(texts.map(({ width }) => width)).toEqual([word.width, word.width, word.width + 30, 35]);
  expect(new Label({ label, width: 10 }).height).toBe(word.height);
});

it('runs from right to left as the mirror image of left to right', async () => {
  const dot = new ShapeEllipse({ radiusX: 5, radiusY: 5 });
  const children = [
    dot,
    ...everyWidget.map(([, make]) => make()),
    new List({ items: [...'abcdefgh'], height: 50 }),
  ];
  const box = new Row({ width: 400, wrap: true, gap: 3, padding: [0, 0, 0, 20], children });
  const { app } = await open(box);
  const spans = () =>
    [...app.findAll({ role: 'option' }), ...app.findAll({ text: /./ }), ...children].map(boxOf);
  const before = spans().map(({ left, right }) => [400 - right, 400 - left]);
  box.dir = 'rtl';
  expect(spans().map(({ left, right }) => [left, right])).toEqual(before);
});

it('mirrors keys, drags, scrolling and popups with the layout', async () => {
  const slider = new Slider({ width: 124, value: 50 });
  const view = new ScrollView({ axes: 'horizontal', content: new Widget({ width: 1000, height: 40 }) });
  const button = new Button({ label: 'Open', alignSelf: 'start' });
  const menu = new Menu({ trigger: button, items: ['One'] });
  const { app } = await open(new Column({ dir: 'rtl', width: 300, children: [slider, view, button] }));
  expect(await trace(app, 'Tab Left Right Right', () => slider.value)).toBe('50 51 50 49');
  await app.click(V(278, 12));
  await app.wheel(view, V(-30, 0));
  await app.click(button);
  expect([slider.value, view.scrollX, boxOf(view.content!).right, boxOf(menu).right]).toEqual([
    10, 30, 330, 300,
  ]);
  expect(menu.states.label).toBe('Open');
});

it("is not driven by a program's events that bear the engine's names", async () => {
  const button = new Button({ label: 'Open' });
  const menu = new Menu({ trigger: button, items: ['One'] });
  const { win, app } = await open(button);
  await app.click(button);
  win.send('close');
  menu.emit('detach');
  expect(menu.isOpen).toBe(true);
});

it('lets no child stick out of a box that is a fraction of a pixel wide', () => {
  const columns = [1, 2, 3].map(() => new Column({ grow: 1, basis: 0, children: [new Probe()] }));
  const row = new Row({ children: columns });
  for (const width of [100, 101, 102, 101]) {
    row.width = width;
    expect(columns.map(({ children }) => boxOf(children[0]))).toEqual(columns.map(boxOf));
  }
});

it('frees the Yoga nodes of widgets that are garbage', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  const { win, app } = await open();
  const live = new Set<object>();
  const { create } = Yoga.Node;
  const spy = vi.spyOn(Yoga.Node, 'create').mockImplementation((config) => {
    const node = create(config);
    const free = node.free.bind(node);
    live.add(node);
    return Object.assign(node, { free: () => live.delete(node) && free() });
  });
  onTestFinished(() => spy.mockRestore());
  win.push(new Column({ width: '100%', children: everyWidget.map(([, make]) => make()) }));
  await app.settle();
  expect(live.size).toBeGreaterThan(everyWidget.length);
  win.clear();
  await app.settle();
  await expect.poll(() => (collect(), live.size), { timeout: 20_000 }).toBe(0);
});

it.each<[string, (view: Viewport, last: Shape) => unknown]>([
  ['fit', (view) => (view.fit(), view.view)],
  ['toWindow', (_, last) => last.toWindow(V(0, 0))],
  ['search', (_, last) => last.parent!.search({ min: V(0, 45), max: V(9, 46) }).indexOf(last)],
  ['boundsIn', (view, last) => last.boundsIn(view)],
])('%s sees a layout that is still pending', async (_, ask) => {
  const build = () => {
    const children = [40, 30].map((height) => new Widget({ width: 50, height }));
    const view = new Viewport({ width: 200, height: 200 });
    view.push(new Column({ children, gap: 0 }));
    return [view, children[1]] as const;
  };
  const drawn = build();
  await open(drawn[0]);
  expect(ask(...build())).toEqual(ask(...drawn));
});
