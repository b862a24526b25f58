import { checkFunction } from '../properties/checks.js';
import { guarded } from '../properties/guarded.js';
import type { BaseEvent, EventDetails, ShapeEvents } from './events.js';
import type { Shape } from './shape.js';

type Listener<Type extends keyof ShapeEvents> = (event: ShapeEvents[Type]) => void;

/** The listeners of a shape by event type. Each is wrapped, so that one function can be added twice. */
export type Listeners = Map<string, Set<{ listener: (event: never) => void }>>;

const STAYS_AT_TARGET = /^((pointer|drag)(enter|leave)|focus|blur|attach|detach|layout)$/;

export function listen<Type extends keyof ShapeEvents>(
  shape: Shape,
  type: Type,
  listener: Listener<Type>,
): () => void {
  checkFunction('listener', listener);
  const listeners: Listeners = (shape._traits().listeners ??= new Map());
  const subscription = { listener };
  const subscriptions = listeners.get(type) ?? new Set();
  listeners.set(type, subscriptions.add(subscription));
  return () => void subscriptions.delete(subscription);
}

/** Gives a shape a built-in response to an event. It runs after the shape's listeners, unless they consume the event. */
export function listenLast<Type extends keyof ShapeEvents>(
  shape: Shape,
  type: Type,
  listener: Listener<Type>,
): void {
  listen(shape, `${type} last` as Type, listener);
}

/** The shape and its ancestors, the root first. */
export function chainOf(shape: Shape): Shape[] {
  const chain: Shape[] = [];
  for (let link: Shape | null = shape; link; link = link.parent) chain.push(link);
  return chain.reverse();
}

export function createEvent(
  type: string,
  chain: readonly Shape[],
  detail: object,
  time: number,
  isTrusted = true,
): BaseEvent {
  const event = {
    ...detail,
    type,
    time,
    chain,
    target: chain[chain.length - 1],
    isTrusted,
    consumed: false,
    consume: () => void (event.consumed = true),
  };
  return event;
}

function notify(shape: Shape, type: string, event: BaseEvent): void {
  const subscriptions = shape._peekTraits?.listeners?.get(type);
  if (!subscriptions) return;
  // Listeners may come and go meanwhile. The new ones wait for the next event.
  for (const subscription of [...subscriptions]) {
    if (subscriptions.has(subscription)) guarded(() => subscription.listener(event as never));
  }
}

/** Bubbles an event up its chain, as far as `chain[top]`. Returns the index of the shape that consumed it, or -1. */
export function dispatch(event: BaseEvent, top = 0): number {
  const { chain, type } = event;
  const last = STAYS_AT_TARGET.test(type) ? chain.length - 1 : top;
  const builtIn = `${type} last`;
  for (let i = chain.length - 1; i >= last; i--) {
    notify(chain[i], type, event);
    if (!event.consumed) notify(chain[i], builtIn, event);
    if (event.consumed) return i;
  }
  return -1;
}

/** Whether a shape or one of its ancestors has a listener for a type of event. */
export function isHeard(shape: Shape | null, type: string): boolean {
  return !!shape && (!!shape._peekTraits?.listeners?.get(type)?.size || isHeard(shape.parent, type));
}

/** Sends an event to a shape and up through its ancestors. Returns whether it was consumed. */
export function emit<Type extends keyof EventDetails>(
  shape: Shape,
  type: Type,
  detail?: EventDetails[Type],
  isTrusted = true,
): boolean {
  if (!isHeard(shape, type)) return false;
  const chain = chainOf(shape);
  const { clock } = chain[0] as { clock?: { now(): number } };
  return dispatch(createEvent(type, chain, detail ?? {}, (clock ?? performance).now(), isTrusted)) >= 0;
}
