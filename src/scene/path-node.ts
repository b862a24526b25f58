import { heightOf, includeBox, scratchBox, unionOf, widthOf, type Box } from '../geometry/box.js';
import { matrix, multiply, UNMOVED, type Matrix } from '../geometry/matrix.js';
import { polygon, type Outline } from '../geometry/outline.js';
import { firstOpenRun, isBand, measureStroke, type StrokeBox } from '../geometry/stroke-runs.js';
import type { Vector } from '../geometry/vector.js';
import { same } from '../properties/checks.js';
import type { Bitmap } from '../paint/bitmap.js';
import { BLACK } from '../paint/color.js';
import { samePaint, usesBitmap, type ResolvedPaint } from '../paint/resolved-paint.js';
import { withShadow } from '../paint/shadow.js';
import { extras, type PathParts } from './extras.js';
import { FIRST_OWN_FLAG, SceneNode, STALE } from './node.js';
import { pathCovers } from './path-hit.js';
import { checkDashCount, PLAIN, rememberLength, type PathStyle } from './path-style.js';
import { joinColors, sameColors, type PointColors, type PointList } from './point-list.js';
import { windowPixel } from './window-pixel.js';

/** No other path shares its coordinates, so they can grow and shrink in place. */
const OWNS_COORDS = FIRST_OWN_FLAG;
/** Points were popped, so the outline's box may be too large. */
const SHRUNK = 2 * FIRST_OWN_FLAG;
/** Points were pushed to a long line, and only its last runs need measuring and painting. */
const GREW = 4 * FIRST_OWN_FLAG;

const NO_POINTS = polygon([]);
const rough = scratchBox();

export class PathNode extends SceneNode {
  style = PLAIN;
  fill: ResolvedPaint | null = null;
  colors: PointColors = null;
  #outline = NO_POINTS;
  #strokeBox: StrokeBox | null = null;

  get kind(): 'path' {
    return 'path';
  }

