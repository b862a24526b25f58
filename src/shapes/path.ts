import type { Arrow } from '../geometry/arrows.js';
import { PathMeasure, type PathPoint } from '../geometry/measure.js';
import { polygon, type Outline } from '../geometry/outline.js';
import { parsePathData } from '../geometry/path-data.js';
import type { FillRule } from '../geometry/point-tests.js';
import * as paints from '../paint/kinds.js';
import type { Paint } from '../paint/paint.js';
import { samePaint } from '../paint/resolved-paint.js';
import { sameShadow, type Shadow } from '../paint/shadow.js';
import { assignOptions } from '../properties/batch.js';
import { describe, fail, finite, list, same, text, withinLimit } from '../properties/checks.js';
import * as kinds from '../properties/kinds.js';
import * as LIMITS from '../properties/limits.js';
import type { Batch, Kind, Property } from '../properties/property.js';
import { changing, declareProperties, declareReadOnly } from '../properties/table.js';
import { PathNode } from '../scene/path-node.js';
import { checkDashCount, PLAIN, restyled, type PathStyle } from '../scene/path-style.js';
import { pointAt, readPoints, type Point, type PointList } from '../scene/point-list.js';
import { deferred } from './deferred.js';
import { ShapeBase, type ShapeOptions } from './shape-base.js';

/** The properties that say how a path looks. */
export interface PathStyleProperties {
  /** What the inside is painted with. Without it, black if `thickness` is 0, and else nothing. */
  fill: Paint | null;
  /** Which parts are inside where the outline crosses itself or has several subpaths. */
  fillRule: FillRule;
  /** What the stroke is painted with. Without it, black. There is no stroke without a `thickness`. */
  stroke: Paint | null;
  /** The width of the stroke. With 0, the default, the outline is filled and not stroked. */
  thickness: number;
  /** Whether the stroke leaves the last of `points` unjoined to the first. Path data closes with `Z`. */
  open: boolean;
  /** How the stroke ends, at points without a `cap`. As in Canvas 2D. */
  lineCap: 'butt' | 'round' | 'square';
  /** How the stroke turns, at points without a `cap`. As in Canvas 2D. */
  lineJoin: 'miter' | 'round' | 'bevel';
  /** How long a mitre may be, in thicknesses, before it is bevelled. 10 by default. */
  miterLimit: number;
  /** The lengths of dashes and gaps, by turns. Empty for a solid stroke. */
  dash: readonly number[];
  /** How far into `dash` the stroke starts. */
  dashOffset: number;
  /** When false, `thickness` and `dash` are in window pixels at any zoom, and `bounds` leaves the stroke out. */
  strokeScales: boolean;
  /** Which side of a closed outline the stroke lies on. `'center'` by default. */
  strokeAlign: 'center' | 'inside' | 'outside';
  /** The head at the start of an open stroke. Its size follows `thickness`, and its tip is the first point. */
  startArrow: Arrow | null;
  /** The head at the end of an open stroke. Its size follows `thickness`, and its tip is the last point. */
  endArrow: Arrow | null;
  /** Whether the outline is a curve through `points`. */
  smooth: boolean;
  /** The shadow of the fill and the stroke. */
  shadow: Shadow | null;
  /** How many window pixels away from the path it is still hit. */
  hitMargin: number;
}

/** The properties that give a {@link ShapePath} its outline. */
export interface PathOutlineProperties {
  /** The corners of the outline. Assigning some clears `data`. */
  points: readonly Point[];
  /** SVG path data, for curves, holes and subpaths. Assigning some clears `points`. */
  data: string;
}

/** The options that say how a path looks. */
export interface PathStyleOptions extends ShapeOptions, Partial<PathStyleProperties> {}

/** The options of a {@link ShapePath}. */
export interface ShapePathOptions extends PathStyleOptions, Partial<PathOutlineProperties> {}

interface ParsedData {
  readonly text: string;
  /** Parses on the first call, so that assigning the data that a path has costs nothing. */
  outline(): Outline;
}

const points: Kind<PointList> = {
  name: 'points',
  check: (_name, value) => readPoints(value),
  blend: kinds.blendNumbers,
};

const data: Kind<ParsedData> = {
  name: 'pathData',
  check(name, value: string) {
    withinLimit(name, text(name, value).length, LIMITS.pathDataLength, 'characters');
    let outline: Outline | undefined;
    return { text: value, outline: () => (outline ??= readData(value)) };
  },
};

