import { V, type Bounds, type Vector } from '../../geometry/vector.js';
import { asGestureStep } from '../../scene/motion.js';
import type { ShapeGroup } from '../group.js';
import { listenToEngine } from '../engine-events.js';
import { listenLast } from '../listeners.js';
import { releaseProperties } from '../property-claims.js';
import type { Shape } from '../shape.js';

/** What the gestures need of a viewport. */
interface Movable extends ShapeGroup {
  readonly pannable: boolean;
  readonly zoomable: boolean;
  readonly wheel: 'zoom' | 'pan';
  readonly zoom: number;
  readonly view: Bounds;
  panBy(delta: Vector): void;
  zoomAt(point: Vector, zoom: number): void;
}

/** The viewport's private part in them. */
interface Hooks {
  /** Converts from the window's coordinates to the viewport's pixels. */
  inPanel(position: Vector): Vector;
  endFit(): void;
}

/** A notch of a wheel is about 100 pixels, and zooms by a fifth. A trackpad's pinch comes in far smaller steps. */
const ZOOM_PER_PIXEL = { wheel: 0.002, pinch: 0.01 };
const MOST_ZOOM_STEP = 0.5;
/** The room for a focus ring, in the viewport's pixels. */
const REVEAL_MARGIN = 8;

/** Lets the pointer, the wheel, two fingers and the keyboard's focus move a viewport's camera. */
export function listenForGestures(viewport: Movable, { inPanel, endFit }: Hooks): void {
  const pan = (position: Vector, delta: Vector) => {
    const [from, to] = [inPanel(V(position.x - delta.x, position.y - delta.y)), inPanel(position)];
    stopTweens(viewport);
    asGestureStep(() => viewport.panBy(V(to.x - from.x, to.y - from.y)));
  };
  const zoom = (position: Vector, factor: number) => {
    if (!(factor > 0 && factor < Infinity)) return;
    stopTweens(viewport);
    asGestureStep(() => viewport.zoomAt(viewport.toLocal(position), viewport.zoom * factor));
  };

  for (const type of ['pointerdown', 'pointerup', 'keydown'] as const) listenToEngine(viewport, type, endFit);

  /** The `pointerId` of the drag that pans. */
  let panner: number | undefined;
  listenLast(viewport, 'dragstart', (event) => {
    const { chain, owner, button, modifiers } = event;
    const isTaken = owner && chain.indexOf(owner) > chain.indexOf(viewport);
    if (!viewport.pannable || isTaken || button === 'right' || modifiers.shift) return;
    panner = event.pointerId;
    event.consume();
  });
  viewport.on('drag', ({ pointerId, position, delta, owner }) => {
    if (pointerId === panner && owner === viewport && (delta.x || delta.y)) pan(position, delta);
  });
  viewport.on('dragend', ({ pointerId }) => {
    if (pointerId === panner) panner = undefined;
  });

  listenToEngine(viewport, 'focusin', ({ target, chain }) => {
    // What the pointer has just pressed must not slip away from under it.
    const { focusVisible, closed } = chain[0] as { focusVisible?: boolean; closed?: boolean };
    if (focusVisible && !closed && target !== viewport) reveal(viewport, target);
  });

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

/** The user's hand wins over a tween of the camera. */
function stopTweens(viewport: Movable): void {
  releaseProperties(viewport, 'center', 'zoom');
}

/** Pans no further than it takes to show a shape, or to fill the view with one that is larger. */
function reveal(viewport: Movable, shape: Shape): void {
  const { view, zoom } = viewport;
  const { min, max } = shape.boundsIn(viewport);
  const along = (axis: 'x' | 'y') => {
    const [before, past] = [view.min[axis] - min[axis], view.max[axis] - max[axis]];
    if (before * past <= 0) return 0;
    const least = Math.abs(before) < Math.abs(past) ? before : past;
    const room = Math.max(0, (past - before) * zoom);
    return least * zoom + Math.sign(least) * Math.min(REVEAL_MARGIN, room / 2);
  };
  const delta = V(along('x'), along('y'));
  if (!delta.x && !delta.y) return;
  stopTweens(viewport);
  viewport.panBy(delta);
}
