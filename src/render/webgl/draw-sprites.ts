import {
  hasArea,
  heightOf,
  intersection,
  overlaps,
  padded,
  PIXEL_NOISE,
  roundedOut,
  shifted,
  widthOf,
  type Box,
} from '../../geometry/box.js';
import { matrix, moved, transformBox, type Matrix } from '../../geometry/matrix.js';
import type { TextLeaf } from '../../scene/leaves.js';
import type { LeafNode } from '../../scene/node.js';
import type { PathNode } from '../../scene/path-node.js';
import type { ResolvedPaint } from '../../paint/resolved-paint.js';
import { withShadow, type CastShadow } from '../../paint/shadow.js';
import * as canvasJob from '../canvas/draw-job.js';
import * as canvasPath from '../canvas/draw-path.js';
import { withBlank, type Drawing } from '../canvas/draw-target.js';
import type { PanelPaint } from '../painter.js';
import type { DrawContext } from './draw-context.js';
import { Kind } from './shaders.js';
import type { Slot } from './surfaces.js';

// What triangles do badly is drawn by the canvas painter into an atlas, and from there joins the batch as a quad.

/** A sprite is drawn at one of this many places within a pixel each way, as browsers do with glyphs. */
const PHASES = 4;
const LONGEST_KEY = 256;

export function drawText(context: DrawContext, text: TextLeaf, m: Matrix, opacity: number): void {
  const { block } = text;
  const key = `${block.key.length > LONGEST_KEY ? idOf(block) : block.key} ${paintKey(text.paint)}`;
  const sized = text.paint.type === 'texture' ? `${key} ${boxKey(text.extent())}` : key;
  drawSprite(context, sized, reachOf(text, m), m, opacity, (target, placed) =>
    canvasJob.drawLeaf(target, text, placed, 1),
  );
}

export function drawIcon(context: DrawContext, path: PathNode, m: Matrix, opacity: number): void {
  const key = `icon ${idOf(path.outline)} ${idOf(path.style)} ${paintKey(path.fillPaint)} ${paintKey(path.strokePaint)}`;
  // A shadow fades apart from its shape, so the two cannot be faded in one sprite.
  if (path.style.shadow) drawPathShadow(context, path, m, opacity);
  const reach = padded(transformBox(m, path.bounds()), path.bleed);
  drawSprite(context, key, reach, centred(m), opacity, (target, placed) =>
    canvasPath.drawBody(target, path, placed, 1),
  );
}

export function drawPathShadow(context: DrawContext, path: PathNode, m: Matrix, opacity: number): void {
  // Only how opaque a colour is shows in its shadow.
  const paints = [path.fillPaint, path.strokePaint].map((paint) =>
    paint?.type === 'solid' ? paint.alpha : paintKey(paint),
  );
  const key = `path ${idOf(path.outline)} ${idOf(path.style)} ${paints} ${path.blend && idOf(path.blend)}`;
  drawSprite(context, key, reachOf(path, m), centred(m), opacity, (target, placed) =>
    canvasPath.drawPathShadow(target, path, placed, 1),
  );
}

export function drawPanelShadow(
  context: DrawContext,
  panel: PanelPaint,
  shadow: CastShadow,
  m: Matrix,
): void {
  const { color, blur, offset } = shadow;
  const key = `panel ${idOf(panel.outline)} ${color.css} ${blur} ${offset.x} ${offset.y}`;
  const reach = padded(transformBox(m, withShadow(panel.outline, shadow)), 1);
  drawSprite(context, key, reach, centred(m), 1, (target, placed) =>
    canvasJob.drawPanelShadow(target, panel, placed),
  );
}

export function rasterizeLeaf(context: DrawContext, node: LeafNode, m: Matrix, opacity: number): void {
  rasterize(context, reachOf(node, m), m, (target, placed) =>
    canvasJob.drawLeaf(target, node, placed, opacity),
  );
}

/** Draws for this once, and uploads only the wanted pixels. */
export function rasterize(context: DrawContext, reach: Box, m: Matrix, drawing: Drawing): void {
  const region = intersection(roundedOut(reach), context.frame);
  const shown = intersection(region, context.wanted);
  if (!hasArea(shown)) return;
  const wanted = shifted(shown, -region.minX, -region.minY);
  const [width, height] = [widthOf(shown), heightOf(shown)];
  withBlank(widthOf(region), heightOf(region), (target) => {
    drawing({ ...target, wanted }, moved(m, -region.minX, -region.minY));
    withBlank(width, height, (cropped) => {
      cropped.context.drawImage(target.context.canvas, -wanted.minX, -wanted.minY);
      show(context, context.transients.add(cropped.context.canvas, width, height), shown, 1);
    });
  });
}

/** Draws the part of `reach` that lies in the frame, unless the atlas has it. `key` stands for the drawing. */
function drawSprite(
  context: DrawContext,
  key: string,
  reach: Box,
  m: Matrix,
  opacity: number,
  drawing: Drawing,
): void {
  const region = intersection(roundedOut(reach), context.frame);
  if (!hasArea(region) || !overlaps(region, context.wanted)) return;
  const phase = (offset: number) => Math.floor(offset * PHASES + PIXEL_NOISE) / PHASES;
  const placed = matrix(m.a, m.b, m.c, m.d, phase(m.e - region.minX), phase(m.f - region.minY));
  const [width, height] = [widthOf(region), heightOf(region)];
  const placedKey = `${key} ${m.a} ${m.b} ${m.c} ${m.d} ${placed.e} ${placed.f} ${width} ${height}`;
  const known = context.sprites.find(placedKey);
  if (known) return show(context, known, region, opacity);
  withBlank(width, height, (target) => {
    drawing(target, placed);
    show(context, context.sprites.add(target.context.canvas, width, height, placedKey), region, opacity);
  });
}

function show({ batch }: DrawContext, { texture, area }: Slot, to: Box, opacity: number): void {
  batch.depth++;
  batch.usePaint(
    Kind.Texel,
    texture,
    matrix(1, 0, 0, 1, area.minX - to.minX, area.minY - to.minY),
    area,
    opacity,
  );
  batch.addBox(to);
}

/** Makes a sprite take the nearest phase. Text takes the one below, as that keeps its baseline on the same row. */
function centred(m: Matrix): Matrix {
  return moved(m, 0.5 / PHASES, 0.5 / PHASES);
}

function reachOf(node: LeafNode, m: Matrix): Box {
  return padded(transformBox(m, node.extent()), node.bleed);
}

const ids = new WeakMap<object, number>();
let lastId = 0;

/** Names an object that never changes, without keeping it alive. */
function idOf(thing: object): number {
  if (!ids.has(thing)) ids.set(thing, ++lastId);
  return ids.get(thing) as number;
}

function paintKey(paint: ResolvedPaint | null): string {
  if (!paint || paint.type === 'solid') return paint?.css ?? '';
  return `${paint.type} ${idOf(paint)} ${paint.type === 'texture' ? paint.bitmap.version : ''}`;
}

function boxKey({ minX, minY, maxX, maxY }: Box): string {
  return `${minX} ${minY} ${maxX} ${maxY}`;
}
