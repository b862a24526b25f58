import { box, emptyBox, heightOf, includeBox, includePoint, widthOf, type Box } from '../../geometry/box.js';
import { polygon } from '../../geometry/outline.js';
import { packedChannels } from './colors.js';
import type { Gpu, Texture } from './gpu.js';
import { centerOf, type Mesh } from './mesh.js';
import { VERTICES_PER_ROW } from './shaders.js';

const QUADS_PER_ROW = VERTICES_PER_ROW / 4;
const FLOATS_PER_QUAD = 16;
const FIRST_ROWS = 16;
/** 32 MB, and room for the largest mesh. */
const MOST_ROWS = 2048;
export const QUADS_PER_SECTION = 256;

/** A mesh on the GPU. */
export interface StoredMesh {
  readonly firstQuad: number;
  readonly quads: number;
  /** Its centre. Vertices are stored relative to this, so that 32 bits are enough far from the origin too. */
  readonly x: number;
  readonly y: number;
  /** The longer side of its box, and the longest side of any of its polygons' boxes. */
  readonly size: number;
  readonly largestPiece: number;
  /** The box of each section, so that a repaint of a part need not draw all of it. */
  readonly sections: readonly Box[];
  usedIn: number;
}

/**
 * Keeps meshes in one texture, as quads of four texels, from which the vertex shader reads them. A texel holds a point,
 * and then either its colour or its offset from the centre line of a stroke.
 */
export class MeshStore {
  readonly #gpu: Gpu;
  readonly #beforeReuse: () => void;
  #stored = new WeakMap<Mesh, StoredMesh>();
  #texels = new Float32Array(0);
  #texture: Texture | null = null;
  #quads = 0;
  #uploadedQuads = 0;
  #frame = 0;
  #quadsInFrame = 0;

  /** `beforeReuse` has to draw whatever names a stored mesh, as all are about to be dropped. */
  constructor(gpu: Gpu, beforeReuse: () => void) {
    this.#gpu = gpu;
    this.#beforeReuse = beforeReuse;
  }

  keep(mesh: Mesh): StoredMesh {
    const stored = this.#stored.get(mesh) ?? this.#add(mesh);
    if (stored.usedIn !== this.#frame) this.#quadsInFrame += stored.quads;
    stored.usedIn = this.#frame;
    return stored;
  }

  /** Uploads what is new. */
  commit(): Texture {
    const rows = this.#texels.length / FLOATS_PER_QUAD / QUADS_PER_ROW;
    if (this.#texture?.height !== rows) {
      if (this.#texture) this.#gpu.destroyTexture(this.#texture);
      const options = { format: 'rgba32float', scaleMode: 'nearest' } as const;
      this.#texture = this.#gpu.createTexture(VERTICES_PER_ROW, rows, options);
      this.#uploadedQuads = 0;
    }
    if (this.#uploadedQuads < this.#quads) {
      const top = Math.floor(this.#uploadedQuads / QUADS_PER_ROW);
      const area = box(0, top, VERTICES_PER_ROW, Math.ceil(this.#quads / QUADS_PER_ROW));
      this.#gpu.upload(this.#texture, area, this.#texels.subarray(top * QUADS_PER_ROW * FLOATS_PER_QUAD));
      this.#uploadedQuads = this.#quads;
    }
    return this.#texture;
  }

  endFrame(): void {
    this.#frame++;
    this.#quadsInFrame = 0;
  }

  #add(mesh: Mesh): StoredMesh {
    const { coords, ends } = mesh;
    const quads = ends.reduce((sum, end, i) => sum + quadsIn(end - (ends[i - 1] ?? 0)), 0);
    this.#makeRoom(quads);
    const whole = polygon(coords);
    const [x, y] = [whole.minX + widthOf(whole) / 2, whole.minY + heightOf(whole) / 2];
    const firstQuad = this.#quads;
    const sections: Box[] = [];
    let largestPiece = 0;
    let start = 0;
    ends.forEach((end, piece) => {
      const around = emptyBox();
      for (let i = start; i < end; i += 2) includePoint(around, coords[i], coords[i + 1]);
      largestPiece = Math.max(largestPiece, widthOf(around), heightOf(around));
      for (let i = start + 2; i < end - 2; i += 4) {
        const section = Math.floor((this.#quads - firstQuad) / QUADS_PER_SECTION);
        includeBox((sections[section] ??= emptyBox()), around);
        const at = this.#quads++ * FLOATS_PER_QUAD;
        for (let corner = 0; corner < 4; corner++) {
          const index = corner === 0 ? start : Math.min(i + 2 * (corner - 1), end - 2);
          const center = mesh.segments ? centerOf(start, index, mesh.segments[piece]) : index;
          this.#write(at + 4 * corner, mesh, index, center, x, y);
        }
      }
      start = end;
    });
    const size = Math.max(widthOf(whole), heightOf(whole));
    const stored = { firstQuad, quads, x, y, size, largestPiece, sections, usedIn: -1 };
    this.#stored.set(mesh, stored);
    return stored;
  }

  #write(at: number, { coords, colors }: Mesh, index: number, center: number, x: number, y: number): void {
    const texels = this.#texels;
    texels[at] = coords[center] - x;
    texels[at + 1] = coords[center + 1] - y;
    if (colors) {
      const [red, green, blue, alpha] = colors[index / 2];
      const color = packedChannels(red, green, blue, alpha);
      texels[at + 2] = color & 0xffff;
      texels[at + 3] = color >>> 16;
    } else {
      texels[at + 2] = coords[index] - coords[center];
      texels[at + 3] = coords[index + 1] - coords[center + 1];
    }
  }

  /** Grows while one frame needs half of the store. Else the store is full of meshes that are out of use. */
  #makeRoom(quads: number): void {
    const capacity = this.#texels.length / FLOATS_PER_QUAD;
    if (capacity > 0 && this.#quads + quads <= capacity) return;
    if (2 * (this.#quadsInFrame + quads) >= capacity && capacity < MOST_ROWS * QUADS_PER_ROW) {
      const old = this.#texels;
      this.#texels = new Float32Array(2 * old.length || FIRST_ROWS * QUADS_PER_ROW * FLOATS_PER_QUAD);
      this.#texels.set(old);
      return this.#makeRoom(quads);
    }
    this.#beforeReuse();
    this.#stored = new WeakMap();
    this.#quads = this.#uploadedQuads = this.#quadsInFrame = 0;
  }
}

/** A polygon is drawn as a fan, with two triangles to a quad. */
function quadsIn(coordCount: number): number {
  return Math.max(0, Math.ceil((coordCount / 2 - 2) / 2));
}
