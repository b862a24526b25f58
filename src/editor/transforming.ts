import { V, type Modifiers, type Shape, type Vector } from '../index.js';
import {
  add,
  apply,
  between,
  boundsAround,
  distance,
  invert,
  lineData,
  subtract,
  toWindowOf,
} from './affine.js';
import {
  frameCorners,
  frameMatrix,
  pointOn,
  rotatedBox,
  scaledBox,
  transformTo,
  type Frame,
  type SelectionBox,
} from './frame.js';
import type { Gesture, Handle } from './mode.js';
import { grasp } from './reshape.js';
import type { Selection } from './selection.js';
import { Snapper, type Snap, type SnapOptions } from './snapping.js';

/** What is being done to a selection, for a {@link Constraint} to judge. */
export interface Proposal {
  readonly action: 'move' | 'resize' | 'rotate';
  readonly shapes: readonly Shape[];
  /** The box at the start of the gesture. */
  readonly before: SelectionBox;
}

/** Returns the box to use in place of the one that the user asks for, or null to stay at the last one. */
export type Constraint = (box: SelectionBox, proposal: Proposal) => SelectionBox | null;

export interface TransformSettings {
  readonly snap: SnapOptions | false;
  readonly constrain: Constraint | null;
  readonly resize: boolean;
  readonly rotate: boolean;
}

export const ANGLE_STEP = Math.PI / 12;
/** In window pixels: how far the rotation handle stands off, and the shortest side that has a handle of its own. */
const KNOB_DISTANCE = 24;
const SHORTEST_SIDE = 20;
/** No resize makes a side shorter than this share of what it was, since nothing could be got back from 0. */
const LEAST_SCALE = 1e-3;

const MIDDLE = V(0.5, 0.5);
const PLACES = [V(0, 0), V(1, 0), V(1, 1), V(0, 1), V(0.5, 0), V(1, 0.5), V(0.5, 1), V(0, 0.5)];
const CURSORS = ['ew-resize', 'nwse-resize', 'ns-resize', 'nesw-resize'];

/** Moves, resizes and rotates the selection, each by giving its frame another box. */
export class Transforming {
  /** Path data in the window's coordinates. */
  guides = '';
  readonly #selection: Selection;
  readonly #settings: TransformSettings;

  constructor(selection: Selection, settings: TransformSettings) {
    this.#selection = selection;
    this.#settings = settings;
  }

  /** Changes the box once, for a command. */
  change(action: Proposal['action'], boxOf: (frame: Frame) => SelectionBox): void {
    const { frame } = this.#selection;
    if (frame) this.#start(action, frame)(boxOf(frame));
    this.#selection.frame = null;
  }

  /** The handles on the corners and the sides, and the one that rotates. */
  handles(frame: Frame): Handle[] {
    const toWindow = toWindowOf(this.#selection.scope);
    const at = (place: Vector) => apply(toWindow, pointOn(frame, place));
    const [width, height] = [distance(at(V(0, 0)), at(V(1, 0))), distance(at(V(0, 0)), at(V(0, 1)))];
    /** The direction on screen in which a place lies from the middle, were the box a square. */
    const outward = ({ x, y }: Vector) => {
      const matrix = frameMatrix(frame);
      const inWindow = (point: Vector) => apply(toWindow, apply(matrix, point));
      const { width: across, height: down } = frame.box;
      return subtract(
        inWindow(V((x - 0.5) * (across < 0 ? -1 : 1), (y - 0.5) * (down < 0 ? -1 : 1))),
        inWindow(V(0, 0)),
      );
    };
    const hasRoom = ({ x, y }: Vector) =>
      x === 0.5 ? width >= SHORTEST_SIDE && height > 0 : y !== 0.5 || (height >= SHORTEST_SIDE && width > 0);
    const handles = (this.#settings.resize ? PLACES.filter(hasRoom) : []).map((place): Handle => {
      const { x, y } = outward(place);
      const cursor = CURSORS[(Math.round(Math.atan2(y, x) / (Math.PI / 4)) + 8) % 4];
      return {
        position: at(place),
        look: 'square',
        cursor,
        grab: (start) => this.#resize(frame, place, start),
      };
    });
    if (!this.#settings.rotate) return handles;
    const up = outward(V(0.5, 0));
    const position = add(at(V(0.5, 0)), between(V(0, 0), up, KNOB_DISTANCE / (Math.hypot(up.x, up.y) || 1)));
    return [
      ...handles,
      { position, look: 'round', cursor: 'grab', grab: (start) => this.#rotate(frame, start) },
    ];
  }

  move(frame: Frame, start: Vector): Gesture {
    const bounds = boundsAround(frameCorners(frame));
    return this.#gesture('move', frame, start, (from, to, { shift }, snap) => {
      let { x, y } = subtract(to, from);
      const axes = shift ? ([Math.abs(x) >= Math.abs(y) ? 'x' : 'y'] as const) : (['x', 'y'] as const);
      if (shift) [x, y] = axes[0] === 'x' ? [x, 0] : [0, y];
      const moved = { min: add(bounds.min, V(x, y)), max: add(bounds.max, V(x, y)) };
      return { ...frame.box, ...add(add(frame.box, V(x, y)), snap(moved, axes)) };
    });
  }

