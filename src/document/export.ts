import { box, heightOf, isEmpty, roundedOut, toBounds, widthOf, type Box } from '../geometry/box.js';
import { matrix, transformBox, UNMOVED, type Matrix } from '../geometry/matrix.js';
import type { Bounds } from '../geometry/vector.js';
import { createContext, type Context2D } from '../paint/canvas-factory.js';
import { area as toBox, fail, fraction, oneOf, positive } from '../properties/checks.js';
import { paintedExtent } from '../scene/effects.js';
import { settleLayout } from '../scene/layout.js';
import { checkRasterSize } from '../paint/images/pixels.js';
import { GroupNode } from '../scene/group-node.js';
import { HIDDEN, type AnyNode, type SceneNode } from '../scene/node.js';
import { solid, type Color } from '../paint/color.js';
import { ShapeBase } from '../shapes/shape-base.js';
import type { Shape } from '../shapes/shape.js';
import { composited } from '../render/canvas/draw-target.js';
import { blendsOutward, paintApart } from '../render/paint-apart.js';
import { refreshFonts } from '../text/late-fonts.js';
import { includeDrawing } from '../shapes/include-drawing.js';

// An export cannot wait for code to arrive.
includeDrawing();

/** What to export. A shape is taken in its own coordinates: its position, rotation and scale do not count. */
export interface ExportOptions {
  /** Pixels to one unit of the shape. 1 by default. */
  scale?: number;
  /** By default, all that the shape paints, shadows included. Of a window, it may reach past the edges. */
  area?: Bounds;
  /** What lies beneath the shape. Nothing by default. */
  background?: Color;
}

/** The options of {@link toBlob}. */
export interface BlobOptions extends ExportOptions {
  /** `'image/png'` by default. */
  type?: 'image/png' | 'image/jpeg' | 'image/webp';
  /** From 0 to 1, for JPEG and WebP. */
  quality?: number;
}

/** The pixels of a window or any shape as it is now, whether or not it is on screen. */
export function toImageData(shape: Shape, options?: ExportOptions): ImageData {
  const context = render(shape, options ?? {});
  return context.getImageData(0, 0, context.canvas.width, context.canvas.height);
}

/** An image file of a window or any shape as it is at the call, whether or not it is on screen. */
export async function toBlob(shape: Shape, options?: BlobOptions): Promise<Blob> {
  const type = oneOf('type', options?.type ?? 'image/png', ['image/png', 'image/jpeg', 'image/webp']);
  const quality = fraction('quality', options?.quality ?? 0.92);
  // JPEG has no alpha, and would turn what is transparent black.
  const background = options?.background ?? (type === 'image/jpeg' ? 'white' : undefined);
  const canvas = render(shape, { ...options, background }).canvas as HTMLCanvasElement | OffscreenCanvas;
  const blob = await ('toBlob' in canvas
    ? new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, type, quality))
    : canvas.convertToBlob({ type, quality }));
  // A browser that lacks a format makes a PNG instead.
  if (blob?.type !== type) throw new Error(`This browser cannot encode the picture as ${type}.`);
  return blob;
}

/** What an export of a shape covers at a scale of 1: `area` or else all that the shape paints, in whole units. */
export function paintedArea(shape: Shape, area?: Bounds): Bounds {
  return withoutTransient(shape, () => toBounds(pixelsOf(shape, area, UNMOVED)));
}

function pixelsOf(shape: Shape, area: Bounds | undefined, toPixels: Matrix): Box {
  if (!(shape instanceof ShapeBase)) fail('shape', shape, 'a shape');
  refreshFonts();
  settleLayout(shape._node);
  return wholePixels(
    transformBox(toPixels, area === undefined ? paintedExtent(shape._node) : toBox('area', area)),
  );
}

/** Transient groups are hidden meanwhile, which also takes them out of the boxes around them. */
function withoutTransient<Result>(shape: Shape, work: () => Result): Result {
  const hidden: SceneNode[] = [];
  const visit = (node: SceneNode) => {
    if (!(node instanceof GroupNode) || node.flags & HIDDEN) return;
    if (node.owner !== shape && (node.owner as Shape)._peekTraits?.transient) hidden.push(node);
    else node.children.items.forEach(visit);
  };
  if (shape instanceof ShapeBase) visit(shape._node);
  const hide = (on: boolean) => hidden.forEach((node) => node.setFlag(HIDDEN, on) && node.remeasure());
  hide(true);
  try {
    return work();
  } finally {
    hide(false);
  }
}

function render(shape: Shape, options: ExportOptions): Context2D {
  return withoutTransient(shape, () => paint(shape, options));
}

function paint(shape: Shape, { scale = 1, area, background }: ExportOptions): Context2D {
  const toPixels = matrix(positive('scale', scale), 0, 0, scale);
  const backdrop = background === undefined ? null : solid('background', background);
  const pixels = pixelsOf(shape, area, toPixels);
  const [width, height] = [widthOf(pixels), heightOf(pixels)];
  checkRasterSize('export', width, height);

  const context = createContext(width, height);
  const node = shape._node as AnyNode;
  const blends = backdrop && blendsOutward(node);
  paintApart(node, toPixels, pixels, context, blends ? backdrop : null);
  if (blends) return context;
  const flood = (operation: GlobalCompositeOperation, color: string) => {
    context.fillStyle = color;
    composited(context, operation, () => context.fillRect(0, 0, width, height));
  };
  if (shape.opacity < 1) flood('destination-in', `rgba(0, 0, 0, ${shape.opacity.toFixed(4)})`);
  if (backdrop) flood('destination-over', backdrop.css);
  return context;
}

/** No image is smaller than one pixel. */
function wholePixels(area: Box): Box {
  const { minX, minY, maxX, maxY } = isEmpty(area) ? box(0, 0, 0, 0) : roundedOut(area);
  return box(minX, minY, Math.max(maxX, minX + 1), Math.max(maxY, minY + 1));
}
