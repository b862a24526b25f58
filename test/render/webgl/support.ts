import { onTestFinished } from 'vitest';
import { areaOf } from '../../../src/geometry/box.js';
import { polygon } from '../../../src/geometry/outline.js';

/** What the page has asked of WebGL. */
export interface GlWork {
  draws: number;
  /** Resolves of the multisampled buffer: one for each render pass through it. */
  passes: number;
  /** The width and height of every upload of pixels. */
  uploads: number[][];
  /** The mesh vertices and gradient stops that were uploaded. */
  floatTexels: number;
  /** What was written to buffers that were already there. */
  instanceBytes: number;
  instanceUploads: number;
  /** Of all multisampled buffers ever made. */
  multisampledPixels: number;
  /** The pixels of each live texture. */
  readonly textures: Map<WebGLTexture, number>;
}

type Gl = WebGL2RenderingContext;

const noWork = () => ({
  draws: 0,
  passes: 0,
  uploads: [],
  floatTexels: 0,
  instanceBytes: 0,
  instanceUploads: 0,
});

/** Counts WebGL calls, which still go through, until the test ends. */
export function watchGl(): GlWork {
  const work: GlWork = { ...noWork(), multisampledPixels: 0, textures: new Map() };
  const watch = (name: keyof Gl, note: (gl: Gl, args: number[]) => unknown) =>
    intercept(WebGL2RenderingContext.prototype, name, (gl, args) => void note(gl, args));
  watch('drawElements', () => work.draws++);
  watch('drawElementsInstanced', () => work.draws++);
  const noteInstances = (bytes: number) => {
    work.instanceBytes += bytes;
    work.instanceUploads++;
  };
  watch('bufferSubData', (_, args) => noteInstances(4 * args[4]));
  watch('blitFramebuffer', () => work.passes++);
  watch('texSubImage2D', (gl, args) => {
    if (args[7] === gl.FLOAT) work.floatTexels += args[4] * args[5];
    else if (args[7] === gl.INT) noteInstances(16 * args[4] * args[5]);
    else work.uploads.push(args.slice(4, 6));
  });
  watch('renderbufferStorageMultisample', (_, args) => (work.multisampledPixels += args[3] * args[4]));
  watch('texImage2D', (gl, args) =>
    work.textures.set(gl.getParameter(gl.TEXTURE_BINDING_2D), args[3] * args[4]),
  );
  watch('deleteTexture', (_, [texture]) => work.textures.delete(texture));
  return work;
}

/** Adds up the boxes of the four-sided polygons in small draw calls, until the test ends. */
export function watchPolygons(): { pixels: number } {
  // As in instances.ts, which the built package does not have as a file.
  const [WORDS, ORDER, POLYGON] = [32, 27, 0];
  const work = { pixels: 0 };
  intercept(WebGL2RenderingContext.prototype, 'bufferSubData', (_, args) => {
    const ints = args[2] as unknown as Int32Array;
    const floats = new Float32Array(ints.buffer);
    for (let at = 0; at < args[4]; at += WORDS) {
      if (ints[at + ORDER] >> 27 === POLYGON)
        work.pixels += areaOf(polygon([...floats.subarray(at, at + 8)]));
    }
  });
  return work;
}

/** The work that `action` causes. */
export function during(work: GlWork, action: () => void): GlWork {
  Object.assign(work, noWork());
  action();
  return { ...work };
}

export function texturePixels({ textures }: GlWork): number {
  return [...textures.values()].reduce((sum, pixels) => sum + pixels, 0);
}

/** Counts the texts and paths that are drawn on off-screen canvases, until the test ends. */
export function watchCanvas(): { texts: number; paths: number } {
  const work = { texts: 0, paths: 0 };
  const { prototype } = OffscreenCanvasRenderingContext2D;
  intercept(prototype, 'fillText', () => void work.texts++);
  for (const name of ['fill', 'stroke'] as const) intercept(prototype, name, () => void work.paths++);
  return work;
}

/** Calls `before` ahead of a method until the test ends. If it returns anything, the method is left out. */
export function intercept<Target extends object>(
  prototype: Target,
  name: keyof Target,
  before: (target: Target, args: number[]) => unknown,
): void {
  const original = Reflect.get(prototype, name) as (...args: number[]) => unknown;
  Reflect.set(prototype, name, function (this: Target, ...args: number[]) {
    const answer = before(this, args);
    return answer === undefined ? original.apply(this, args) : answer;
  });
  onTestFinished(() => void Reflect.set(prototype, name, original));
}
