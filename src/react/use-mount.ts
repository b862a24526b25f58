import {
  createContext,
  createElement,
  Fragment,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useReducer,
  useState,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import type { Shape } from '../index.js';
import type { Props } from './binding.js';
import { LIST_TAG, MARKER_TAG, type Mount } from './mount.js';

/** The group that shapes go into. */
export const Parent = /* @__PURE__ */ createContext<Mount | null>(null);

/** No effect runs on a server, but React 18 warns of a layout effect there. */
export const useCommit = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** A count, and the function that raises it and so renders the component again. */
export const useCounter = (): [number, () => void] => useReducer(increment, 0);

const increment = (count: number) => count + 1;

interface State {
  readonly mount: Mount;
  /** Whether the user has edited a controlled value, and no commit has followed. */
  edited: boolean;
}

/** Keeps a component's shape in step with its props. `create` is given the function that renders it after an edit. */
export function useMount(create: (onEdit: () => void) => Mount, props: Props, ref: Ref<Shape>): Mount {
  // Every shape pays for each hook, so the mount and the edits share one.
  const [state, setState] = useState<State>(() => ({
    mount: create(() => setState(({ mount }) => ({ mount, edited: true }))),
    edited: false,
  }));
  const { mount } = state;
  useCommit(() => {
    mount.binding?.update(props);
    // This render is batched with whatever the program's own handlers made of the edit.
    if (state.edited) mount.binding?.restoreValue();
    state.edited = false;
  });
  useImperativeHandle(ref, () => mount.binding?.shape as Shape, []);
  return mount;
}

/** The marker comes before the children, so that its ref makes a group before any of them looks for it. */
export function renderMarkers(mount: Mount, children: ReactNode): ReactElement {
  const marker = createElement(MARKER_TAG, { ref: mount.markerRef });
  if (children === undefined) return marker;
  const list = createElement(LIST_TAG, { ref: mount.listRef }, children);
  return createElement(Fragment, null, marker, createElement(Parent.Provider, { value: mount }, list));
}
