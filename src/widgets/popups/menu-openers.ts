import { V, type Shape, type Vector } from '../../index.js';
import { runKey } from '../keys.js';
import { isUsable } from './popup.js';

/** Opens a menu, at a position in the window if there is one, and with its last item active if `atEnd`. */
type Open = (how: { position?: Vector; atEnd?: boolean }) => void;

const stopAll = (stops: (() => void)[]) => () => stops.forEach((stop) => stop());

/** Makes a shape a menu button. Returns the function that undoes it. */
export function hearTrigger(trigger: Shape, open: Open): () => void {
  const setStates = (haspopup?: string, expanded?: boolean) =>
    (trigger.states = { ...trigger.states, haspopup, expanded });
  setStates('menu', false);
  return stopAll([
    trigger.on('click', () => open({})),
    trigger.on('keydown', (event) =>
      runKey(event, { ArrowDown: () => open({}), ArrowUp: () => open({ atEnd: true }) }),
    ),
    () => setStates(),
  ]);
}

/** The shapes that are the `contextOf` of a menu. Their own menu, if they have one, gives way to that. */
export const contextTargets = new WeakSet<Shape>();

/** Hears each way of asking for a shape's context menu, while `isOn`. Returns the function that stops it. */
export function hearContext(target: Shape, open: Open, isOn = () => true): () => void {
  const ask = (event: { consumed: boolean; consume(): void }, position: Vector) => {
    if (event.consumed || !isUsable(target) || !isOn()) return;
    event.consume();
    open({ position });
  };
  return stopAll([
    target.on('pointerdown', (event) => event.button === 'right' && ask(event, event.position)),
    target.on('longpress', (event) => ask(event, event.position)),
    target.on('keydown', (event) => {
      if (event.key !== 'ContextMenu' && !(event.key === 'F10' && event.modifiers.shift)) return;
      const { min, max } = event.target.bounds;
      ask(event, event.target.toWindow(V((min.x + max.x) / 2, (min.y + max.y) / 2)));
    }),
  ]);
}
