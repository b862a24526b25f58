import { heightOf, widthOf, type Box } from '../../geometry/box.js';
import { matrix, type Matrix } from '../../geometry/matrix.js';
import { packedWhite } from './colors.js';
import type { DrawQueue } from './draw-queue.js';
import { figureTierOf, Form } from './figure-shader.js';
import type { Texture } from './gpu.js';
import { Field, type Instances } from './instances.js';
import { Kind } from './paint-shader.js';
import type { View } from './programs.js';
import { DEEPEST } from './shaders.js';

const MOST_INSTANCES = 2 ** 15;
const PAINT_WORDS = 10;

const toTexels = matrix();

const pair = (low: number, high: number) => (low & 0xffff) | (high << 16);

/** A rectangle or an ellipse around the origin of a matrix, in units of about a pixel. */
export interface FigureQuad extends Matrix {
  form: number;
  halfWidth: number;
  halfHeight: number;
  /** How far the stroke reaches to each side of the outline. */
  outward: number;
  inward: number;
  readonly radii: number[];
}

/** Turns polygons, meshes and figures of any paint into instances, so that many jobs can share a draw call. */
export class Batch {
  /** A sample takes only what lies deeper than all that it has, so polygons of one depth never paint it twice. */
  depth = 0;
  /** Whether anything since `begin` has edges that only the samples and the depths of the scratch can draw. */
  needsSamples = false;
  readonly #queue: DrawQueue;
  readonly #instances: Instances;

  // What the next instances are given.
  #origin = 0;
  #clipMin = 0;
  #clipMax = 0;
  #color = 0;
  #kind = 0;
  #texture: Texture | null = null;
  readonly #paint = new Float32Array(PAINT_WORDS);

  constructor(queue: DrawQueue) {
    this.#queue = queue;
    this.#instances = queue.instances;
  }

  /** Goes on to another target: see `DrawQueue.retarget`. */
  begin(mode: 'over' | 'replace', aim: () => View): void {
    this.#queue.retarget(mode, aim);
    this.depth = 0;
    this.needsSamples = false;
  }

  /** Puts the origin of the next instances at a pixel of the target, and keeps them inside `clip` there. */
  place(x: number, y: number, clip: Box): void {
    this.#origin = pair(x, y);
    this.#clipMin = pair(clip.minX, clip.minY);
    this.#clipMax = pair(clip.maxX, clip.maxY);
  }

  /** Starts the depths anew. Whatever was sealed at the deepest one no longer is. */
  clearDepth(): void {
    this.#queue.clearDepth();
    this.depth = 0;
  }

  useColor(color: number): void {
    this.#color = color;
    this.#kind = Kind.Solid;
  }

  /** `m` leads from the polygons' pixels to the paint's coordinates. For a gradient, `texture` holds the stops. */
  usePaint(kind: number, texture: Texture, m: Matrix, params: Box, opacity: number): void {
    const paint = this.#paint;
    this.#color = packedWhite(opacity);
    this.#kind = kind;
    this.#texture = texture;
    paint[0] = m.e;
    paint[1] = m.f;
    writeLinearPart(paint, 2, m);
    paint[6] = params.minX;
    paint[7] = params.minY;
    paint[8] = params.maxX;
    paint[9] = params.maxY;
  }

  /** Adds some whole pixels, which nothing else of their depth covers. */
  addPixels({ minX, minY, maxX, maxY }: Box): void {
    this.#addRectangle(minX, minY, maxX, maxY);
  }

  addBox(minX: number, minY: number, maxX: number, maxY: number): void {
    this.needsSamples = true;
    this.#addRectangle(minX, minY, maxX, maxY);
  }

  /** Shows all of `area` of a texture pixel for pixel, over what is there, with its corner at (x, y). */
  addTexels(texture: Texture, area: Box, x: number, y: number, opacity: number): void {
    toTexels.e = area.minX - x;
    toTexels.f = area.minY - y;
    this.depth++;
    this.usePaint(Kind.Texel, texture, toTexels, area, opacity);
    this.#addRectangle(x, y, x + widthOf(area), y + heightOf(area));
  }

