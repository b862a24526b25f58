/** Reads one pixel of a canvas, which waits for all the drawing that the browser had put off. */
export function readPixel(canvas: HTMLCanvasElement, x: number, y: number): ArrayLike<number> {
  const context = canvas.getContext('2d');
  if (context) return context.getImageData(x, y, 1, 1).data;

  const gl = canvas.getContext('webgl2');
  if (!gl) throw new Error('The canvas has neither a 2D nor a WebGL 2 context.');
  const pixel = new Uint8Array(4);
  const bound = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
  gl.readPixels(x, canvas.height - 1 - y, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, bound);
  return pixel;
}
