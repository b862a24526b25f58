const SOFTWARE_RENDERERS = /swiftshader|llvmpipe|softpipe|software|basic render/i;

let answer: Promise<boolean> | undefined;

/** Whether WebGL 2 runs on a GPU. In software it is many times slower than Canvas 2D. */
export function hasGpu(): Promise<boolean> {
  return (answer ??= probeGpu().catch(() => false));
}

export async function probeGpu(): Promise<boolean> {
  const name = rendererName();
  return name !== null && !SOFTWARE_RENDERERS.test(name) && (await import('./webgl/index.js')).isGpu(name);
}

function rendererName(): string | null {
  const canvas = Object.assign(document.createElement('canvas'), { width: 1, height: 1 });
  const gl = canvas.getContext('webgl2', {
    failIfMajorPerformanceCaveat: true,
    antialias: false,
    depth: false,
  });
  if (!gl) return null;
  // Chromium does not count SwiftShader or llvmpipe as a caveat, and gives their name only through an extension.
  let name = String(gl.getParameter(gl.RENDERER));
  const info = /webkit/i.test(name) && gl.getExtension('WEBGL_debug_renderer_info');
  if (info) name = String(gl.getParameter(info.UNMASKED_RENDERER_WEBGL));
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return name;
}
