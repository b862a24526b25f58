import { box, type Box } from '../../geometry/box.js';
import type { Matrix } from '../../geometry/matrix.js';
import type { Solid } from '../../paint/color.js';
import type { Gpu, Texture } from './gpu.js';
import { Programs, type View } from './programs.js';
import { DEEPEST, Kind, SUBPIXELS, TEXTURE_UNITS, tierOf } from './shaders.js';
import { COMMON_WORDS, PAINT_WORDS, Vertices } from './vertices.js';

const MOST_VERTICES = 2 ** 18;

/** A colour as a vertex holds it: premultiplied, with red in the lowest byte. */
export function packed({ rgb, alpha }: Pick<Solid, 'rgb' | 'alpha'>, opacity = 1): number {
  const share = alpha * opacity;
  return packedChannels((rgb >> 16) * share, ((rgb >> 8) & 255) * share, (rgb & 255) * share, share);
}

export function packedChannels(red: number, green: number, blue: number, alpha: number): number {
  return (red + 0.5) | ((green + 0.5) << 8) | ((blue + 0.5) << 16) | ((alpha * 255 + 0.5) << 24);
}

const pair = (low: number, high: number) => (low & 0xffff) | (high << 16);

/** Collects convex polygons of any paint, for any number of jobs, into as few draw calls as it can. */
export class Batch {
  /** A sample takes only what lies deeper than all that it has, so polygons of one depth never paint it twice. */
  depth = 0;
  readonly #gpu: Gpu;
  readonly #programs: Programs;
  readonly #vertices = new Vertices();
  #view: View = { viewport: box(0, 0, 1, 1), flipped: false };
  #textures: Texture[] = [];
  #stops: Texture | null = null;
  #tier = 0;

  // What the next vertices are given.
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
  }

  /** Draws what `add` adds on the present target: over its pixels, or in their place. */
  draw(view: View, mode: 'over' | 'replace', add: () => void): void {
    const { gl } = this.#gpu;
    if (mode === 'over') gl.enable(gl.BLEND);
    else gl.disable(gl.BLEND);
    this.#view = view;
    this.depth = 0;
    try {
      add();
    } finally {
      this.flush();
    }
  }

  /** Puts the origin of the next polygons at a pixel of the target, and keeps them inside `clip` there. */
  place(x: number, y: number, clip: Box): void {
    this.#origin = pair(x, y);
    this.#clipMin = pair(clip.minX, clip.minY);
    this.#clipMax = pair(clip.maxX, clip.maxY);
  }

  /** Starts the depths anew. Whatever was sealed at the deepest one no longer is. */
  clearDepth(): void {
    const { gl } = this.#gpu;
    this.flush();
    gl.clear(gl.DEPTH_BUFFER_BIT);
    this.depth = 0;
  }

  useColor(color: number): void {
    this.#color = color;
    this.#kind = Kind.Solid;
  }

  /** `m` leads from the polygons' pixels to the paint's coordinates. For a gradient, `texture` holds the stops. */
  usePaint(kind: number, texture: Texture, m: Matrix, params: Box, opacity: number): void {
    this.#color = packedChannels(255 * opacity, 255 * opacity, 255 * opacity, opacity);
    this.#kind = kind;
    this.#texture = texture;
    this.#paint.set([m.a, m.b, m.c, m.d, params.minX, params.minY, params.maxX, params.maxY, m.e, m.f]);
  }

  addBox({ minX, minY, maxX, maxY }: Box): void {
    this.addPolygon([minX, minY, maxX, minY, maxX, maxY, minX, maxY], 4);
  }

  /** Adds a fan of `count` points, which lie within 2,000 pixels of the origin. */
  addPolygon(points: ArrayLike<number>, count: number, colors?: readonly number[]): void {
    const vertices = this.#vertices;
    if (vertices.count + count > MOST_VERTICES) this.flush();
    const paint = this.#kind && (this.#kind << 4) | this.#claimUnit();
    while (vertices.count + count > vertices.capacity) vertices.grow();
    const { common, indices, count: first } = vertices;
    const order = pair(Math.min(this.depth, DEEPEST), paint);
    for (let i = 0, at = first * COMMON_WORDS; i < count; i++) {
      common[at++] = pair(Math.round(points[2 * i] * SUBPIXELS), Math.round(points[2 * i + 1] * SUBPIXELS));
      common[at++] = this.#origin;
      common[at++] = this.#clipMin;
      common[at++] = this.#clipMax;
      common[at++] = colors ? colors[i] : this.#color;
      common[at++] = order;
    }
    if (paint) for (let i = 0; i < count; i++) vertices.paints.set(this.#paint, (first + i) * PAINT_WORDS);
    let at = vertices.indexCount;
    for (let i = 2; i < count; i++) {
      indices[at++] = first;
      indices[at++] = first + i - 1;
      indices[at++] = first + i;
    }
    vertices.indexCount = at;
    vertices.count += count;
  }

  /** Draws what has been added. To be called before a texture that it reads is overwritten. */
  flush(): void {
    const vertices = this.#vertices;
    const { pixi } = this.#gpu;
    if (vertices.indexCount > 0) {
      const { glProgram } = this.#programs.use(this.#tier, this.#view);
      // A new texture is bound to whichever unit is active as Pixi makes it, so all are made first.
      for (const texture of this.#textures) pixi.texture.getGlSource(texture.source);
      this.#textures.forEach((texture, unit) => pixi.texture.bind(texture, unit));
      if (this.#stops) pixi.texture.bind(this.#stops, TEXTURE_UNITS);
      vertices.commit(this.#tier > 0);
      pixi.geometry.bind(vertices.geometry, glProgram);
      pixi.geometry.draw('triangle-list', vertices.indexCount);
    }
    vertices.count = vertices.indexCount = this.#tier = 0;
    this.#textures = [];
  }

  #claimUnit(): number {
    const texture = this.#texture as Texture;
    let unit = 0;
    if (this.#kind === Kind.Linear || this.#kind === Kind.Radial) this.#stops = texture;
    else if ((unit = this.#textures.indexOf(texture)) < 0) {
      if (this.#textures.length === TEXTURE_UNITS) this.flush();
      unit = this.#textures.push(texture) - 1;
    }
    this.#tier = Math.max(this.#tier, tierOf(this.#kind));
    return unit;
  }
}
