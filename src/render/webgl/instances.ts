import { Buffer, BufferUsage, Geometry, type VertexFormat } from 'pixi.js';
import type { Gpu } from './gpu.js';

/** Where the fields of an instance start, in 32-bit words. */
export const Field = {
  /** The linear part of a matrix. A polygon has its points here, and in the next two fields. */
  Matrix: 0,
  /** A figure's half width and half height, and how far its stroke reaches outward and inward. */
  Size: 4,
  Radii: 8,
  /** The move of the matrix. */
  Move: 12,
  FirstVertex: 14,
  VertexCount: 15,
  /** The linear part of a paint's matrix, its four parameters, and the move of its matrix. */
  Paint: 16,
  /** A mesh's share of its stroke's width, a figure's opacity, or a shadow's standard deviation. */
  Amount: 26,
  Clip: 27,
  Origin: 29,
  /** The depth, and then the form, the kind of paint and its texture unit. */
  Order: 30,
  Color: 31,
  StrokeColor: 32,
} as const;

const WORDS = 33;
const FIRST_CAPACITY = 256;
const MOST_QUADS_PER_INSTANCE = 1024;

/**
 * The instances of one draw call. Each is a run of quads: one for a figure, and any number for a mesh.
 * A draw call gives all its instances the same length, so `commit` cuts up those that are longer than the mean.
 */
export class Instances {
  count = 0;
  floats = new Float32Array(FIRST_CAPACITY * WORDS);
  ints = new Int32Array(this.floats.buffer);
  readonly geometry: Geometry;
  readonly #gpu: Gpu;
  readonly #buffer = new Buffer({ data: this.ints, usage: BufferUsage.VERTEX | BufferUsage.COPY_DST });
  #quads = 0;
  #longest = 0;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    const at = (word: number, format: VertexFormat) => ({
      buffer: this.#buffer,
      format,
      offset: 4 * word,
      stride: 4 * WORDS,
      instance: true,
    });
    const vertices = new Float32Array(4 * MOST_QUADS_PER_INSTANCE).map((_, i) => i);
    const fan = [0, 1, 2, 0, 2, 3];
    const indices = new Uint16Array(6 * MOST_QUADS_PER_INSTANCE);
    this.geometry = new Geometry({
      indexBuffer: indices.map((_, i) => 4 * Math.floor(i / 6) + fan[i % 6]),
      attributes: {
        aVertex: { buffer: vertices, format: 'float32' },
        aMatrix: at(Field.Matrix, 'float32x4'),
        aSize: at(Field.Size, 'float32x4'),
        aRadii: at(Field.Radii, 'float32x4'),
        aPlace: at(Field.Move, 'float32x4'),
        aLinear: at(Field.Paint, 'float32x4'),
        aParams: at(Field.Paint + 4, 'float32x4'),
        aShift: at(Field.Paint + 8, 'float32x3'),
        aClip: at(Field.Clip, 'sint16x4'),
        aOrder: at(Field.Origin, 'sint16x4'),
        aColor: at(Field.Color, 'unorm8x4'),
        aStroke: at(Field.StrokeColor, 'unorm8x4'),
      },
    });
  }

  /** Adds an instance, and returns the index of its first word. */
  add(firstQuad: number, quads: number): number {
    const at = this.count++ * WORDS;
    if (at === this.ints.length) this.#grow();
    this.floats[at + Field.FirstVertex] = 4 * firstQuad;
    this.floats[at + Field.VertexCount] = 4 * quads;
    this.#quads += quads;
    if (quads > this.#longest) this.#longest = quads;
    return at;
  }

  /** Has Pixi upload the instances when the geometry is next bound. Returns how many quads each is to have. */
  commit(): number {
    // With the mean for a length, neither the instances nor the quads that they take can more than double.
    const length = Math.min(MOST_QUADS_PER_INSTANCE, Math.ceil(this.#quads / this.count));
    if (this.#longest > length) this.#cutTo(4 * length);
    this.#buffer.setDataWithSize(this.ints, this.count * WORDS, false);
    return length;
  }

  clear(): void {
    this.count = this.#quads = this.#longest = 0;
  }

  /** Works in place, from the last instance to the first. */
  #cutTo(vertices: number): void {
    const partsOf = (index: number) => Math.ceil(this.floats[index * WORDS + Field.VertexCount] / vertices);
    const whole = this.count;
    for (let i = 0; i < whole; i++) this.count += partsOf(i) - 1;
    while (this.count * WORDS > this.ints.length) this.#grow();
    const { floats, ints } = this;
    let to = this.count * WORDS;
    for (let i = whole - 1; i >= 0; i--) {
      for (let part = partsOf(i) - 1; part >= 0; part--) {
        to -= WORDS;
        ints.copyWithin(to, i * WORDS, (i + 1) * WORDS);
        floats[to + Field.FirstVertex] += part * vertices;
        floats[to + Field.VertexCount] -= part * vertices;
      }
    }
  }

  #grow(): void {
    const old = this.ints;
    this.ints = new Int32Array(2 * old.length);
    this.ints.set(old);
    this.floats = new Float32Array(this.ints.buffer);
    this.#gpu.mayBeRefused();
  }
}
