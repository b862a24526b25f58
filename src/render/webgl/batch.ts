import { heightOf, widthOf, type Box } from '../../geometry/box.js';
import { matrix, type Matrix } from '../../geometry/matrix.js';
import { packedWhite } from './colors.js';
import { figureTierOf, Form } from './figure-shader.js';
import type { Gpu, Texture } from './gpu.js';
import { Field, Instances, INSTANCES_UNIT, type Run } from './instances.js';
import { MeshStore } from './mesh-store.js';
import { isGradient, Kind, paintTierOf, STOPS_UNIT, TEXTURE_UNITS } from './paint-shader.js';
import { Programs, type View } from './programs.js';
import { DEEPEST, VERTICES_UNIT } from './shaders.js';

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

/** What the instances of one draw call read, and the program that they take. */
interface Needs {
  readonly textures: Texture[];
  stops: Texture | null;
  hasMeshes: boolean;
  paintTier: number;
  figureTier: number;
}

const noNeeds = (): Needs => ({ textures: [], stops: null, hasMeshes: false, paintTier: 0, figureTier: 0 });

/**
 * Collects polygons, meshes and figures of any paint, for any number of jobs, into as few draw calls as it can. The
 * calls wait for `flush`, with the commands between them, so that one upload serves them all.
 */
export class Batch {
  /** A sample takes only what lies deeper than all that it has, so polygons of one depth never paint it twice. */
  depth = 0;
  /** Whether anything since `begin` has edges that only the samples and the depths of the scratch can draw. */
  needsSamples = false;
  readonly meshes: MeshStore;
  /** Called before the draw calls, to upload what their instances read. */
  readonly beforeDraw: (() => void)[] = [];
  readonly #gpu: Gpu;
  readonly #programs: Programs;
  readonly #instances: Instances;
  /** As of the command that is being carried out. */
  #view!: View;
  #needs = noNeeds();
  readonly #commands: (() => void)[] = [];

  // What the next instances are given.
  #origin = 0;
  #clipMin = 0;
  #clipMax = 0;
  #color = 0;
  #kind = 0;
  #texture: Texture | null = null;
  readonly #paint = new Float32Array(PAINT_WORDS);

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    this.#programs = new Programs(gpu);
    this.#instances = new Instances(gpu);
    this.meshes = new MeshStore(gpu, () => this.flush());
  }

  /** Has the next instances drawn over the pixels of a target, or in their place. `aim` picks it, at the flush. */
  begin(mode: 'over' | 'replace', aim: () => View): void {
    const { gl } = this.#gpu;
    this.queue(() => {
      this.#view = aim();
      if (mode === 'over') gl.enable(gl.BLEND);
      else gl.disable(gl.BLEND);
    });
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
    const { gl } = this.#gpu;
    this.queue(() => gl.clear(gl.DEPTH_BUFFER_BIT));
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

  /** Adds quads from `meshes`. A stroke is drawn at the share `narrowing` of its width. */
  addMesh(firstQuad: number, quads: number, m: Matrix, isColored: boolean, narrowing: number): void {
    const at = this.#add(isColored ? Form.ColoredMesh : Form.Mesh, firstQuad, quads);
    this.#setMatrix(at, m, narrowing);
    this.needsSamples = this.#needs.hasMeshes = true;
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
    this.#needs.figureTier = Math.max(this.#needs.figureTier, figureTierOf(quad.form));
  }

  /** Has WebGL given a command after what has been added so far. */
  queue(command: () => void): void {
    this.#endDrawCall();
    this.#commands.push(command);
  }

  /** Carries out all that waits. To be called before a texture that it reads is overwritten. */
  flush(): void {
    this.#endDrawCall();
    for (const upload of this.beforeDraw) upload();
    this.#instances.upload();
    for (const command of this.#commands.splice(0)) command();
    this.#instances.clear();
  }

  #endDrawCall(): void {
    const run = this.#instances.endRun();
    if (!run) return;
    const needs = this.#needs;
    this.#commands.push(() => this.#drawRun(run, needs));
    this.#needs = noNeeds();
  }

  #drawRun(run: Run, { textures, stops, hasMeshes, paintTier, figureTier }: Needs): void {
    const instances = this.#instances;
    const { pixi } = this.#gpu;
    const vertices = hasMeshes ? this.meshes.commit() : null;
    const strips = instances.select(run);
    const { glProgram } = this.#programs.use(paintTier, figureTier, this.#view, strips);
    // A new texture is bound to whichever unit is active as Pixi makes it, so all are made first.
    for (const texture of textures) pixi.texture.getGlSource(texture.source);
    textures.forEach((texture, unit) => pixi.texture.bind(texture, unit));
    if (stops) pixi.texture.bind(stops, STOPS_UNIT);
    if (vertices) pixi.texture.bind(vertices, VERTICES_UNIT);
    pixi.texture.bind(instances.texture, INSTANCES_UNIT);
    pixi.geometry.bind(instances.geometry, glProgram);
    pixi.geometry.draw('triangle-list', 6 * strips.stripLength, 0, strips.count);
  }

  #add(form: number, firstQuad: number, quads: number): number {
    const instances = this.#instances;
    if (instances.count >= MOST_INSTANCES) this.flush();
    const paint = this.#kind && (this.#kind << 4) | this.#claimUnit();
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

  #claimUnit(): number {
    const texture = this.#texture as Texture;
    let unit = 0;
    if (isGradient(this.#kind)) this.#needs.stops = texture;
    else if ((unit = this.#needs.textures.indexOf(texture)) < 0) {
      if (this.#needs.textures.length === TEXTURE_UNITS) this.#endDrawCall();
      unit = this.#needs.textures.push(texture) - 1;
    }
    this.#needs.paintTier = Math.max(this.#needs.paintTier, paintTierOf(this.#kind));
    return unit;
  }
}

function writeLinearPart(floats: Float32Array, at: number, { a, b, c, d }: Matrix): void {
  floats[at] = a;
  floats[at + 1] = b;
  floats[at + 2] = c;
  floats[at + 3] = d;
}
