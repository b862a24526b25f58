import { Buffer, BufferUsage, Geometry, type VertexFormat } from 'pixi.js';

/** The 32-bit words that every vertex has, and those that only a textured or graded one has. */
export const COMMON_WORDS = 6;
export const PAINT_WORDS = 10;

const FIRST_CAPACITY = 1024;

/** The arrays of one draw call, and the Pixi geometry that takes them to the GPU. */
export class Vertices {
  capacity = FIRST_CAPACITY;
  count = 0;
  indexCount = 0;
  common = new Int32Array(FIRST_CAPACITY * COMMON_WORDS);
  paints = new Float32Array(FIRST_CAPACITY * PAINT_WORDS);
  /** A fan has fewer triangles than vertices. */
  indices = new Uint32Array(FIRST_CAPACITY * 3);
  readonly geometry: Geometry;
  readonly #common = stream(this.common, BufferUsage.VERTEX);
  readonly #paints = stream(this.paints, BufferUsage.VERTEX);
  readonly #indices = stream(this.indices, BufferUsage.INDEX);

  constructor() {
    const at = (buffer: Buffer, words: number) => (word: number, format: VertexFormat) => ({
      buffer,
      format,
      offset: 4 * word,
      stride: 4 * words,
    });
    const [common, paint] = [at(this.#common, COMMON_WORDS), at(this.#paints, PAINT_WORDS)];
    this.geometry = new Geometry({
      indexBuffer: this.#indices,
      attributes: {
        aPlace: common(0, 'sint16x4'),
        aClip: common(2, 'sint16x4'),
        aColor: common(4, 'unorm8x4'),
        aOrder: common(5, 'uint16x2'),
        aLinear: paint(0, 'float32x4'),
        aParams: paint(4, 'float32x4'),
        aShift: paint(8, 'float32x2'),
      },
    });
  }

  grow(): void {
    const { common, paints, indices } = this;
    this.capacity *= 2;
    (this.common = new Int32Array(2 * common.length)).set(common);
    (this.paints = new Float32Array(2 * paints.length)).set(paints);
    (this.indices = new Uint32Array(2 * indices.length)).set(indices);
  }

  /** Has Pixi upload what is in use when the geometry is next bound. */
  commit(withPaints: boolean): void {
    const send = (buffer: Buffer, data: Buffer['data'], length: number) =>
      buffer.setDataWithSize(data.subarray(0, length), length, false);
    send(this.#common, this.common, this.count * COMMON_WORDS);
    send(this.#indices, this.indices, this.indexCount);
    if (withPaints) send(this.#paints, this.paints, this.count * PAINT_WORDS);
  }
}

function stream(data: Buffer['data'], usage: BufferUsage): Buffer {
  return new Buffer({ data: data.subarray(0, 1), usage: usage | BufferUsage.COPY_DST });
}