const arrow = kinds.orNull(kinds.oneOf('open', 'triangle', 'circle', 'diamond', 'bar'));

const measures = new WeakMap<Outline, { open: boolean; measure: PathMeasure }>();

const lengths = kinds.listOf(kinds.nonNegative);

const dash: Kind<readonly number[]> = {
  ...lengths,
  check(name, value) {
    withinLimit(name, list(name, value).length, LIMITS.dashEntries, 'entries');
    const checked = lengths.check(name, value);
    const period = 2 * checked.reduce((sum, length) => sum + length, 0);
    return Number.isFinite(period) ? checked : fail(name, value, 'shorter');
  },
};

export interface ShapePath extends PathStyleProperties, PathOutlineProperties {
  /** The length of the outline, in the path's own units. */
  readonly length: number;
}

/** An outline, given by points or by SVG path data, that is filled, stroked or both. */
export class ShapePath extends ShapeBase {
  /** @internal */
  declare readonly _node: PathNode;
  /** The path data, or the list that `points` last handed out, or null. */
  #given: string | readonly Point[] | null = null;

  static {
    declareProperties(this, {
      points: {
        kind: points,
        default: [],
        affects: ['data'],
        get: (path) => path.#points,
        verify: verifyDashes,
        set: (path, list) => path.#setPoints(list),
      },
      data: {
        kind: data,
        default: '',
        affects: ['points'],
        get: (path) => path.#data,
        verify(path, batch, name) {
          path._outlineAfter(batch);
          verifyDashes(path, batch, name);
        },
        set: (path, parsed) => path.#setData(parsed),
      },
      fill: {
        kind: paints.paint,
        default: null,
        get: ({ _node }) => _node.fill?.source ?? null,
        set: ({ _node }, paint) => _node.setFill(paint),
      },
      stroke: {
        kind: paints.paint,
        default: null,
        get: ({ _node }) => _node.style.stroke?.source ?? null,
        set({ _node }, paint) {
          if (!samePaint(paint, _node.style.stroke)) restyle(_node, 'stroke', paint);
          _node.watch(paint);
        },
      },
      shadow: {
        kind: paints.shadow,
        default: null,
        get: ({ _node }) => _node.style.shadow?.source ?? null,
        set({ _node }, shadow) {
          if (!sameShadow(shadow, _node.style.shadow)) restyle(_node, 'shadow', shadow);
        },
      },
      fillRule: style('fillRule', kinds.oneOf('nonzero', 'evenodd')),
      thickness: style('thickness', kinds.nonNegative),
      open: { ...style('open', kinds.boolean), verify: verifyDashes },
      lineCap: style('lineCap', kinds.oneOf('butt', 'round', 'square')),
      lineJoin: style('lineJoin', kinds.oneOf('miter', 'round', 'bevel')),
      miterLimit: style('miterLimit', kinds.positive),
      dash: { ...style('dash', dash), verify: verifyDashes },
      dashOffset: style('dashOffset', kinds.finite),
      hitMargin: style('hitMargin', kinds.nonNegative),
      strokeScales: deferred({ ...style('strokeScales', kinds.boolean), yields: true }),
      strokeAlign: deferred({
        ...style('strokeAlign', kinds.oneOf('center', 'inside', 'outside')),
        yields: true,
      }),
      startArrow: deferred({ ...style('startArrow', arrow), yields: true }),
      endArrow: deferred({ ...style('endArrow', arrow), yields: true }),
      smooth: deferred({ ...style('smooth', kinds.boolean), yields: true }),
    });
    declareReadOnly(this, 'length', (path) => measureOf(path._node).length);
  }

  constructor(options?: ShapePathOptions) {
    super(new PathNode());
    assignOptions(this, options);
  }

  get kind(): 'path' {
    return 'path';
  }

  /** Adds points at the end. */
  push(...points: Point[]): void {
    this.#mayEditPoints('push');
    if (points.length === 0) return;
    const added = readPoints(points, this._node.points.coords.length / 2);
    changing(this, 'points', () => {
      this._node.push(added);
      this.#given = null;
    });
  }

  /** Takes out the last point. */
  pop(): Point | null {
    this.#mayEditPoints('pop');
    const { points, colors } = this._node;
    if (points.coords.length === 0) return null;
    const last = pointAt(points, colors, points.coords.length / 2 - 1);
    changing(this, 'points', () => {
      this._node.pop();
      this.#given = null;
    });
    return last;
  }

