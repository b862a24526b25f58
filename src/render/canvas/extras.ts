import type { Box } from '../../geometry/box.js';
import type { Matrix } from '../../geometry/matrix.js';
import type { Outline } from '../../geometry/outline.js';
import type { Context2D } from '../../paint/canvas-factory.js';
import type { PathNode } from '../../scene/path-node.js';
import type { FilterPass } from '../effects/filter-pass.js';
import type { CopyStep, PaintJob } from '../painter.js';
import type { Drawing, DrawTarget } from './draw-target.js';

/** A silhouette that is one opaque fill: of any outline, or of a figure grown by half the thickness of its stroke. */
export interface SolidFigure {
  readonly outline: Outline;
  readonly rule?: CanvasFillRule;
  readonly margin: number;
}

export interface ShadowSource {
  readonly silhouette: Drawing;
  /** Draws the silhouette with a single fill, or else returns false. */
  readonly fill?: (context: Context2D, m: Matrix) => boolean;
  readonly color: string;
  /** In device pixels. */
  readonly blur: number;
  /** The pixels that the shadow covers, where `m` places the silhouette. */
  readonly shadedBy: (m: Matrix) => Box;
}

/** What the canvas painter does for effects and compound strokes, and its short cuts for figures and long outlines. */
interface CanvasExtras {
  drawParts(target: DrawTarget, path: PathNode, m: Matrix, opacity: number): void;
  drawComposited(context: Context2D, step: CopyStep, x: number, y: number): void;
  drawFilterPass(job: PaintJob, pass: FilterPass): void;
  drawInCells?(target: DrawTarget, path: PathNode, m: Matrix, opacity: number): void;
  drawFigure?(target: DrawTarget, path: PathNode, m: Matrix, opacity: number): boolean;
  solidFigureOf?(path: PathNode): SolidFigure | undefined;
  drawFigureShadow?(
    target: DrawTarget,
    source: ShadowSource,
    cast: Matrix,
    figure: SolidFigure,
    alpha: number,
  ): void;
}

/** Filled in by `src/extras`, before any node has a property that leads here. */
export const extras = {} as CanvasExtras;
