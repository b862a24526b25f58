import { checkFunction } from '../properties/checks.js';
import { guarded } from '../properties/guarded.js';
import type { BaseEvent, EventDetails, ShapeEvents } from './events.js';
import type { Shape } from './shape.js';

export { checkFunction, guarded };

interface Subscription {
  listener: ((event: never) => void) | null;
}

/** Each list is replaced, never changed, so that listeners may come and go during a dispatch. */
export type Listeners = Map<string, readonly Subscription[]>;

const STAYS_AT_TARGET = /^(pointerenter|pointerleave|focus|blur|attach|detach|layout)$/;

export function listen<Type extends keyof ShapeEvents>(
  shape: Shape,
  type: Type,
  listener: (event: ShapeEvents[Type]) => void,
): () => void {
  checkFunction('listener', listener);
  const listeners: Listeners = (shape._traits().listeners ??= new Map());
  const subscription: Subscription = { listener };
  listeners.set(type, [...(listeners.get(type) ?? []), subscription]);
  return () => {
    subscription.listener = null;
    listeners.set(type, listeners.get(type)?.filter((other) => other.listener) ?? []);
  };
}

/** The shape and its ancestors, the root first. */
export function chainOf(shape: Shape): Shape[] {
  const chain: Shape[] = [];
  for (let link: Shape | null = shape; link; link = link.parent) chain.push(link);
  return chain.reverse();
}

export function createEvent(type: string, chain: readonly Shape[], detail: object, time: number): BaseEvent {
  const event = {
    ...detail,
    type,
    time,
    chain,
    target: chain[chain.length - 1],
    consumed: false,
    consume: () => void (event.consumed = true),
  };
  return event;
}

/** Bubbles an event up its chain. Returns the index of the shape that consumed it, or -1. */
export function dispatch(event: BaseEvent): number {
  const { chain, type } = event;
  const top = STAYS_AT_TARGET.test(type) ? chain.length - 1 : 0;
  for (let i = chain.length - 1; i >= top; i--) {
    for (const subscription of chain[i]._peekTraits?.listeners?.get(type) ?? []) {
      guarded(() => subscription.listener?.(event as never));
    }
    if (event.consumed) return i;
  }
  return -1;
}

function isHeard(shape: Shape | null, type: string): boolean {
  return !!shape && (!!shape._peekTraits?.listeners?.has(type) || isHeard(shape.parent, type));
}

/** Sends an event to a shape and up through its ancestors. Returns whether it was consumed. */
export function emit<Type extends keyof EventDetails>(
  shape: Shape,
  type: Type,
  detail?: EventDetails[Type],
): boolean {
  if (!isHeard(shape, type)) return false;
  const chain = chainOf(shape);
  const { clock } = chain[0] as { clock?: { now(): number } };
  return dispatch(createEvent(type, chain, detail ?? {}, (clock ?? performance).now())) >= 0;
}
