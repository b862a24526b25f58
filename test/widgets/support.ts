import { expect, onTestFinished } from 'vitest';
import { V, Window, type Shape, type ShapeEvents } from '../../src/index.js';
import { openHeadless, type HeadlessApp } from '../../src/testing/index.js';
import * as widgets from '../../src/widgets/index.js';

/** A headless window of 400 by 300 around some shapes. It closes with the test. */
export async function open(...shapes: Shape[]) {
  const win = new Window({ width: 400, height: 300 });
  win.push(...shapes);
  onTestFinished(() => win.close());
  return { win, app: await openHeadless(win) };
}

/** Collects the values of the `change` events that reach a shape. */
export function changesOf(shape: Shape): unknown[] {
  const values: unknown[] = [];
  shape.on('change', ({ value }) => values.push(value));
  return values;
}

/** Collects the events of some types that reach a shape, each as its type and the fields that it adds. */
export function eventsOf(shape: Shape, ...types: (keyof ShapeEvents)[]): unknown[][] {
  const common = ['type', 'time', 'chain', 'target', 'consumed', 'consume', 'isTrusted'];
  const events: unknown[][] = [];
  for (const type of types) {
    shape.on(type, (event) => {
      const fields = Object.entries(event).filter(([key]) => !common.includes(key));
      events.push([type, ...fields.map(([, value]) => value)]);
    });
  }
  return events;
}

/** Clicks with a modifier held. */
export async function clickWith(
  win: Window,
  app: HeadlessApp,
  shape: Shape,
  modifiers: { shift?: true; ctrl?: true },
) {
  const { left, top, bottom } = boxOf(shape);
  const position = V(left + 60, (top + bottom) / 2);
  for (const type of ['pointerdown', 'pointerup'] as const) win.inject({ type, position, modifiers });
  await app.advance(600);
}

/** Runs a polling loop until the window closes, and collects what `read` gave, leaving out false. */
export function polling<Value>(win: Window, read: () => Value | false): Value[] {
  const values: Value[] = [];
  void (async () => {
    while (!win.closed) {
      await win.await();
      const value = read();
      if (value !== false) values.push(value);
    }
  })();
  return values;
}

/** A shape's box in the window. */
export function boxOf(shape: Shape) {
  const { min, max } = shape.bounds;
  const [from, to] = [shape.toWindow(min), shape.toWindow(max)];
  return { left: from.x, top: from.y, right: to.x, bottom: to.y };
}

/** A position inside the window of {@link open} where no test puts a widget. */
export const NOWHERE = V(398, 298);

/** Presses each of some keys, and joins what `read` gave after each. */
export async function trace(app: HeadlessApp, keys: string, read: () => unknown): Promise<string> {
  const seen = [];
  for (const key of keys.split(' ')) {
    await app.press(key);
    seen.push(read() ?? '-');
  }
  return seen.join(' ');
}

/** The label of the row that a select or a menu points a screen reader at. */
export const activeIn = (shape: Shape | null) => (shape?.states.activedescendant as Shape | undefined)?.label;

export function expectInside(win: Window, shape: Shape): void {
  const { left, top, right, bottom } = boxOf(shape);
  expect(Math.min(left, top, win.width - right, win.height - bottom)).toBeGreaterThanOrEqual(0);
}

const label = 'Name';
const options = ['One', 'Two'];

/** Makers of each widget that takes the pointer and the keyboard, by name. */
export const everyControl = Object.entries<() => widgets.Widget>({
  Button: () => new widgets.Button({ label }),
  Checkbox: () => new widgets.Checkbox({ label }),
  Switch: () => new widgets.Switch({ label }),
  RadioGroup: () => new widgets.RadioGroup({ label, options }),
  Slider: () => new widgets.Slider({ label }),
  Select: () => new widgets.Select({ label, options }),
  Tabs: () =>
    new widgets.Tabs({ tabs: options.map((label) => ({ label, content: new widgets.Label({ label }) })) }),
});

export const everyWidget = everyControl.concat([
  ['Label', () => new widgets.Label({ label })],
  ['ProgressBar', () => new widgets.ProgressBar({ label, value: 0.5 })],
  ['Card', () => new widgets.Card()],
]);
