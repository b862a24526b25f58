import { V, Window } from 'nixie-ui';
import { VIEW } from '../page/library.js';
import { readPixel } from '../page/read-back.js';
import { inputs } from './inputs.js';

async function openTrial(renderer: 'canvas' | 'webgl') {
  const win = new Window({ ...VIEW, pixelRatio: 1, renderer });
  await win.open();
  const draw = () => {
    win.poll();
    readPixel(win.canvas, 0, 0);
  };
  return {
    usualSizes: Object.entries(inputs).map(([name, { usual }]) => [name, usual] as const),
    /** The time to make a shape, draw it and test a hit. It stays in the window until `clear`. */
    async time(name: string, size: number): Promise<number> {
      const make = inputs[name].prepare(size);
      const start = performance.now();
      win.push(await make());
      draw();
      win.contains(V(600, 300));
      return performance.now() - start;
    },
    clear() {
      win.clear();
      draw();
    },
  };
}

export type OpenTrial = typeof openTrial;
Object.assign(globalThis, { openTrial });
