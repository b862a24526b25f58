import type { Box } from '../geometry/box.js';
import type { Matrix } from '../geometry/matrix.js';
import type { Outline } from '../geometry/outline.js';
import { effectsOf, type BlendMode } from '../scene/effects.js';
import type { LeafNode, SceneNode } from '../scene/node.js';
import type { ResolvedPaint } from '../paint/resolved-paint.js';
import type { CastShadow } from '../paint/shadow.js';
import type { FilterPass } from './effects/filter-pass.js';

/** No job's frame is wider or higher than this. */
export const TILE = 512;
/** A leaf that is no larger than this is drawn whole, even where it crosses the edge of a frame. */
export const GUARD = 256;

/** Whether a leaf comes out the same in any frame. `matrix` leads from its parent to the layer. */
export function isNeverCut({ minX, minY, maxX, maxY, bleed }: LeafNode, { a, b, c, d }: Matrix): boolean {
  const width = maxX - minX;
  const height = maxY - minY;
  const most = GUARD - 2 * (bleed + 1);
  return (
    Math.abs(a) * width + Math.abs(c) * height <= most && Math.abs(b) * width + Math.abs(d) * height <= most
  );
}

/** Premultiplied pixels that a painter owns. */
export interface Surface {
  readonly width: number;
  readonly height: number;
}

/** Draws leaves, bottom first. Each is placed by its own matrix and then by `matrix`. */
export interface LeavesStep {
  readonly type: 'leaves';
  readonly nodes: readonly LeafNode[];
  readonly matrix: Matrix;
  /** Whether they may be drawn from pictures made at another scale or angle. They are painted again once still. */
  readonly draft?: boolean;
  /** Whether there is one leaf, placed by `matrix` alone and drawn at full opacity. A painter never applies a leaf's effects. */
  readonly bare?: boolean;
}

/**
 * Blends a part of a surface over the picture. `to` is in whole pixels and lies inside the job's areas.
 * `from` is in the surface's own pixels and has the same size, except for the preview of a zoom.
 */
export interface CopyStep {
  readonly type: 'copy';
  readonly surface: Surface;
  readonly from: Box;
  readonly to: Box;
  readonly opacity: number;
  /** How it combines with the picture inside `to`, if not as `'normal'`. Outside, the picture is left alone. */
  readonly mode?: CompositeMode;
}

/** As Canvas 2D's `globalCompositeOperation`. */
export type CompositeMode = Exclude<BlendMode, 'normal'> | 'destination-in' | 'destination-out' | 'lighter';

export function compositeMode(node: SceneNode): CompositeMode | undefined {
  const { blendMode } = effectsOf(node);
  return blendMode === 'normal' ? undefined : blendMode;
}

export type Step = LeavesStep | CopyStep;

/** What a panel adds to its children, in this order: background, children, the clip, and the shadow beneath all. */
export interface PanelPaint {
  readonly outline: Outline;
  readonly matrix: Matrix;
  /** Covers all of the job's areas, as it is clipped with the children. */
  readonly background: ResolvedPaint | null;
  /** Whether the picture is to be multiplied by the coverage of the outline. False where that is 1 in all areas. */
  readonly clips: boolean;
  /** Cast by the outline, as if that were opaque. */
  readonly shadow: CastShadow | null;
}

/**
 * Replaces the pixels in `areas` of one surface. Boxes and matrices are in the device pixels of a layer.
 *
 * A pixel must come out the same whichever areas it is painted with. `frame` is the same in every job for that
 * pixel, so a painter gets there by rasterising relative to its corner, and cutting shapes at its edges only.
 * Small groups are drawn now in their own frames and now in their parent's, so a leaf that `isNeverCut` is not cut there.
 */
export interface PaintJob {
  readonly target: Surface;
  /** Where the target's top left pixel is. */
  readonly x: number;
  readonly y: number;
  readonly frame: Box;
  /** Disjoint, in whole pixels, and inside both the frame and the target. */
  readonly areas: readonly Box[];
  readonly panel: PanelPaint | null;
  readonly steps: readonly Step[];
  /** Whether the picture is laid over the pixels instead. Only the canvas painter is given such jobs. */
  readonly over?: boolean;
  /** With this, the target is new and all of it is filled, whatever its size, from the surface of the one step. */
  readonly filter?: FilterPass;
}

/** What is being put together for a job: the steps that paint some areas of a layer. */
export interface Scope {
  readonly areas: readonly Box[];
  /** The part of the layer in which caches may as well be painted ahead, or null to paint only what is asked. */
  readonly view: Box | null;
  readonly steps: Step[];
  /** Set before the steps are added, as what blends must know the background. */
  panel: PanelPaint | null;
}

/** Copies on a plain background cover whole pixels inside the job's areas, and so need no scratch surface. */
export function hasNoEdges({ panel, steps }: PaintJob): boolean {
  const plain = !panel || (!panel.clips && !panel.shadow && (panel.background?.type ?? 'solid') === 'solid');
  return plain && steps.every((step) => step.type === 'copy' && !step.mode);
}

export interface Painter {
  readonly kind: 'webgl' | 'canvas';
  /** The visible canvas. It keeps its pixels between frames. */
  readonly screen: Surface;
  /** True while nothing can be drawn, as when a WebGL context is lost. */
  readonly lost: boolean;
  /** Whether it makes use of a step's `draft`. */
  readonly drafts?: boolean;
  /**
   * Whether a leaf's edges blend differently when it is drawn on a surface of its group's and then copied, as those of
   * multisampled shapes do. Such a group is always drawn the same way. `matrix` leads from the group to its layer.
   */
  needsSurface?(leaf: LeafNode, matrix: Matrix): boolean;
  /** Sizes the screen, whose pixels are then undefined. */
  resize(width: number, height: number): void;
  /** A transparent surface. Only the temporary pictures of effects are larger than `TILE` by `TILE` pixels. */
  createSurface(width: number, height: number): Surface;
  release(surface: Surface): void;
  /** Runs jobs as if in order. A surface is painted before any job that copies from it. */
  paint(jobs: readonly PaintJob[]): void;
  /** Ends a frame, after one or more calls of `paint`. */
  present(): void;
  dispose(): void;
}

export interface PainterEvents {
  /** Every surface and the screen have lost their pixels, and the painter is ready to draw again. */
  onRestored(): void;
  /** The painter will never draw again. */
  onLostForGood(): void;
}
