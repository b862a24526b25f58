import type { Shape, ShapeEvents } from '../index.js';

/** A `'change'` or a `'commit'` that comes from a known widget, and so has that widget's type of `value`. */
export type ValueEvent<Source> = ShapeEvents['change' | 'commit'] & {
  readonly value: Source extends { readonly value: infer Value } ? Value : unknown;
};

/** The last argument of a widget's `on`. */
export interface ListenOptions {
  /** Hears only the widget's own events, and none that bubble up from within it. */
  readonly self?: boolean;
}

/** Listens for an event that drives a widget, such as `'layout'`, and ignores a program's own event of that name. */
export function onTrusted<Type extends keyof ShapeEvents>(
  shape: Shape,
  type: Type,
  listener: (event: ShapeEvents[Type]) => void,
): () => void {
  return shape.on(type, (event) => {
    if (event.isTrusted) listener(event);
  });
}

/** For each widget that is a private part of another, what gets its events in place of the window. */
export const partListeners = new WeakMap<Shape, (type: keyof ShapeEvents) => void>();

/** Keeps a part's events from listeners and polling loops, which should hear only of the widget around it. */
export function asPart<Part extends Shape>(
  part: Part,
  listener: (type: keyof ShapeEvents) => void = () => {},
): Part {
  partListeners.set(part, listener);
  return part;
}

/** Gives a class a flag to poll. Assigning to its name makes a field, as a user's subclass may have one so called. */
export function definePolled<Owner>(
  type: { prototype: Owner },
  name: string,
  read: (owner: Owner) => boolean,
): void {
  Object.defineProperty(type.prototype, name, {
    configurable: true,
    get() {
      return read(this);
    },
    set(value) {
      Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
    },
  });
}

/** A run of changes, such as a drag or a held key makes, that ends in one `'commit'`. */
export class PendingEdit {
  #isPending = false;

  constructor(private readonly commit: () => void) {}

  /** Notes a change. */
  extend(): void {
    this.#isPending = true;
  }

  /** Commits, if anything has changed. */
  finish(): void {
    if (!this.#isPending) return;
    this.#isPending = false;
    this.commit();
  }

  /** Has the release of a key, or the loss of the focus, finish it. */
  finishWithKeys(shape: Shape, isDragging: () => boolean): void {
    shape.on('keyup', () => {
      if (!isDragging()) this.finish();
    });
    onTrusted(shape, 'blur', () => this.finish());
  }
}