  /** Adds a fan of `count` points, in pixels near the origin. An instance holds six points, or four and their colours. */
  addPolygon(points: ArrayLike<number>, count: number, colors?: readonly number[]): void {
    const most = colors ? 4 : 6;
    this.needsSamples = true;
    for (let next = 1; next < count - 1; next += most - 2) {
      const quads = colors || count - next <= 3 ? 1 : 2;
      const at = this.#add(colors ? Form.ColoredPolygon : Form.Polygon, 0, quads);
      const { floats, ints } = this.#instances;
      for (let corner = 0; corner < 2 + 2 * quads; corner++) {
        const point = corner === 0 ? 0 : Math.min(next + corner - 1, count - 1);
        floats[at + 2 * corner] = points[2 * point];
        floats[at + 2 * corner + 1] = points[2 * point + 1];
        if (colors) ints[at + Field.Radii + corner] = colors[point];
      }
    }
  }

  /** Adds quads from the store of meshes. A stroke is drawn at the share `narrowing` of its width. */
  addMesh(firstQuad: number, quads: number, m: Matrix, isColored: boolean, narrowing: number): void {
    const at = this.#add(isColored ? Form.ColoredMesh : Form.Mesh, firstQuad, quads);
    this.#setMatrix(at, m, narrowing);
    this.needsSamples = this.#queue.needs.hasMeshes = true;
  }

  /** The present colour or paint goes to the fill, or for a `strokeColor` of null to the stroke. */
  addFigure(quad: FigureQuad, strokeColor: number | null, amount: number): void {
    const at = this.#add(quad.form, 0, 1);
    const { floats, ints } = this.#instances;
    this.#setMatrix(at, quad, amount);
    floats[at + Field.Size] = quad.halfWidth;
    floats[at + Field.Size + 1] = quad.halfHeight;
    floats[at + Field.Size + 2] = quad.outward;
    floats[at + Field.Size + 3] = quad.inward;
    for (let i = 0; i < 4; i++) floats[at + Field.Radii + i] = quad.radii[i];
    ints[at + Field.StrokeColor] = strokeColor ?? this.#color;
    if (strokeColor === null) ints[at + Field.Color] = 0;
    this.#queue.needs.figureTier = Math.max(this.#queue.needs.figureTier, figureTierOf(quad.form));
  }

  #add(form: number, firstQuad: number, quads: number): number {
    const instances = this.#instances;
    if (instances.count >= MOST_INSTANCES) this.#queue.flush();
    const paint =
      this.#kind && (this.#kind << 4) | this.#queue.claimUnit(this.#kind, this.#texture as Texture);
    const at = instances.add(firstQuad, quads);
    const { ints } = instances;
    ints[at + Field.Clip] = this.#clipMin;
    ints[at + Field.Clip + 1] = this.#clipMax;
    ints[at + Field.Origin] = this.#origin;
    ints[at + Field.Order] = pair(Math.min(this.depth, DEEPEST), (form << 11) | paint);
    ints[at + Field.Color] = this.#color;
    if (paint)
      for (let i = 0; i < PAINT_WORDS; i++) instances.floats[at + Field.PaintMove + i] = this.#paint[i];
    return at;
  }

  #addRectangle(minX: number, minY: number, maxX: number, maxY: number): void {
    const at = this.#add(Form.Polygon, 0, 1);
    const { floats } = this.#instances;
    floats[at] = floats[at + 6] = minX;
    floats[at + 1] = floats[at + 3] = minY;
    floats[at + 2] = floats[at + 4] = maxX;
    floats[at + 5] = floats[at + 7] = maxY;
  }

  #setMatrix(at: number, m: Matrix, amount: number): void {
    const { floats } = this.#instances;
    writeLinearPart(floats, at + Field.Matrix, m);
    floats[at + Field.Move] = m.e;
    floats[at + Field.Move + 1] = m.f;
    floats[at + Field.Amount] = amount;
  }
}

function writeLinearPart(floats: Float32Array, at: number, { a, b, c, d }: Matrix): void {
  floats[at] = a;
  floats[at + 1] = b;
  floats[at + 2] = c;
  floats[at + 3] = d;
}
