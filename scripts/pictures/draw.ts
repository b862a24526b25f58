// Runs in the page.
import { Shape, ShapeGroup, ShapeImage, toBlob, V, Window } from 'nixie-ui';

const GAP = 24;
const MARGIN = 20;

/** The PNG of an example's window, or else of its shapes that are in no group. Those left at the origin go in a row. */
export async function draw(variables: unknown[]): Promise<number[]> {
  const shapes = [...new Set(variables.flat())].filter((value): value is Shape => value instanceof Shape);
  const stencils = shapes.flatMap((shape) =>
    ['clip', 'mask', 'path'].map((name) => Reflect.get(shape, name)),
  );
  const loose = shapes.filter((shape) => !shape.parent && !stencils.includes(shape));
  if (loose.length === 0) throw new Error('The example keeps no shape in a top-level variable.');
  await Promise.all(shapes.map((shape) => shape instanceof ShapeImage && shape.loaded));

  const win = loose.find((shape) => shape instanceof Window);
  const blob = await (win ? drawWindow(win) : drawTogether(loose));
  return [...new Uint8Array(await blob.arrayBuffer())];
}

/** Takes what is on screen, since an export would leave out an editor's handles. */
async function drawWindow(win: Window): Promise<Blob> {
  await win.open();
  while (win.dirty) await new Promise(requestAnimationFrame);
  const blob = await new Promise<Blob | null>((resolve) => win.canvas.toBlob(resolve));
  win.close();
  if (!blob) throw new Error('The window has no picture.');
  return blob;
}

function drawTogether(shapes: Shape[]): Promise<Blob> {
  const sheet = new ShapeGroup();
  sheet.push(...shapes);
  if (shapes.every(({ x, y }) => x === 0 && y === 0)) {
    let left = 0;
    for (const shape of shapes) {
      const { min, max } = shape.boundsIn(sheet);
      shape.position = V(left - Math.round(min.x), -Math.round((min.y + max.y) / 2));
      left += Math.ceil(max.x - min.x) + GAP;
    }
  }
  const { min, max } = sheet.bounds;
  const area = {
    min: V(Math.floor(min.x) - MARGIN, Math.floor(min.y) - MARGIN),
    max: V(Math.ceil(max.x) + MARGIN, Math.ceil(max.y) + MARGIN),
  };
  return toBlob(sheet, { area, scale: devicePixelRatio, background: '#f4f5f8' });
}
