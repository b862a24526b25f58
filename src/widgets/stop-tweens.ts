import type { Window } from '../index.js';

/** The user's hand wins: ends any tween of these properties of a widget, leaving them where they are. */
export function stopTweens<Name extends string>(
  widget: Record<Name, number> & { readonly window: Window | null },
  ...names: Name[]
): void {
  const present = Object.fromEntries(names.map((name) => [name, widget[name]]));
  // A newer tween takes the properties over.
  widget.window?.animate<object>(widget, present).cancel();
}
