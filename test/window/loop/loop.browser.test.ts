import { ShapeRect, Window } from 'nixie-ui';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { cdp } from 'vitest/browser';

async function open(renderer: 'canvas' | 'webgl' = 'canvas') {
  const win = new Window({ width: 100, height: 40, renderer });
  const box = new ShapeRect({ width: 10, height: 10, fill: 'red' });
  win.push(box);
  onTestFinished(() => win.close());
  await win.open();
  return { win, box };
}

describe.each(['canvas', 'webgl'] as const)('on the %s painter', (renderer) => {
  test('a loop draws once in each of its frames', async () => {
    const { win, box } = await open(renderer);
    const before = win.stats.frames;
    await win.run({ draw: (_, loop) => (loop.frame > 10 ? loop.stop() : box.x++) });
    expect(win.stats.frames - before).toBe(10);
  });

  test('after the last tween no frame is requested', async () => {
    const { win, box } = await open(renderer);
    expect(await win.animate(box, { x: 50, fill: 'blue' }, { duration: 60 })).toBe(true);
    await expect.poll(() => win.dirty).toBe(false);
    const request = vi.spyOn(window, 'requestAnimationFrame');
    onTestFinished(() => request.mockRestore());
    await new Promise((resolve) => setTimeout(resolve, 150));
    expect(request).not.toHaveBeenCalled();
  });
});

test('for a user who prefers reduced motion a tween jumps to its end, unless it is essential', async () => {
  const { win, box } = await open();
  const prefer = (value: string) =>
    cdp().send('Emulation.setEmulatedMedia', { features: [{ name: 'prefers-reduced-motion', value }] });
  onTestFinished(async () => void (await prefer('no-preference')));
  const decoration = win.animate(box, { x: 50 }, { duration: 1e7 });
  const essential = win.animate(box, { y: 20 }, { duration: 1e7, essential: true });
  await prefer('reduce');
  expect([await decoration, box.x, essential.running]).toEqual([true, 50, true]);
});
