import { kinds, ShapeGroup, type Color, type Kind, type Shape } from '../index.js';
import { describeSelection } from './describe.js';
import { History } from './history.js';
import type { SnapOptions } from './snapping.js';
import type { Constraint } from './transforming.js';

/** The options of an {@link Editor}. Each part is on unless it is turned off. */
export interface EditorOptions {
  /** The group whose children become editable. */
  target: ShapeGroup;
  /** What a drag snaps to; by default other shapes. Ctrl or Command turns it off meanwhile. */
  snap?: boolean | SnapOptions;
  /** A history to share, or false to keep no steps. */
  history?: History | boolean;
  /** Whether a drag on the background selects. When false it pans, in a `Viewport`. */
  marquee?: boolean;
  /** Whether the user can move shapes. */
  move?: boolean;
  /** Whether the user can resize and flip shapes. */
  resize?: boolean;
  /** Whether the user can rotate shapes. */
  rotate?: boolean;
  /** Whether the user can edit a text in place. */
  editText?: boolean;
  /** Whether the user can edit the points of a path. */
  editPoints?: boolean;
  /** Whether the editor claims its shortcuts. */
  keys?: boolean;
  /** Whether it takes copy, cut, paste and drops. */
  clipboard?: boolean;
  /** Which shapes cannot be selected or changed, besides those that are not `interactive`. */
  locked?: (shape: Shape) => boolean;
  /** Has the last word on each move, resize and rotation. */
  constrain?: Constraint | null;
  /** Of the handles and the outlines. */
  color?: Color;
  /** What a screen reader calls the drawing. */
  label?: string;
  /** What a screen reader is told when the selection changes. By default, English. */
  describe?: (selection: readonly Shape[]) => string;
}

export type Settings = Required<Omit<EditorOptions, 'snap' | 'history'>> & {
  snap: SnapOptions | false;
  history: History | boolean;
  enabled: boolean;
};

const DEFAULTS = {
  marquee: true,
  move: true,
  resize: true,
  rotate: true,
  editText: true,
  editPoints: true,
  keys: true,
  clipboard: true,
  locked: () => false,
  constrain: null,
  color: '#2f7cf6',
  label: 'Drawing',
  describe: describeSelection,
};

const KINDS: Record<string, Kind> = {
  locked: kinds.callback,
  constrain: kinds.orNull(kinds.callback),
  color: kinds.color,
  label: kinds.text,
  describe: kinds.callback,
};

export function checkOptions(options: EditorOptions): Settings {
  const { target, snap = true, history = true, ...rest } = options ?? {};
  if (!(target instanceof ShapeGroup)) throw new TypeError('target must be a group.');
  if (!(history instanceof History)) kinds.boolean.check('history', history as never);
  const given = Object.entries(rest).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(DEFAULTS, name)) throw new TypeError(`Editor has no option "${name}".`);
    (KINDS[name] ?? kinds.boolean).check(name, value as never);
  }
  return { ...DEFAULTS, ...Object.fromEntries(given), target, history, snap: checkSnap(snap), enabled: true };
}

export function checkSnap(snap: boolean | SnapOptions): SnapOptions | false {
  if (typeof snap !== 'object' || !snap) return kinds.boolean.check('snap', snap as never) && {};
  const { grid = null, shapes = true, distance = 6, ...unknown } = snap;
  for (const name in unknown) throw new TypeError(`snap has no option "${name}".`);
  return Object.freeze({
    grid: kinds.orNull(kinds.positive).check('snap.grid', grid as never),
    shapes: kinds.boolean.check('snap.shapes', shapes as never),
    distance: kinds.nonNegative.check('snap.distance', distance as never),
  });
}
