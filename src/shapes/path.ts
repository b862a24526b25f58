import { polygon, type Outline } from '../geometry/outline.js';
import { parsePathData } from '../geometry/path-data.js';
import type { FillRule } from '../geometry/point-tests.js';
import { assign } from './assign.js';
import {
  boolean,
  fail,
  finite,
  list,
  nonNegative,
  oneOf,
  positive,
  same,
  text,
  withinLimit,
} from '../properties/checks.js';
import { LIMITS } from '../properties/limits.js';
import { PathNode } from '../scene/path-node.js';
import { restyled, type PathStyle } from '../scene/path-style.js';
import { pointAt, readPoints } from '../scene/point-list.js';
import type { ShapeOptions } from './options.js';
import { samePaint, resolvePaint } from '../paint/resolved-paint.js';
import type { Paint } from '../paint/paint.js';
import { sameShadow, toShadow, type Shadow } from '../paint/shadow.js';
import type { Point } from '../scene/point.js';
import { ShapeBase } from './shape-base.js';

/** The options that say how a path looks. */
export interface PathStyleOptions extends ShapeOptions {
  fill?: Paint | null;
  fillRule?: FillRule;
  stroke?: Paint | null;
  thickness?: number;
  open?: boolean;
  lineCap?: 'butt' | 'round' | 'square';
  lineJoin?: 'miter' | 'round' | 'bevel';
  miterLimit?: number;
  dash?: readonly number[];
  dashOffset?: number;
  shadow?: Shadow | null;
  hitMargin?: number;
}

/** The options of a {@link ShapePath}. */
export interface ShapePathOptions extends PathStyleOptions {
  points?: readonly Point[];
  data?: string;
}

/** An outline, given by points or by SVG path data, that is filled, stroked or both. */
export class ShapePath extends ShapeBase {
  /** @internal */
  declare readonly _node: PathNode;
  /** The path data, or the list that `points` last handed out, or null. */
  #given: string | readonly Point[] | null = null;

  constructor(options?: ShapePathOptions) {
    super(new PathNode());
    assign(this, options, new.target !== ShapePath);
  }

  get kind(): 'path' {
    return 'path';
  }

  /** The corners of the outline. Assigning some clears `data`. */
  get points(): readonly Point[] {
    const { points, colors } = this._node;
    if (points.verbs) return [];
    const length = points.coords.length / 2;
    this.#given ||= Object.freeze(Array.from({ length }, (_, i) => pointAt(points, colors, i)));
    return this.#given as readonly Point[];
  }
  set points(points: readonly Point[]) {
    this._mayEdit('points');
    const { outline, colors } = readPoints(points);
    // A path with data has no points already.
    if (points.length === 0 && this.data) return;
    if (this._node.setOutline('points', outline, colors)) this.#given = null;
  }

  /** SVG path data, for curves, holes and subpaths. Assigning some clears `points`. */
  get data(): string {
    return typeof this.#given === 'string' ? this.#given : '';
  }
  set data(data: string) {
    if (text('data', data) === this.data) return;
    this._mayEdit('data');
    withinLimit('data', data.length, LIMITS.pathDataLength, 'characters');
    this._setOutline('data', data ? readData(data) : polygon([]));
    this.#given = data || null;
  }

  /** Adds points at the end. */
  push(...points: Point[]): void {
    this.#mayEditPoints('push');
    if (points.length === 0) return;
    this._node.push(readPoints(points, this._node.points.coords.length / 2));
    this.#given = null;
  }

  /** Takes out the last point. */
  pop(): Point | null {
    this.#mayEditPoints('pop');
    const { points, colors } = this._node;
    if (points.coords.length === 0) return null;
    const last = pointAt(points, colors, points.coords.length / 2 - 1);
    this._node.pop();
    this.#given = null;
    return last;
  }

  /** What the inside is painted with. Without it, black if `thickness` is 0, and else nothing. */
  get fill(): Paint | null {
    return this._node.fill?.source ?? null;
  }
  set fill(fill: Paint | null) {
    this._node.setFill(resolvePaint('fill', fill));
  }

  /** Which parts are inside where the outline crosses itself or has several subpaths. */
  get fillRule(): FillRule {
    return this._node.style.fillRule;
  }
  set fillRule(rule: FillRule) {
    this.#restyle('fillRule', oneOf('fillRule', rule, ['nonzero', 'evenodd']));
  }