  #resize(frame: Frame, place: Vector, start: Vector): Gesture {
    const matrix = frameMatrix(frame);
    const toFrame = invert(matrix);
    const { width, height } = frame.box;
    const [a, b, c, d] = matrix.map((entry) => Math.abs(entry) > 1e-9);
    const isUpright = (!b && !c) || (!a && !d);
    const stretched = [place.x !== 0.5 && (a ? 'x' : 'y'), place.y !== 0.5 && (a ? 'y' : 'x')] as const;
    return this.#gesture('resize', frame, start, (from, to, { shift, alt }, snap) => {
      let handle = add(pointOn(frame, place), subtract(to, from));
      if (isUpright && !shift)
        handle = add(
          handle,
          snap(
            { min: handle, max: handle },
            stretched.filter((axis) => axis !== false),
          ),
        );
      const anchor = alt ? MIDDLE : V(1 - place.x, 1 - place.y);
      const reached = apply(toFrame, handle);
      const scaleAlong = (axis: 'x' | 'y', size: number) =>
        place[axis] === 0.5 || size === 0
          ? null
          : (reached[axis] / size - anchor[axis]) / (place[axis] - anchor[axis]);
      const scales = [scaleAlong('x', width), scaleAlong('y', height)];
      const even = Math.max(...scales.map((scale) => Math.abs(scale ?? 0))) || 1;
      const [x, y] = scales.map((scale) => {
        const size = shift ? even : Math.abs(scale ?? 1);
        return ((scale ?? 1) < 0 ? -1 : 1) * Math.max(LEAST_SCALE, size);
      });
      return scaledBox(frame, anchor, x, y);
    });
  }

  #rotate(frame: Frame, start: Vector): Gesture {
    const middle = pointOn(frame, MIDDLE);
    const angleOf = ({ x, y }: Vector) => Math.atan2(y - middle.y, x - middle.x);
    const { rotation } = frame.box;
    return this.#gesture('rotate', frame, start, (from, to, { shift }) => {
      const turn = angleOf(to) - angleOf(from);
      return rotatedBox(
        frame,
        shift ? Math.round((rotation + turn) / ANGLE_STEP) * ANGLE_STEP - rotation : turn,
      );
    });
  }

  /** `boxOf` gets the press and the pointer in the coordinates of the scope, so the camera may move meanwhile. */
  #gesture(
    action: Proposal['action'],
    frame: Frame,
    start: Vector,
    boxOf: (
      from: Vector,
      to: Vector,
      modifiers: Modifiers,
      snap: (...args: Parameters<Snapper['snap']>) => Vector,
    ) => SelectionBox,
  ): Gesture {
    const selection = this.#selection;
    const { scope, shapes } = selection;
    const { snap: options } = this.#settings;
    const snapper = options && new Snapper(scope, shapes, options);
    const from = scope.toLocal(start);
    const show = this.#start(action, frame);
    return {
      drag: (position, modifiers) => {
        let guides: Snap['guides'] = [];
        const box = boxOf(from, scope.toLocal(position), modifiers, (bounds, axes) => {
          if (!snapper || modifiers.ctrl || modifiers.meta) return V(0, 0);
          const snap = snapper.snap(bounds, axes);
          guides = snap.guides;
          return snap.shift;
        });
        show(box);
        this.guides = guides.map((ends) => lineData(ends.map((end) => scope.toWindow(end)))).join('');
      },
      end: () => {
        this.guides = '';
        selection.frame = null;
      },
    };
  }

  /** Returns the function that gives the selection a box. */
  #start(action: Proposal['action'], frame: Frame): (box: SelectionBox) => void {
    const selection = this.#selection;
    const shapes = selection.shapes.filter((shape) => !selection.isLocked(shape));
    const grasped = shapes.map(grasp);
    let last = frame.box;
    return (wanted) => {
      const { constrain } = this.#settings;
      last = constrain ? (constrain(wanted, { action, shapes, before: frame.box }) ?? last) : wanted;
      const shift = subtract(last, frame.box);
      const isMove =
        last.width === frame.box.width &&
        last.height === frame.box.height &&
        last.rotation === frame.box.rotation;
      const transform = isMove ? ([1, 0, 0, 1, shift.x, shift.y] as const) : transformTo(frame, last);
      if (!transform.every(Number.isFinite))
        throw new RangeError('constrain must return a box of finite numbers, or null.');
      for (const reshape of grasped) reshape(transform);
      // One shape is cheap to measure, and a text may have wrapped.
      selection.frame = shapes.length > 1 ? { ...frame, box: last } : null;
    };
  }
}
