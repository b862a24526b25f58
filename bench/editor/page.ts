import Konva from 'konva';
import { ShapeRect, V, Viewport, Window, type Vector } from 'nixie-ui';
import { Editor } from 'nixie-ui/editor';
import { median } from '../statistics.js';

const [WIDTH, HEIGHT] = [1280, 720];
const PITCH = V(31, 27);
const SIZE = { width: 22, height: 16 };
const [WARM_UP, SAMPLES] = [20, 60];
const SELECTED = 1000;

/** The first thousand fill the window, and the rest lie below and beside it. */
function placeOf(index: number): Vector {
  const [block, cell] = [Math.floor(index / 1000), index % 1000];
  return V(
    ((block % 10) * 42 + (cell % 40)) * PITCH.x + 10,
    (Math.floor(block / 10) * 28 + Math.floor(cell / 40)) * PITCH.y + 30,
  );
}
const middleOf = (index: number) => V(placeOf(index).x + 11, placeOf(index).y + 8);

/** The median time of an action in ms, with its pixels read back. */
async function time(
  canvas: HTMLCanvasElement,
  action: (i: number) => void,
  prepare?: (i: number) => void,
): Promise<number> {
  const times: number[] = [];
  // The clock has a resolution of 0.1 ms, so five actions make a sample.
  for (let i = 0; i < WARM_UP + SAMPLES; i++) {
    for (let k = 0; k < 5; k++) prepare?.(5 * i + k);
    await Promise.resolve();
    const start = performance.now();
    for (let k = 0; k < 5; k++) {
      action(5 * i + k);
      canvas.getContext('2d')?.getImageData(0, 0, 1, 1);
    }
    times.push((performance.now() - start) / 5);
  }
  return median(times.slice(WARM_UP));
}

const wobble = (from: Vector, i: number) => V(from.x + 10 + (i % 17), from.y + 5 + (i % 11));

export async function nixie(count: number): Promise<Record<string, number>> {
  const win = new Window({ width: WIDTH, height: HEIGHT, pixelRatio: 1, renderer: 'canvas' });
  const view = new Viewport();
  for (let i = 0; i < count; i++) view.push(new ShapeRect({ ...placeOf(i), ...SIZE, fill: 'teal' }));
  win.push(view);
  const editor = new Editor({ target: view });
  await win.open();
  const send = (type: 'pointerdown' | 'pointermove' | 'pointerup', position: Vector) => {
    win.inject({ type, position, button: 'left' });
    win.poll();
  };
  const drag = async (from: Vector) => {
    send('pointerdown', from);
    const result = await time(win.canvas, (i) => send('pointermove', wobble(from, i)));
    send('pointerup', from);
    await Promise.resolve();
    if (!editor.history.undo()) throw new Error('The drag changed nothing.');
    return result;
  };

  const select = await time(win.canvas, (i) => {
    for (const type of ['pointerdown', 'pointerup'] as const) send(type, middleOf((i * 83) % 1000));
  });
  const snapped = await drag(middleOf(500));
  const remove = (i: number) => {
    editor.selection = [view.children[(i * 83) % 990]];
    editor.delete();
    win.poll();
  };
  const undo = await time(win.canvas, () => editor.history.undo() && win.poll(), remove);
  editor.selection = view.children.slice(0, SELECTED);
  return { select, 'drag with snapping': snapped, undo, 'drag 1,000': await drag(middleOf(460)) };
}

export async function konva(count: number): Promise<Record<string, number>> {
  Konva.autoDrawEnabled = false;
  const container = document.body.appendChild(document.createElement('div'));
  const stage = new Konva.Stage({ container, width: WIDTH, height: HEIGHT });
  const layer = new Konva.Layer();
  const nodes = Array.from(
    { length: count },
    (_, i) => new Konva.Rect({ ...placeOf(i), ...SIZE, fill: 'teal', draggable: true }),
  );
  layer.add(...nodes, new Konva.Transformer({ nodes: nodes.slice(0, SELECTED) }));
  stage.add(layer);
  layer.draw();
  const { left, top } = stage.content.getBoundingClientRect();
  const send = (type: string, { x, y }: Vector) =>
    stage.content.dispatchEvent(new MouseEvent(type, { clientX: left + x, clientY: top + y, bubbles: true }));
  const from = middleOf(460);
  send('mousedown', from);
  const times: number[] = [];
  for (let i = 0; i < 8; i++) {
    const start = performance.now();
    send('mousemove', wobble(from, i));
    layer.draw();
    layer.getNativeCanvasElement().getContext('2d')?.getImageData(0, 0, 1, 1);
    times.push(performance.now() - start);
  }
  if (nodes[0].x() === placeOf(0).x) throw new Error('The drag changed nothing.');
  return { 'drag 1,000': median(times.slice(3)) };
}