  /** The place at a distance along the outline, and its direction there. A distance past an end gives that end. */
  pointAt(distance: number): PathPoint {
    return measureOf(this._node).pointAt(finite('distance', distance));
  }

  /** @internal In a subclass whose outline follows other properties: the words that say so. */
  get _follows(): string | null {
    return null;
  }

  /** @internal The outline that the path has once a batch is stored. */
  _outlineAfter(batch: Batch): Outline {
    const parsed = batch.get<ParsedData | null>('data', null);
    const listed = batch.get<PointList | null>('points', null)?.outline;
    if (parsed?.text) return parsed.text === this.#data && !listed ? this._node.outline : parsed.outline();
    return listed?.coords.length ? listed : listed || parsed ? polygon([]) : this._node.outline;
  }

  /** @internal */
  _setOutline(outline: Outline): void {
    if (this._node.setOutline(outline)) this.#given = null;
  }

  get #points(): readonly Point[] {
    const { points, colors } = this._node;
    if (points.verbs) return [];
    const length = points.coords.length / 2;
    this.#given ||= Object.freeze(Array.from({ length }, (_, i) => pointAt(points, colors, i)));
    return this.#given as readonly Point[];
  }

  get #data(): string {
    return typeof this.#given === 'string' ? this.#given : '';
  }

  #setPoints({ outline, colors }: PointList): void {
    // A path with data has no points already.
    if (outline.coords.length === 0 && this.#data) return;
    if (this._node.setOutline(outline, colors)) this.#given = null;
  }

  #setData({ text, outline }: ParsedData): void {
    if (text === this.#data) return;
    this._setOutline(outline());
    this.#given = text || null;
  }

  #mayEditPoints(method: string): void {
    if (this._follows) refuse(this, method);
    if (this.#data) throw new TypeError(`${method} works on points, but this path has data.`);
  }
}

/** With no value and no default, it is neither saved nor reset. */
const DOES_NOT_APPLY = {
  default: undefined,
  affects: [],
  assigned: () => undefined,
  verify: (path: ShapePath, _: Batch, name: string) => refuse(path, name),
};

/** The rows of a figure, which takes neither points nor data. */
export const FIXED_OUTLINE = { points: DOES_NOT_APPLY, data: DOES_NOT_APPLY };

/** The row of a property that a figure's outline follows. */
export function parameter<Figure extends ShapePath, Value>(
  kind: Kind<Value>,
  initial: Value,
  get: (figure: Figure) => Value,
  set: (figure: Figure, value: Value, batch: Batch) => void,
): Property<Figure, Value> {
  return {
    kind,
    default: initial,
    get,
    set(figure, value, batch) {
      // The first of a batch's parameters reshapes the figure for all of them.
      if (value !== get(figure)) set(figure, value, batch);
    },
    verify: verifyDashes,
  };
}

function refuse(path: ShapePath, name: string): never {
  throw new TypeError(`${name} does not apply: ${path._follows}.`);
}

function style<Key extends keyof PathStyle>(
  key: Key,
  kind: Kind<PathStyle[Key]>,
): Property<ShapePath, PathStyle[Key]> {
  return {
    kind,
    default: PLAIN[key],
    get: ({ _node }) => _node.style[key],
    set: ({ _node }, value) => restyle(_node, key, value),
  };
}

function restyle<Key extends keyof PathStyle>(node: PathNode, key: Key, value: PathStyle[Key]): void {
  if (!same(node.style[key], value)) node.setStyle(key, restyled(node.style, key, value));
}

function verifyDashes(path: ShapePath, batch: Batch, name: string): void {
  const { style } = path._node;
  const dash = batch.get('dash', style.dash);
  if (dash.length === 0) return;
  checkDashCount(name, path._outlineAfter(batch), { ...style, dash, open: batch.get('open', style.open) });
}

function measureOf({ outline, style: { open } }: PathNode): PathMeasure {
  let known = measures.get(outline);
  if (known?.open !== open)
    measures.set(outline, (known = { open, measure: new PathMeasure(outline, !open) }));
  return known.measure;
}

function readData(data: string): Outline {
  try {
    return data ? parsePathData(data) : polygon([]);
  } catch (cause) {
    throw new SyntaxError(`data ${describe(data)} is not SVG path data: ${(cause as Error).message}.`, {
      cause,
    });
  }
}
