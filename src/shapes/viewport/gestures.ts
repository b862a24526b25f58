import { V, type Vector } from '../../geometry/vector.js';
import type { Viewport } from './viewport.js';

/** A notch of a wheel is about 100 pixels, and zooms by a fifth. A trackpad's pinch comes in far smaller steps. */
const ZOOM_PER_PIXEL = { wheel: 0.002, pinch: 0.01 };
const MOST_ZOOM_STEP = 0.5;

/** Lets the pointer, the wheel and two fingers move a viewport's camera. `inPanel` converts from the window. */
export function listenForGestures(viewport: Viewport, inPanel: (position: Vector) => Vector): void {
  const pan = (position: Vector, delta: Vector) => {
    const [from, to] = [inPanel(V(position.x - delta.x, position.y - delta.y)), inPanel(position)];
    viewport.panBy(V(to.x - from.x, to.y - from.y));
  };
  const zoom = (position: Vector, factor: number) => {
    if (factor > 0 && factor < Infinity) viewport.zoomAt(viewport.toLocal(position), viewport.zoom * factor);
  };

  let panning = false;
  viewport.on('dragstart', (event) => {
    const { chain, dragged, button, modifiers } = event;
    const movesChild = dragged && chain.indexOf(dragged) > chain.indexOf(viewport);
    panning = viewport.pannable && !movesChild && button !== 'right' && !modifiers.shift;
    if (panning) event.consume();
  });
  viewport.on('drag', ({ position, delta }) => panning && pan(position, delta));
  viewport.on('dragend', () => (panning = false));

  viewport.on('pinch', (event) => {
    if (viewport.pannable) pan(event.center, event.delta);
    if (viewport.zoomable) zoom(event.center, event.scaleBy);
    if (viewport.pannable || viewport.zoomable) event.consume();
  });

  viewport.on('wheel', (event) => {
    const { position, delta, modifiers } = event;
    const pinches = modifiers.ctrl || modifiers.meta;
    const sideways = modifiers.shift || Math.abs(delta.x) > Math.abs(delta.y);
    const zooms = pinches || (viewport.wheel === 'zoom' && !sideways);
    if (!(zooms ? viewport.zoomable : viewport.pannable)) return;
    event.consume();
    if (!zooms) return pan(position, modifiers.shift && !delta.x ? V(-delta.y, 0) : V(-delta.x, -delta.y));
    const step = -delta.y * ZOOM_PER_PIXEL[pinches ? 'pinch' : 'wheel'];
    zoom(position, Math.exp(Math.max(-MOST_ZOOM_STEP, Math.min(MOST_ZOOM_STEP, step))));
  });
}
