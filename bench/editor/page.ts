import { ActiveSelection, Canvas, Rect } from 'fabric';
import Konva from 'konva';
import { ShapeRect, V, Viewport, Window, type Vector } from 'nixie-ui';
import { Editor } from 'nixie-ui/editor';
import { median } from '../statistics.js';

/** Milliseconds for each action, by its name. */
export type Times = Record<string, number>;

const STAGE = { width: 1280, height: 720 };
const PITCH = V(31, 27);
const LOOK = { width: 22, height: 16, fill: 'teal' };
const SELECTED = 1000;
const DRAG_MANY = 'Drag a selection of 1,000';
/** The clock has a resolution of 0.1 ms, so several actions make a sample. */
const BATCH = 5;
/** Sampling ends at the most, or at the least once the time is up. The first third is a warm-up. */
const SAMPLES = { least: 6, most: 120, ms: 4000 };

/** The first thousand fill the window, and the rest lie below and beside it. */
function placeOf(index: number): Vector {
  const [block, cell] = [Math.floor(index / 1000), index % 1000];
  return V(
    ((block % 10) * 42 + (cell % 40)) * PITCH.x + 10,
    (Math.floor(block / 10) * 28 + Math.floor(cell / 40)) * PITCH.y + 30,
  );
}
const middleOf = (index: number) => V(placeOf(index).x + LOOK.width / 2, placeOf(index).y + LOOK.height / 2);
const scattered = (i: number) => (i * 83) % 990;
/** Steps longer than the reach of a snap, so that the selection moves in every frame. */
const wobble = (from: Vector, i: number) => V(from.x + 10 + (i % 5) * 14, from.y + 10 + (i % 3) * 14);

function check(holds: boolean, what: string): void {
  if (!holds) throw new Error(`The benchmark failed to ${what}.`);
}

/** The median time of an action, with its pixels read back. */
async function time(
  canvas: HTMLCanvasElement,
  action: (i: number) => void,
  prepare?: (i: number) => void,
): Promise<number> {
  const times: number[] = [];
  const end = performance.now() + SAMPLES.ms;
  for (let i = 0; i < SAMPLES.most && (i < SAMPLES.least || performance.now() < end); i++) {
    for (let k = 0; k < BATCH; k++) prepare?.(BATCH * i + k);
    canvas.getContext('2d')?.getImageData(0, 0, 1, 1);
    const start = performance.now();
    for (let k = 0; k < BATCH; k++) {
      action(BATCH * i + k);
      await Promise.resolve();
      canvas.getContext('2d')?.getImageData(0, 0, 1, 1);
    }
    times.push((performance.now() - start) / BATCH);
  }
  return median(times.slice(Math.floor(times.length / 3)));
}

export async function nixie(count: number): Promise<Times> {
  const win = new Window({ ...STAGE, pixelRatio: 1, renderer: 'canvas' });
  const view = new Viewport();
  for (let i = 0; i < count; i++) view.push(new ShapeRect({ ...placeOf(i), ...LOOK }));
  win.push(view);
  const editor = new Editor({ target: view });
  const shapes = view.children;
  await win.open();
  const send = (type: 'pointerdown' | 'pointermove' | 'pointerup', position: Vector) => {
    win.inject({ type, position, button: 'left' });
    win.poll();
  };
  const drag = async (index: number, selected: number) => {
    const from = middleOf(index);
    send('pointerdown', from);
    const result = await time(win.canvas, (i) => send('pointermove', wobble(from, i)));
    send('pointerup', wobble(from, 0));
    check(editor.selection.length === selected && shapes[index].x !== placeOf(index).x, 'drag');
    editor.history.undo();
    return result;
  };

  const select = await time(win.canvas, (i) => {
    for (const type of ['pointerdown', 'pointerup'] as const) send(type, middleOf(scattered(i)));
    check(editor.selection[0] === shapes[scattered(i)], 'select');
  });
  editor.selection = [];
  const snapped = await drag(500, 1);
  const undoOf = (command: () => void) =>
    time(
      win.canvas,
      () => {
        check(editor.history.undo(), 'undo');
        win.poll();
      },
      (i) => {
        editor.selection = [shapes[scattered(i)]];
        command();
        win.poll();
      },
    );
  const undoMove = await undoOf(() => editor.nudge(V(4, 4)));
  const undoDelete = await undoOf(() => editor.delete());
  editor.selection = shapes.slice(0, SELECTED);
  return {
    'Select by a click': select,
    'Drag with snapping': snapped,
    'Undo a move': undoMove,
    'Undo a deletion': undoDelete,
    [DRAG_MANY]: await drag(460, SELECTED),
  };
}

/** Drags a peer's selection by mouse events on `target`, and has each move drawn at once. */
function dragPeer(target: HTMLElement, canvas: HTMLCanvasElement, draw: () => void): Promise<number> {
  const { left, top } = target.getBoundingClientRect();
  const send = (type: string, { x, y }: Vector) =>
    target.dispatchEvent(
      new MouseEvent(type, { clientX: left + x, clientY: top + y, buttons: 1, bubbles: true }),
    );
  const from = middleOf(460);
  draw();
  send('mousedown', from);
  return time(canvas, (i) => {
    send('mousemove', wobble(from, i));
    draw();
  });
}

export async function konva(count: number): Promise<Times> {
  Konva.autoDrawEnabled = false;
  const stage = new Konva.Stage({
    container: document.body.appendChild(document.createElement('div')),
    ...STAGE,
  });
  const layer = new Konva.Layer();
  const nodes = Array.from(
    { length: count },
    (_, i) => new Konva.Rect({ ...placeOf(i), ...LOOK, draggable: true }),
  );
  layer.add(...nodes, new Konva.Transformer({ nodes: nodes.slice(0, SELECTED) }));
  stage.add(layer);
  const result = await dragPeer(stage.content, layer.getNativeCanvasElement(), () => layer.draw());
  check(nodes[0].x() !== placeOf(0).x, 'drag');
  return { [DRAG_MANY]: result };
}

export async function fabric(count: number): Promise<Times> {
  const element = document.body.appendChild(document.createElement('canvas'));
  const canvas = new Canvas(element, { ...STAGE, renderOnAddRemove: false });
  const rects = Array.from({ length: count }, (_, i) => {
    const { x, y } = middleOf(i);
    return new Rect({ left: x, top: y, ...LOOK, strokeWidth: 0 });
  });
  canvas.add(...rects);
  canvas.setActiveObject(new ActiveSelection(rects.slice(0, SELECTED), { canvas }));
  const before = rects[0].getX();
  const result = await dragPeer(canvas.upperCanvasEl, element, () => canvas.renderAll());
  check(rects[0].getX() !== before, 'drag');
  return { [DRAG_MANY]: result };
}
