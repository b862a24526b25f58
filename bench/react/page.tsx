// One React program, on either binding. Each time ends when a changed pixel has been read back.
import Konva from 'konva';
import type { Window } from 'nixie-ui';
import * as nixie from 'nixie-ui/react';
import { createRef, memo, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import * as konva from 'react-konva';
import { readPixel } from '../page/read-back.js';
import { median } from '../statistics.js';

const [WIDTH, HEIGHT, COUNT, COLUMNS, PITCH, SIDE] = [1280, 720, 5000, 100, 12, 10];
const CHANGES = 20;
const [RED, BLUE] = ['#ff0000', '#0000ff'];

const [win, layer] = [createRef<Window>(), createRef<Konva.Layer>()];

// The benchmark asks for each frame itself, so a second one must not follow.
Konva.autoDrawEnabled = false;
Konva.Layer.prototype.batchDraw = function () {
  return this;
};

const bindings = {
  nixie: {
    Rect: nixie.Rect,
    Root: ({ children }: { children: ReactNode }) => (
      <nixie.Canvas ref={win} width={WIDTH} height={HEIGHT} renderer="canvas" children={children} />
    ),
    open: () => win.current?.open(),
    draw: () => win.current?.poll(),
  },
  konva: {
    Rect: konva.Rect,
    Root: ({ children }: { children: ReactNode }) => (
      <konva.Stage width={WIDTH} height={HEIGHT}>
        <konva.Layer ref={layer} children={children} />
      </konva.Stage>
    ),
    open: () => layer.current?.draw(),
    draw: () => layer.current?.draw(),
  },
};

const placeOf = (i: number) => ({ x: (i % COLUMNS) * PITCH, y: Math.floor(i / COLUMNS) * PITCH });
const nextFrame = () => new Promise(requestAnimationFrame);

function expectFill(i: number, fill: string): void {
  const { x, y } = placeOf(i);
  const [red, , blue] = Array.from(
    readPixel(document.querySelector('canvas') as HTMLCanvasElement, x + 5, y + 5),
  );
  if ((fill === RED ? red - blue : blue - red) !== 255) throw new Error(`Shape ${i} is not ${fill}.`);
}

/** The milliseconds for each row. */
export async function measure(name: keyof typeof bindings): Promise<Record<string, number>> {
  const { Rect, Root, open, draw } = bindings[name];
  const box = (i: number, fill: string) => (
    <Rect key={i} {...placeOf(i)} width={SIDE} height={SIDE} fill={fill} onClick={() => i} />
  );
  let select: (i: number) => void;
  let paintLast: (fill: string) => void;
  const Last = memo(function Last() {
    const [fill, setFill] = useState(BLUE);
    paintLast = setFill;
    return box(COUNT - 1, fill);
  });
  function App() {
    const [selected, setSelected] = useState(-1);
    select = setSelected;
    return (
      <Root>
        {Array.from({ length: COUNT - 1 }, (_, i) => box(i, i === selected ? RED : BLUE))}
        <Last />
      </Root>
    );
  }

  const start = performance.now();
  flushSync(() => createRoot(document.body.appendChild(document.createElement('div'))).render(<App />));
  await open();
  expectFill(COUNT - 1, BLUE);
  const mount = performance.now() - start;

  async function time(change: (turn: number) => [index: number, fill: string]): Promise<number> {
    const times = [];
    for (let turn = 0; turn < CHANGES; turn++) {
      await nextFrame();
      const start = performance.now();
      const changed = flushSync(() => change(turn));
      // react-konva's own root commits in a microtask.
      await Promise.resolve();
      draw();
      expectFill(...changed);
      times.push(performance.now() - start);
    }
    return median(times);
  }

  return {
    'Mount, to the first frame': mount,
    "Change one, from the list's state": await time((turn) => {
      select(turn * 7);
      return [turn * 7, RED];
    }),
    'Change one, from its own state': await time((turn) => {
      paintLast(turn % 2 ? BLUE : RED);
      return [COUNT - 1, turn % 2 ? BLUE : RED];
    }),
  };
}
