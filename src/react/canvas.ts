import {
  createElement,
  forwardRef,
  useState,
  type CSSProperties,
  type NamedExoticComponent,
  type ReactNode,
  type Ref,
  type RefAttributes,
} from 'react';
import { Window, type Shape, type WindowOptions } from '../index.js';
import { Binding } from './binding.js';
import { Mount } from './mount.js';
import type { EventProps } from './props.js';
import { renderMarkers, useCommit, useCounter, useMount } from './use-mount.js';

/** The props of {@link Canvas}: a window's options and events, and the look of the `div` around it. */
export type CanvasProps = Omit<WindowOptions, 'parent'> &
  EventProps<Window> & { children?: ReactNode; className?: string; style?: CSSProperties };

/** The `div` has the window's size from the start, so that a page from a server does not jump. */
function sizeOf({ width, height, pixelZoom = 1, className }: CanvasProps): CSSProperties {
  const size: CSSProperties = className ? {} : { width: '100%', height: '100%' };
  if (typeof width === 'number') size.width = width * pixelZoom;
  if (typeof height === 'number') size.height = height * pixelZoom;
  return size;
}

/** A `Window` in a `div`, open while it is mounted. A side without `width` or `height` follows the `div`. */
export const Canvas: NamedExoticComponent<CanvasProps & RefAttributes<Window>> = /* @__PURE__ */ forwardRef(
  function Canvas(props: CanvasProps, ref: Ref<Window>) {
    const { children, className, style, autofocus, renderer = 'auto', ...options } = props;
    const [, requestRestack] = useCounter();
    const [failure, setFailure] = useState<{ error: unknown }>();
    if (failure) throw failure.error;

    const create = (onEdit: () => void) =>
      new Mount({ disordered: new Set(), requestRestack }, undefined, (marker) => {
        const parent = marker.parentElement?.parentElement;
        return new Binding(Window, options, onEdit, { parent, autofocus });
      });
    const mount = useMount(create, options, ref as Ref<Shape>);

    useCommit(() => {
      const { disordered } = mount.scene;
      const groups = [...disordered];
      disordered.clear();
      for (const group of groups) group.restack();
    });

    useCommit(() => {
      const win = mount.binding?.shape as Window | undefined;
      if (!win) return;
      win.renderer = renderer;
      win.open().catch((error) => setFailure({ error }));
      return () => win.close();
    }, [renderer]);

    const markers = createElement('div', { hidden: true }, renderMarkers(mount, children));
    return createElement('div', { className, style: { ...sizeOf(props), ...style } }, markers);
  },
);