  /** What the stroke is painted with. Without it, black. */
  get stroke(): Paint | null {
    return this._node.style.stroke?.source ?? null;
  }
  set stroke(stroke: Paint | null) {
    const paint = resolvePaint('stroke', stroke);
    if (!samePaint(paint, this._node.style.stroke)) this.#restyle('stroke', paint);
    this._node.watch(paint);
  }

  /** The width of the stroke. With 0, the default, the outline is filled and not stroked. */
  get thickness(): number {
    return this._node.style.thickness;
  }
  set thickness(thickness: number) {
    this.#restyle('thickness', nonNegative('thickness', thickness));
  }

  /** Whether the stroke leaves the last of `points` unjoined to the first. Path data closes with `Z`. */
  get open(): boolean {
    return this._node.style.open;
  }
  set open(open: boolean) {
    this.#restyle('open', boolean('open', open));
  }

  /** How the stroke ends, at points without a `cap`. As in Canvas 2D. */
  get lineCap(): 'butt' | 'round' | 'square' {
    return this._node.style.lineCap;
  }
  set lineCap(cap: 'butt' | 'round' | 'square') {
    this.#restyle('lineCap', oneOf('lineCap', cap, ['butt', 'round', 'square']));
  }

  /** How the stroke turns, at points without a `cap`. As in Canvas 2D. */
  get lineJoin(): 'miter' | 'round' | 'bevel' {
    return this._node.style.lineJoin;
  }
  set lineJoin(join: 'miter' | 'round' | 'bevel') {
    this.#restyle('lineJoin', oneOf('lineJoin', join, ['miter', 'round', 'bevel']));
  }

  /** How long a mitre may be, in thicknesses, before it is bevelled. 10 by default. */
  get miterLimit(): number {
    return this._node.style.miterLimit;
  }
  set miterLimit(limit: number) {
    this.#restyle('miterLimit', positive('miterLimit', limit));
  }

  /** The lengths of dashes and gaps, by turns. Empty for a solid stroke. */
  get dash(): readonly number[] {
    return this._node.style.dash;
  }
  set dash(dash: readonly number[]) {
    withinLimit('dash', list('dash', dash).length, LIMITS.dashEntries, 'entries');
    const lengths = Array.from(dash, (length, i) => nonNegative(`dash[${i}]`, length));
    if (!Number.isFinite(2 * lengths.reduce((sum, length) => sum + length, 0))) fail('dash', dash, 'shorter');
    this.#restyle('dash', Object.freeze(lengths));
  }

  /** How far into `dash` the stroke starts. */
  get dashOffset(): number {
    return this._node.style.dashOffset;
  }
  set dashOffset(offset: number) {
    this.#restyle('dashOffset', finite('dashOffset', offset));
  }

  /** The shadow of the fill and the stroke. */
  get shadow(): Shadow | null {
    return this._node.style.shadow?.source ?? null;
  }
  set shadow(shadow: Shadow | null) {
    const cast = toShadow(shadow);
    if (!sameShadow(cast, this._node.style.shadow)) this.#restyle('shadow', cast);
  }

  /** How many window pixels away from the path it is still hit. */
  get hitMargin(): number {
    return this._node.style.hitMargin;
  }
  set hitMargin(margin: number) {
    this.#restyle('hitMargin', nonNegative('hitMargin', margin));
  }

  /** @internal */
  _setOutline(name: string, outline: Outline): void {
    if (this._node.setOutline(name, outline)) this.#given = null;
  }

  /** @internal Throws in a subclass whose outline follows other properties. */
  _mayEdit(name: string): void;
  /** @internal */
  _mayEdit(): void {}

  #mayEditPoints(method: string): void {
    this._mayEdit(method);
    if (this.data) throw new TypeError(`${method} works on points, but this path has data.`);
  }

  #restyle<Key extends keyof PathStyle>(key: Key, value: PathStyle[Key]): void {
    const { style } = this._node;
    if (!same(style[key], value)) this._node.setStyle(key, restyled(style, key, value));
  }
}

function readData(data: string): Outline {
  try {
    return parsePathData(data);
  } catch (cause) {
    const quoted = JSON.stringify(data.length > 60 ? `${data.slice(0, 60)}…` : data);
    throw new SyntaxError(`data ${quoted} is not SVG path data: ${(cause as Error).message}.`, { cause });
  }
}
