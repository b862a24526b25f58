import { LinearGradient, P, ShapePath, ShapeRect, ShapeText, V, Window } from 'nixie-ui';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { probeGpu } from '../../../src/render/gpu-probe.js';
import { expectColor, expectSame, freshPixels, onScreen, openWindow, pixelsOf } from '../../support/scene.js';
import { intercept } from './support.js';

const renderer = 'webgl';
const GL = WebGL2RenderingContext.prototype;

const scene = () => [
  new ShapeRect({
    width: 90,
    height: 40,
    radius: 9,
    fill: new LinearGradient({ to: V(90, 0), stops: ['red', 'blue'] }),
  }),
  new ShapePath({ points: [P(10, 60), P(90, 70), P(40, 140)], thickness: 3 }),
  new ShapeText({ text: 'Still here', x: 100 }),
  ...Array.from(
    { length: 300 },
    (_, i) => new ShapeRect({ x: 100 + i / 4, y: 90, width: 2, height: 9, fill: i }),
  ),
];

/** Has a call do nothing, and leave the error that a driver without memory leaves. */
function runOutOfMemoryIn(name: keyof WebGL2RenderingContext): void {
  let error = 0;
  intercept(GL, name, (gl) => (error = gl.OUT_OF_MEMORY));
  intercept(GL, 'getError', () => error || undefined);
}

function refuseLoudly(): never {
  throw new DOMException('Refused.', 'SecurityError');
}

const refusals: Record<string, () => void> = {
  'a shader that does not link': () => intercept(GL, 'linkProgram', () => null),
  'a shader that does not compile': () => intercept(GL, 'compileShader', () => null),
  'no texture': () => intercept(GL, 'createTexture', () => null),
  'no memory for a texture': () => runOutOfMemoryIn('texImage2D'),
  'no memory for a buffer': () => runOutOfMemoryIn('bufferData'),
  'an upload that throws': () => intercept(GL, 'texSubImage2D', refuseLoudly),
};

describe('on webgl', () => {
  beforeEach(() => {
    const spies = (['warn', 'error'] as const).map((name) =>
      vi.spyOn(console, name).mockImplementation(() => {}),
    );
    return () => spies.forEach((spy) => spy.mockRestore());
  });

  test.each(Object.entries(refusals))('%s hands that very frame to the canvas painter', async (_, refuse) => {
    const win = await openWindow({ renderer, background: 'white' });
    refuse();
    win.push(...scene());
    const pixels = pixelsOf(win);
    expect([win.renderer, win.canvas.isConnected]).toEqual(['canvas', true]);
    expectSame(pixels, await freshPixels(win), 0);
  });

  test.each([
    ...Object.entries(refusals).slice(0, 3),
    ['a texture that throws', () => intercept(GL, 'texImage2D', refuseLoudly)] as const,
    ['no multisampled buffer', () => intercept(GL, 'renderbufferStorageMultisample', () => null)] as const,
  ])('a window that meets %s as it opens does so on the canvas painter', async (_, refuse) => {
    refuse();
    const win = new Window({ renderer, width: 200, height: 150 });
    onTestFinished(() => win.close());
    win.push(...scene());
    await win.open();
    expect(win.renderer).toBe('canvas');
    expectSame(onScreen(win), await freshPixels(win), 0);
  });

  test('a steady frame does not wait for an answer from the GPU', async () => {
    const shape = new ShapeRect({ width: 10, height: 10 });
    const win = await openWindow({ renderer }, shape);
    let asked = 0;
    intercept(GL, 'getError', () => void asked++);
    shape.x = 20;
    expectColor(pixelsOf(win), 25, 5, [0, 0, 0]);
    expect(asked).toBe(0);
  });

  test('a lost context is waited for as long as the page is hidden', async () => {
    const win = await openWindow({ renderer, width: 20, height: 20 });
    const hidden = vi.spyOn(document, 'hidden', 'get').mockReturnValue(true);
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => {
      hidden.mockRestore();
      vi.useRealTimers();
    });
    const lost = new Promise((resolve) => win.canvas.addEventListener('webglcontextlost', resolve));
    win.canvas.getContext('webgl2')!.getExtension('WEBGL_lose_context')!.loseContext();
    await lost;
    vi.advanceTimersByTime(60_000);
    hidden.mockReturnValue(false);
    document.dispatchEvent(new Event('visibilitychange'));
    vi.advanceTimersByTime(1900);
    expect(win.renderer).toBe('webgl');
    vi.advanceTimersByTime(200);
    expect(win.renderer).toBe('canvas');
  });

  // The tests' browser draws in software, whatever it is made to say.
  test.each([
    ['Apple GPU', false],
    ['Brave', false],
    ['ANGLE (Mesa, llvmpipe (LLVM 17), OpenGL 4.5)', false],
    ['ANGLE (Apple, ANGLE Metal Renderer: Apple M2)', true],
  ])('whether a renderer called "%s" is taken for a GPU: %s', async (name, expected) => {
    intercept(GL, 'getParameter', (gl, [parameter]) => (parameter === gl.RENDERER ? name : undefined));
    expect(await probeGpu()).toBe(expected);
  });

  test('a masked renderer that is fast is taken for a GPU', async () => {
    intercept(GL, 'getParameter', (gl, [parameter]) => (parameter === gl.RENDERER ? 'Apple GPU' : undefined));
    for (const name of ['drawArrays', 'readPixels'] as const) intercept(GL, name, () => null);
    expect(await probeGpu()).toBe(true);
  });
});
