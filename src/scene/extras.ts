import type { Box } from '../geometry/box.js';
import type { Matrix } from '../geometry/matrix.js';
import type { Outline } from '../geometry/outline.js';
import type { FillRule } from '../geometry/point-tests.js';
import type { Vector } from '../geometry/vector.js';
import type { FilterFunction } from '../paint/filter.js';
import type { Effects } from './effects.js';
import type { GroupNode } from './group-node.js';
import type { AnyNode, SceneNode } from './node.js';
import type { PathNode } from './path-node.js';
import type { PathStyle } from './path-style.js';

/**
 * A path whose stroke has arrowheads, lies to one side or does not scale, taken apart into plain paths. So painters
 * and hits need to know of none of the three.
 */
export interface PathParts {
  /** The inside, in the path's coordinates. */
  readonly fill: PathNode | null;
  /** The line, and then its arrowheads. */
  readonly stroke: readonly PathNode[];
  /** From the coordinates of `stroke` to the path's. */
  readonly toPath: Matrix;
  /** If set, the line has twice its thickness, and only what lies on this side of the outline counts. */
  readonly side: 'inside' | 'outside' | null;
  /** Whether drawing the parts in turn gives the picture. If not, `stroke` gives the shape to fill with the paint. */
  readonly separable: boolean;
  /** Around all parts, in the path's coordinates. */
  readonly bounds: Box;
}

/** Polygons that are filled together. */
export interface Area {
  readonly polygons: number[][];
  readonly rule: FillRule;
}

/** What the scene does for effects, compound strokes, smooth curves and viewports. */
interface SceneExtras {
  smoothed(outline: Outline, closed: boolean, hasColors: boolean): Outline;
  /** A short cut, which changes no hit. */
  cropped?(outline: Outline, style: PathStyle, area: Box): Outline;
  partsOf(path: PathNode, toWindow: Matrix): PathParts;
  partsCover(
    path: PathNode,
    point: Vector,
    toWindow: Matrix,
    inside: () => number[][],
    isNear: (polygon: number[]) => boolean,
  ): boolean;
  areasOfParts(path: PathNode, m: Matrix, tolerance: number): Area[];
  strokeReach(style: PathStyle): number;
  withFilter(area: Box, functions?: readonly FilterFunction[]): Box;
  withEffects(node: SceneNode, extent: Box): Box;
  withMask(node: SceneNode, extent: Box): Box;
  withClip(node: SceneNode, bounds: Box): Box;
  passesClip(node: SceneNode, point: Vector): boolean;
  flushEffects(effects: Effects): void;
  spreadBox(node: SceneNode, m: Matrix, content: Box): Box;
  effectBox(node: SceneNode, m: Matrix, content: Box): Box;
  snapCamera(scene: GroupNode, toLayer: Matrix, x: number, y: number): Vector;
  noteBlending(group: GroupNode, child: AnyNode): void;
  blendsThrough(group: GroupNode): boolean;
}

/** Filled in by `src/extras`, before any node has a property that leads here. */
export const extras = {} as SceneExtras;
