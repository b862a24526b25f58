import type { Box } from '../../geometry/box.js';
import type { Matrix } from '../../geometry/matrix.js';
import type { ResolvedPaint } from '../../paint/resolved-paint.js';
import { withShadow, type CastShadow } from '../../paint/shadow.js';
import type { TextBlock, TextLeaf } from '../../scene/leaves.js';
import type { PathNode } from '../../scene/path-node.js';
import * as canvasJob from '../canvas/draw-job.js';
import * as canvasPath from '../canvas/draw-path.js';
import type { Drawing } from '../canvas/draw-target.js';
import type { PanelPaint } from '../painter.js';
import type { DrawContext } from './draw-context.js';
import { drawArtwork, type Artwork } from './sprites.js';

// What triangles do badly is drawn by the canvas painter into an atlas, and from there joins the batch as a quad.

const LONGEST_KEY = 256;
/** In device pixels. Smaller text cannot be read, however it lies on the pixel grid. */
const SMALLEST_LEGIBLE = 6;

/** Artwork is kept, as a frame may draw thousands. That with a texture is not, as its key changes with the pixels. */
const texts = new WeakMap<TextBlock, { paint: ResolvedPaint; art: Artwork }>();
const icons = new WeakMap<PathNode, IconLook & { art: Artwork }>();

type IconLook = Pick<PathNode, 'outline' | 'style' | 'fillPaint' | 'strokePaint'>;

export function drawText(context: DrawContext, text: TextLeaf, m: Matrix, opacity: number): void {
  const { block, paint } = text;
  let kept = texts.get(block);
  if (kept?.paint !== paint || paint.type === 'texture')
    texts.set(block, (kept = { paint, art: textArtwork(text) }));
  drawArtwork(context, kept.art, m, opacity);
}

function textArtwork(text: TextLeaf): Artwork {
  const { block, paint, bleed } = text;
  const extent = text.extent();
  const content = block.key.length > LONGEST_KEY ? idOf(block) : block.key;
  const key = [content, paintKey(paint), boxKey(extent)].join(' ');
  const draw: Drawing = (target, placed) => canvasJob.drawLeaf(target, text, placed, 1);
  const leastLegibleScale = SMALLEST_LEGIBLE / block.font.size;
  return { key, extent, bleed, leastLegibleScale, isText: true, draw, latest: null };
}

/** A path without its shadow. */
export function drawIcon(context: DrawContext, path: PathNode, m: Matrix, opacity: number): void {
  const { outline, style, fillPaint, strokePaint } = path;
  let kept = icons.get(path);
  if (
    kept?.outline !== outline ||
    kept.style !== style ||
    kept.fillPaint !== fillPaint ||
    kept.strokePaint !== strokePaint ||
    fillPaint?.type === 'texture' ||
    strokePaint?.type === 'texture'
  )
    icons.set(path, (kept = { outline, style, fillPaint, strokePaint, art: iconArtwork(path) }));
  drawArtwork(context, kept.art, m, opacity);
}

function iconArtwork(path: PathNode): Artwork {
  const key = `icon ${idOf(path.outline)} ${idOf(path.style)} ${paintKey(path.fillPaint)} ${paintKey(path.strokePaint)}`;
  return artwork(key, path.bounds(), (target, placed) => canvasPath.drawBody(target, path, placed, 1));
}

export function drawPathShadow(context: DrawContext, path: PathNode, m: Matrix, opacity: number): void {
  // Only how opaque a colour is shows in its shadow.
  const paints = [path.fillPaint, path.strokePaint].map((paint) =>
    paint?.type === 'solid' ? paint.alpha : paintKey(paint),
  );
  const key = `path ${idOf(path.outline)} ${idOf(path.style)} ${paints} ${path.blend && idOf(path.blend)}`;
  const art = artwork(key, path.extent(), (target, placed) =>
    canvasPath.drawPathShadow(target, path, placed, 1),
  );
  drawArtwork(context, art, m, opacity);
}

export function drawPanelShadowSprite(
  context: DrawContext,
  panel: PanelPaint,
  shadow: CastShadow,
  m: Matrix,
): void {
  const { color, blur, offset } = shadow;
  const key = `panel ${idOf(panel.outline)} ${color.css} ${blur} ${offset.x} ${offset.y}`;
  const extent = withShadow(panel.outline, shadow);
  const art = artwork(key, extent, (target, placed) => canvasJob.drawPanelShadow(target, panel, placed));
  drawArtwork(context, art, m, 1);
}

function artwork(key: string, extent: Box, draw: Drawing): Artwork {
  return { key, extent, bleed: 1, leastLegibleScale: 0, isText: false, draw, latest: null };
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
