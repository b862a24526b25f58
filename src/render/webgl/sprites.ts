import {
  box,
  hasArea,
  heightOf,
  intersection,
  overlaps,
  padded,
  PIXEL_NOISE,
  roundedOut,
  scratchBox,
  shifted,
  widthOf,
  type Box,
} from '../../geometry/box.js';
import {
  FARTHEST,
  invert,
  keepsAxes,
  matrix,
  maxScale,
  minScale,
  moved,
  multiply,
  sameLinearPart,
  transformBox,
  type Matrix,
} from '../../geometry/matrix.js';
import { windowPixel } from '../../scene/window-pixel.js';
import type { Drawing } from '../canvas/draw-target.js';
import type { Sprite } from './atlas.js';
import type { DrawContext } from './draw-context.js';
import { drawConvex } from './draw-mesh.js';
import { meetsPixelGrid } from './icons.js';
import { powerOfTwoAbove } from './meshes.js';
import { Kind } from './paint-shader.js';

/** An exact sprite is drawn at one of this many places within a pixel each way, as browsers do with glyphs. */
const PHASES = 4;
/** A larger picture is kept in cells of this many pixels each way, and only those that show are drawn. */
const CELL = 504;
/** A sprite holds this many texels more on each side, for anti-aliasing and for a filter to read. */
const MARGIN = 3;
/** What is resampled at rest has at least this many texels to a pixel each way, and at most this many in all. */
const OVERSAMPLING = 2;
const MOST_OVERSAMPLED_TEXELS = 2 ** 17;
/** A dense screen hides a little softness, and has more pixels for the atlas to hold. */
const DENSE_OVERSAMPLING = Math.SQRT2;
/** A draft may magnify or shrink a sprite this much. */
const MOST_MAGNIFIED = 2;
const MOST_SHRUNK = 4;

/** Something that the canvas painter draws into the atlas. */
export interface Artwork {
  /** Equal for all that draw the same pixels. */
  readonly key: string;
  readonly extent: Box;
  readonly bleed: number;
  /** For text: below this scale it cannot be read. */
  readonly leastLegibleScale: number;
  readonly isText: boolean;
  readonly draw: Drawing;
  /** The sprite that it was last drawn from. Artwork that is kept between frames then needs no look-up by key. */
  latest: Sprite | null;
}

const onFrame = scratchBox();

/**
 * What gains by lying on the pixel grid is rasterised for its very scale. All else is resampled from a larger sprite
 * that serves every angle and a range of scales. A draft takes any sprite that is near.
 */
export function drawArtwork(context: DrawContext, art: Artwork, m: Matrix, opacity: number): void {
  const isShown = overlaps(context.wanted, transformBox(m, art.extent, onFrame), art.bleed);
  if (!isShown || !(Math.abs(m.e) + Math.abs(m.f) < FARTHEST)) return;
  const level = restingLevel(art, m);
  const isDone = level
    ? drawResampled(context, art, m, opacity, level, context.draft)
    : drawExact(context, art, m, opacity);
  if (isDone) return;

  const scale = maxScale(m);
  const latest = latestOf(context, art);
  const magnified = latest ? scale / minScale(latest.matrix) : Infinity;
  if (latest && magnified <= MOST_MAGNIFIED && magnified >= 1 / MOST_SHRUNK) {
    context.batch.depth++;
    drawFiltered(context, latest, latest.part, m, opacity);
  } else drawResampled(context, art, m, opacity, level || powerOfTwoAbove(scale), false);
}

/** The scale of the sprite that artwork is resampled from at rest, or 0 if it is drawn exactly. */
function restingLevel({ extent, leastLegibleScale, isText }: Artwork, m: Matrix): number {
  const { a, b, c, d } = m;
  const scale = Math.sqrt(a * a + b * b);
  // Glyphs are fitted to the pixel grid at any size.
  if (isText ? keepsAxes(m) && scale >= leastLegibleScale : meetsPixelGrid(m)) return 0;
  const keepsCircles =
    Math.min(Math.abs(a - d) + Math.abs(b + c), Math.abs(a + d) + Math.abs(b - c)) < scale / 100;
  if (!keepsCircles) return 0;
  const oversampling = windowPixel.size >= 2 ? DENSE_OVERSAMPLING : OVERSAMPLING;
  // Levels are half an octave apart.
  const level = Math.sqrt(powerOfTwoAbove((oversampling * scale) ** 2));
  return widthOf(extent) * heightOf(extent) * level * level <= MOST_OVERSAMPLED_TEXELS ? level : 0;
}

/** Returns false, having drawn nothing, if it is for a draft and would have to rasterise. */
function drawExact(context: DrawContext, art: Artwork, m: Matrix, opacity: number): boolean {
  // Text takes the phase below and not the nearest, as that keeps its baseline on the same row.
  const lean = (art.isText ? 0 : 0.5) + PIXEL_NOISE;
  const left = Math.floor(m.e * PHASES + lean) / PHASES;
  const top = Math.floor(m.f * PHASES + lean) / PHASES;
  const x = Math.floor(left);
  const y = Math.floor(top);
  const latest = latestOf(context, art);
  if (!latest || !isDrawnAt(latest, m, left - x, top - y))
    return drawExactCells(context, art, matrix(m.a, m.b, m.c, m.d, left - x, top - y), x, y, opacity);
  context.batch.addTexels(latest.texture, latest.area, x + latest.part.minX, y + latest.part.minY, opacity);
  return true;
}

