// What an application's scene should look like, drawn with plain Canvas 2D calls.
import { EDGE, LABEL, VIEW } from '../library.js';
import { checkFlatAreas, pixelsOf } from '../oracle.js';
import type { Application, Item } from './model.js';

type Context = OffscreenCanvasRenderingContext2D;

/** Throws unless the canvas shows the scene. */
export function checkApplication({ items, camera }: Application, canvas: HTMLCanvasElement): void {
  const expected = pixelsOf((context) => {
    if (camera) {
      context.translate(VIEW.width / 2, VIEW.height / 2);
      context.scale(camera.zoom, camera.zoom);
      context.translate(-camera.x, -camera.y);
    }
    for (const item of items) draw(context, item);
  });
  checkFlatAreas(
    pixelsOf((context) => context.drawImage(canvas, 0, 0)),
    expected,
  );
}

function draw(context: Context, item: Item): void {
  context.save();
  context.translate(item.x, item.y);
  context.beginPath();
  if (item.kind === 'group') {
    context.rotate(item.rotation);
    for (const child of item.children) draw(context, child);
  } else if (item.kind === 'label') {
    // Libraries place and rasterise glyphs in their own ways, so labels are cut out.
    context.font = `${item.fontSize}px ${LABEL.fontFamily}`;
    context.clearRect(-2, -2, context.measureText(item.text).width + 4, item.fontSize * 1.25 + 4);
  } else if (item.kind === 'edge') {
    const [x, y, ...rest] = item.curve;
    context.moveTo(x, y);
    context.bezierCurveTo(...rest);
    Object.assign(context, { strokeStyle: EDGE.color, lineWidth: EDGE.thickness }).stroke();
  } else if (item.kind === 'dot') {
    context.arc(0, 0, item.radius, 0, 2 * Math.PI);
    Object.assign(context, { fillStyle: item.fill }).fill();
  } else {
    const { width, height, radius, fill, stroke, shadow } = item.look;
    const scale = context.getTransform().a;
    context.roundRect(0, 0, width, height, radius);
    if (shadow) {
      const { color: shadowColor, blur, offsetY } = shadow;
      Object.assign(context, { shadowColor, shadowBlur: blur * scale, shadowOffsetY: offsetY * scale });
    }
    Object.assign(context, { fillStyle: fill }).fill();
    if (stroke) Object.assign(context, { strokeStyle: stroke }).stroke();
  }
  context.restore();
}