  /** A new object after every change, so painters may key what they derive on it. */
  get outline(): Outline {
    if (this.flags & SHRUNK) {
      this.flags &= ~SHRUNK;
      this.#outline = polygon(this.#outline.coords, this.#outline.caps);
    }
    return this.style.smooth ? extras.smoothed(this.#outline, !this.style.open, !!this.blend) : this.#outline;
  }

  /** The points as they are, without the cost of a current box. */
  get points(): Pick<Outline, 'coords' | 'caps' | 'verbs'> {
    return this.#outline;
  }

  /** The colour of each point, when they differ. They colour the stroke if there is one, else the fill. */
  get blend(): Exclude<PointColors, ResolvedPaint> {
    return Array.isArray(this.colors) ? this.colors : null;
  }

  /** What the inside is painted with, if at all, unless `blend` rules. */
  get fillPaint(): ResolvedPaint | null {
    return this.style.thickness > 0 ? this.fill : this.ownPaint(this.fill);
  }

  /** What the stroke is painted with, if there is one, unless `blend` rules. */
  get strokePaint(): ResolvedPaint | null {
    return this.style.thickness > 0 ? this.ownPaint(this.style.stroke) : null;
  }

  override get bleed(): number {
    const { thickness, shadow, smooth } = this.style;
    return thickness > 0 || shadow || smooth || this.#outline.verbs
      ? 1 + this.strokeReach * windowPixel.size
      : 0;
  }

  override get strokeReach(): number {
    return this.style.strokeScales ? 0 : extras.strokeReach(this.style);
  }

  /** Whether painters must draw `partsAt` in its place. */
  get isCompound(): boolean {
    const { thickness, strokeScales, strokeAlign, startArrow, endArrow } = this.style;
    return thickness > 0 && (!strokeScales || strokeAlign !== 'center' || !!startArrow || !!endArrow);
  }

  /** `m` leads to device pixels. */
  partsAt(m: Matrix): PathParts {
    const shrink = 1 / windowPixel.size;
    return extras.partsOf(this, multiply(matrix(shrink, 0, 0, shrink), m));
  }

  override get overhangs(): boolean {
    return !!this.style.shadow || this.roughMargin() > 0;
  }

  override get hitMargin(): number {
    return this.style.hitMargin + this.strokeReach;
  }

  get strokeBox(): StrokeBox {
    if (this.flags & GREW) this.measureGrowth();
    return (this.#strokeBox ??= measureStroke(this.outline, this.style));
  }

  bounds(): Box {
    if (this.style.thickness === 0 || !this.style.strokeScales) return this.outline;
    return this.isCompound ? extras.partsOf(this, UNMOVED).bounds : this.strokeBox;
  }

  override extent(): Box {
    return withShadow(this.bounds(), this.style.shadow);
  }

  /** Diagrams and maps have thousands of thin lines, whose true boxes take longer to find than the lines to draw. */
  override roughExtent(): Box {
    const { outline, style } = this;
    const margin = isBand(outline, style) && !this.isCompound ? style.thickness / 2 : this.roughMargin();
    return margin ? withShadow(grown(outline, margin), style.shadow) : this.extent();
  }

  covers(point: Vector): boolean {
    return pathCovers(this, point);
  }

  setFill(fill: ResolvedPaint | null): void {
    if (samePaint(fill, this.fill)) return;
    this.watch((this.fill = fill));
    this.repaint();
  }

  setStyle(changed: keyof PathStyle, style: PathStyle): void {
    const reshapes = changed !== 'stroke' && changed !== 'fillRule' && changed !== 'dashOffset';
    this.style = style;
    if (reshapes) this.reshaped();
    else this.repaint();
  }

  /** Returns whether anything changed. */
  setOutline(outline: Outline, colors: PointColors = null): boolean {
    const old = this.#outline;
    const sameShape =
      outline === old ||
      (same(outline.coords, old.coords) && same(outline.verbs, old.verbs) && same(outline.caps, old.caps));
    if (sameShape && sameColors(colors, this.colors)) return false;
    this.colors = colors;
    // Colours decide how a smooth curve is made.
    if (sameShape && !this.style.smooth) this.repaint();
    else {
      this.#outline = outline;
      this.flags &= ~(OWNS_COORDS | SHRUNK);
      this.reshaped();
    }
    return true;
  }

  push({ outline: added, colors }: PointList): void {
    const count = this.#outline.coords.length / 2;
    const length = checkDashCount('points', this.#outline, this.style, added);
    if (count === 0) return void this.setOutline(added, colors);
    const blended = this.blend;
    const outline = includeBox(this.editable(), added) as Outline;
    for (const coord of added.coords) outline.coords.push(coord);
    if (added.caps) outline.caps ??= [];
    if (outline.caps)
      for (let i = 0; i < added.coords.length / 2; i++) outline.caps[count + i] = added.caps?.[i];
    this.colors = joinColors(this.colors, count, colors, added.coords.length / 2);
    rememberLength(outline, length);

    const runs = this.#strokeBox?.runs;
    const { shadow, stroke, smooth } = this.style;
    // These make the whole path look different when it grows.
    const isLocal = !this.fill && !shadow && stroke?.type !== 'texture' && blended === this.blend;
    if (!runs || !isLocal || smooth || this.isCompound) return this.reshaped();
    if (!(this.flags & GREW)) this.damageInParent(unionOf(runs.splice(firstOpenRun(count))));
    this.flags |= GREW;
    this.mark(STALE);
  }

  pop(): void {
    const { coords, caps } = this.editable();
    const count = (coords.length -= 2) / 2;
    if (caps) caps.length = count;
    if (this.blend) this.blend.length = count;
    this.colors = this.blend && count > 0 ? settled(this.blend) : count > 0 ? this.colors : null;
    this.flags |= SHRUNK;
    this.reshaped();
  }

  bitmapChanged(bitmap: Bitmap): boolean {
    const shown = usesBitmap(this.fill, bitmap) || usesBitmap(this.style.stroke, bitmap);
    if (shown) this.repaint();
    return shown;
  }

  // A class with # methods has one more field in every instance, and there may be millions of these.

  /** The most that the stroke of path data can reach past it. 0 if that is too loose a bound to be of use. */
  private roughMargin(): number {
    const outline = this.#outline;
    const { style } = this;
    if (!outline.verbs || outline.figure || !style.strokeScales) return 0;
    const hasMiters = outline.verbs.length > 2 && style.lineJoin === 'miter';
    // A square cap's corners lie this far out.
    const plain = style.thickness * Math.max(Math.SQRT1_2, hasMiters ? style.miterLimit / 2 : 0);
    const margin = this.isCompound ? extras.strokeReach(style) : plain;
    return 2 * margin < widthOf(outline) + heightOf(outline) ? margin : 0;
  }

  private ownPaint(fallback: ResolvedPaint | null): ResolvedPaint {
    return (Array.isArray(this.colors) ? null : this.colors) ?? fallback ?? BLACK;
  }

  private editable(): Outline {
    const { coords, caps } = this.#outline;
    const isShared = this.setFlag(OWNS_COORDS, true);
    this.#outline = { ...this.#outline };
    return isShared
      ? Object.assign(this.#outline, { coords: [...coords], caps: caps && [...caps] })
      : this.#outline;
  }

  private reshaped(): void {
    this.#strokeBox = null;
    this.flags &= ~GREW;
    this.remeasure();
  }

  private measureGrowth(): void {
    this.flags &= ~GREW;
    const runs = this.#strokeBox?.runs ?? [];
    const settledRuns = runs.length;
    this.#strokeBox = measureStroke(this.outline, this.style, runs);
    this.damageInParent(unionOf(runs.slice(settledRuns)));
  }
}

/** As `padded`, but into one box, which the next call changes. */
function grown({ minX, minY, maxX, maxY }: Outline, by: number): Box {
  rough.minX = minX - by;
  rough.minY = minY - by;
  rough.maxX = maxX + by;
  rough.maxY = maxY + by;
  return rough;
}

/** Colours that have become all alike go back to their short form, as a fresh path would have them. */
function settled(colors: Exclude<PointColors, ResolvedPaint | null>): PointColors {
  const last = colors.at(-1);
  return colors.findLastIndex((color) => color?.source !== last?.source) < 0 ? (last ?? null) : colors;
}