/** The origin of the sprites' pixels lies at (x, y). */
function drawExactCells(
  context: DrawContext,
  art: Artwork,
  toSprite: Matrix,
  x: number,
  y: number,
  opacity: number,
): boolean {
  const wanted = shifted(context.wanted, -x, -y);
  return forEachCell(context, art, toSprite, wanted, context.draft, ({ texture, area, part }, cell) => {
    const shown = shifted(cell, area.minX - part.minX, area.minY - part.minY);
    context.batch.addTexels(texture, shown, x + cell.minX, y + cell.minY, opacity);
  });
}

function drawResampled(
  context: DrawContext,
  art: Artwork,
  m: Matrix,
  opacity: number,
  level: number,
  onlyIfKept: boolean,
): boolean {
  const toSprite = matrix(level, 0, 0, level);
  const latest = latestOf(context, art);
  context.batch.depth++;
  if (latest && isDrawnAt(latest, toSprite, 0, 0)) {
    drawFiltered(context, latest, latest.part, m, opacity);
    return true;
  }
  const toLocal = invert(m);
  if (!toLocal) return true;
  const wanted = transformBox(multiply(toSprite, toLocal), padded(context.wanted, 1));
  return forEachCell(context, art, toSprite, wanted, onlyIfKept, (sprite, cell) =>
    drawFiltered(context, sprite, cell, m, opacity),
  );
}

/** The sprite that artwork, or else its like, last used. This spares most draws a key of their own. */
function latestOf({ sprites }: DrawContext, art: Artwork): Sprite | null {
  if (!art.latest || !sprites.holds(art.latest)) art.latest = sprites.find(art.key) ?? null;
  return art.latest;
}

function isDrawnAt({ matrix: drawn }: Sprite, linear: Matrix, x: number, y: number): boolean {
  return sameLinearPart(drawn, linear) && drawn.e === x && drawn.f === y;
}

/** Visits the cells that meet `wanted`, each with a sprite. With `onlyIfKept`, visits none unless the atlas has all. */
function forEachCell(
  { sprites }: DrawContext,
  art: Artwork,
  toSprite: Matrix,
  wanted: Box,
  onlyIfKept: boolean,
  visit: (sprite: Sprite, cell: Box) => void,
): boolean {
  const key = `${art.key} ${linearKey(toSprite)} ${(toSprite.e * PHASES + toSprite.f) * PHASES}`;
  const whole = roundedOut(padded(transformBox(toSprite, art.extent), MARGIN));
  if (!hasArea(whole)) return true;
  if (widthOf(whole) <= CELL && heightOf(whole) <= CELL) {
    let sprite = sprites.find(key);
    if (!sprite && onlyIfKept) return false;
    if (!sprite) {
      // Only text comes out the same wherever on a shared canvas it is drawn.
      sprite = sprites.add(art.draw, toSprite, whole, art.isText);
      sprites.name(key, sprite);
    }
    sprites.name(art.key, (art.latest = sprite));
    visit(sprite, whole);
    return true;
  }

  const cells = cellsIn(whole, wanted);
  const keyOf = ({ minX, minY }: Box) => `${key} ${minX} ${minY}`;
  if (onlyIfKept && !cells.every((cell) => sprites.find(keyOf(cell)))) return false;
  for (const cell of cells) {
    const sprite = sprites.find(keyOf(cell)) ?? sprites.add(art.draw, toSprite, padded(cell, MARGIN), false);
    sprites.name(keyOf(cell), sprite);
    visit(sprite, cell);
  }
  return true;
}

function cellsIn(whole: Box, wanted: Box): Box[] {
  const shown = intersection(whole, wanted);
  const start = (from: number, origin: number) => origin + Math.floor((from - origin) / CELL) * CELL;
  const cells: Box[] = [];
  for (let y = start(shown.minY, whole.minY); y < shown.maxY; y += CELL) {
    for (let x = start(shown.minX, whole.minX); x < shown.maxX; x += CELL) {
      cells.push(intersection(box(x, y, x + CELL, y + CELL), whole));
    }
  }
  return cells.filter(hasArea);
}

/** Draws the part `cell` of a sprite as `m` would have placed its artwork. */
function drawFiltered(context: DrawContext, sprite: Sprite, cell: Box, m: Matrix, opacity: number): void {
  const { texture, area, part } = sprite;
  const toLocal = invert(sprite.matrix);
  const toFrame = toLocal && multiply(m, toLocal, toLocal);
  const toSprite = toFrame && invert(toFrame);
  if (!toFrame || !toSprite) return;
  const toTexels = moved(toSprite, area.minX - part.minX, area.minY - part.minY);
  const { minX, minY, maxX, maxY } = cell;
  context.batch.usePaint(Kind.Smooth + Kind.Supersampled, texture, toTexels, area, opacity);
  drawConvex(context, [minX, minY, maxX, minY, maxX, maxY, minX, maxY], 0, 8, toFrame);
}

let lastLinear = { matrix: matrix(), key: '1 0 0 1' };

/** Printing numbers is slow, and most of a frame's sprites have the same ones. */
function linearKey(m: Matrix): string {
  if (!sameLinearPart(m, lastLinear.matrix))
    lastLinear = { matrix: { ...m }, key: `${m.a} ${m.b} ${m.c} ${m.d}` };
  return lastLinear.key;
}
