import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, it, onTestFinished, vi } from 'vitest';
import { ShapeEllipse, ShapeGroup, V } from '../../src/index.js';
import { Button, Card, Column, Label, Row, Widget } from '../../src/widgets/index.js';
import { Yoga } from '../../src/widgets/layout/yoga.js';
import { boxOf, everyWidget, open } from './support.js';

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
