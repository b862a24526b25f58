/** Running totals of what the page has asked of the browser. */
export const counters = { animationFrames: 0, drawCalls: 0, bytesUploaded: 0 };

function watch(owner: object, name: string, count: (args: unknown[]) => void): void {
  const original = Reflect.get(owner, name);
  Reflect.set(owner, name, function (this: unknown, ...args: unknown[]) {
    count(args);
    return original.apply(this, args);
  });
}

/** The size of a view that WebGL reads from `offset` for `length` elements, or to its end. */
function bufferBytes(data: unknown, offset: unknown = 0, length: unknown = 0): number {
  if (data instanceof ArrayBuffer) return data.byteLength;
  if (!ArrayBuffer.isView(data)) return 0;
  const element = (data as Uint8Array).BYTES_PER_ELEMENT ?? 1;
  return Number(length) * element || data.byteLength - Number(offset) * element;
}

/** The short forms of `texImage2D` and `texSubImage2D` take their size from the source. */
function textureBytes(args: unknown[], widthAt: number): number {
  if (args.length >= 9) {
    const bytesPerChannel = args[8] === null ? 0 : ((args[8] as Uint8Array).BYTES_PER_ELEMENT ?? 1);
    return Number(args[widthAt]) * Number(args[widthAt + 1]) * 4 * bytesPerChannel;
  }
  const { width, height } = args.at(-1) as ImageBitmap;
  return width * height * 4;
}

/** Must run before a library loads, since some keep their own reference to `requestAnimationFrame`. */
export function startCounting(): void {
  watch(window, 'requestAnimationFrame', () => counters.animationFrames++);
  const gl = WebGL2RenderingContext.prototype;
  for (const name of ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced'])
    watch(gl, name, () => counters.drawCalls++);
  watch(gl, 'bufferData', (args) => (counters.bytesUploaded += bufferBytes(args[1], args[3], args[4])));
  watch(gl, 'bufferSubData', (args) => (counters.bytesUploaded += bufferBytes(args[2], args[3], args[4])));
  watch(gl, 'texImage2D', (args) => (counters.bytesUploaded += textureBytes(args, 3)));
  watch(gl, 'texSubImage2D', (args) => (counters.bytesUploaded += textureBytes(args, 4)));
}
