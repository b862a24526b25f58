const SIDE = 512;
/** The layers of each round. A slow renderer fails the first, and is spared the second. */
const ROUNDS = [4, 128];
/** In milliseconds. The last round then takes 1.7 billion pixels a second, which is beyond software. */
const LONGEST_ROUND = 20;

const VERTEX = `#version 300 es
void main() {
  gl_Position = vec4(gl_VertexID == 1 ? 3. : -1., gl_VertexID == 2 ? 3. : -1., 0., 1.);
}`;
const FRAGMENT = `#version 300 es
precision mediump float;
out vec4 color;
void main() {
  color = sin(gl_FragCoord * .01) * .5;
}`;

/** "Apple GPU" is not among these: WebKit gives that name to whatever it runs on. */
const GPUS = /nvidia|geforce|amd|radeon|intel|adreno|mali|powervr|apple [am]\d/i;

/** Whether a renderer is a GPU. Some browsers mask its name, and then only speed tells. */
export function isGpu(name: string): boolean {
  return GPUS.test(name) || isAsFastAsGpu();
}

/** Whether WebGL blends pixels as fast as only a GPU does. */
function isAsFastAsGpu(): boolean {
  const canvas = Object.assign(document.createElement('canvas'), { width: SIDE, height: SIDE });
  const gl = canvas.getContext('webgl2', { antialias: false, depth: false });
  if (!gl) return false;
  try {
    useProgram(gl);
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    const timeOf = (layers: number) => {
      const start = performance.now();
      for (let i = 0; i < layers; i++) gl.drawArrays(gl.TRIANGLES, 0, 3);
      gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
      return performance.now() - start;
    };
    // The first draw includes compiling, and any other may be held up once by the rest of the page.
    timeOf(1);
    const isFast = (layers: number) => timeOf(layers) < LONGEST_ROUND;
    return ROUNDS.every((layers) => isFast(layers) || isFast(layers)) && !gl.getError();
  } finally {
    gl.getExtension('WEBGL_lose_context')?.loseContext();
  }
}

function useProgram(gl: WebGL2RenderingContext): void {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, VERTEX],
    [gl.FRAGMENT_SHADER, FRAGMENT],
  ] as const) {
    const shader = gl.createShader(type) as WebGLShader;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
}
