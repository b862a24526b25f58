import { onTestFinished } from 'vitest';
import {
  ShapeRect,
  V,
  Window,
  type Clock,
  type Shape,
  type InputRecord,
  type ShapeEvents,
  type WindowOptions,
} from '../../src/index.js';
import { openHeadless } from '../../src/testing/index.js';

export function square(name: string, x: number, y: number, size = 60): ShapeRect {
  return new ShapeRect({ name, x, y, width: size, height: size, fill: 'teal' });
}

export const names = (chain: readonly { name: string }[]) => chain.map(({ name }) => name).join(' ');

/** A 300 by 200 window with the squares `a` at (20, 20) and `b` at (120, 20). It closes with the test. */
export function scene(options: WindowOptions = {}) {
  const win = new Window({ name: 'win', width: 300, height: 200, renderer: 'canvas', ...options });
  const [a, b] = [square('a', 20, 20), square('b', 120, 20)];
  win.push(a, b);
  onTestFinished(() => win.close());
  return { win, a, b };
}

/** Collects the events of some types that reach a window. */
export function heard<Type extends keyof ShapeEvents>(win: Window, ...types: Type[]): ShapeEvents[Type][] {
  const events: ShapeEvents[Type][] = [];
  for (const type of types) win.on(type, (event) => events.push(event));
  return events;
}

/** Polls until the queue is empty, and returns what `read` gave at each poll, leaving out the falsy. */
export function drain<Value>(win: Window, read: () => Value): Value[] {
  const values: Value[] = [];
  for (win.poll(); win.events.length > 0; win.poll()) values.push(read());
  return values.filter(Boolean);
}

/** A clock that moves only when told to. */
class ManualClock implements Clock {
  time = 0;
  readonly tasks = new Set<{ due: number; run(): void }>();

  now = () => this.time;
  frame = (callback: (time: number) => void) => this.after(16, () => callback(this.time));

  after(milliseconds: number, run: () => void) {
    const task = { due: this.time + milliseconds, run };
    this.tasks.add(task);
    return () => void this.tasks.delete(task);
  }

  advance(milliseconds: number): void {
    this.time += milliseconds;
    for (const task of [...this.tasks]) if (task.due <= this.time && this.tasks.delete(task)) task.run();
  }
}

/** The same scene without a page, and short ways to feed it. */
export async function hostedScene() {
  const parts = scene();
  const { win } = parts;
  const clock = new ManualClock();
  await win.open({ clock });
  const pointer =
    (type: 'pointerdown' | 'pointermove' | 'pointerup') =>
    (x: number, y: number, extra: Partial<InputRecord> = {}) =>
      win.inject({ type, position: V(x, y), ...extra } as InputRecord);
  const [down, move, up] = [pointer('pointerdown'), pointer('pointermove'), pointer('pointerup')];
  const click = (x: number, y: number) => void [down(x, y), up(x, y)];
  return { ...parts, clock, down, move, up, click };
}

/** A headless window of 400 by 300 around some shapes, and its user. It paints nothing, and closes with the test. */
export async function headless(...shapes: Shape[]) {
  const win = new Window({ name: 'win', width: 400, height: 300 });
  win.push(...shapes);
  onTestFinished(() => win.close());
  return { win, app: await openHeadless(win, { pixels: false }) };
}
