import { LineCap, P, ShapeGroup, ShapePath, ShapeRect, Window } from 'nixie-ui';
import { openForm } from './form.js';

const query = new URLSearchParams(location.search);
document.body.style.zoom = query.get('zoom') ?? '';
const renderer = query.get('renderer') as Window['renderer'];
const win = new Window({ name: 'window', width: 320, height: 300, renderer });

const panel = new ShapeGroup({ name: 'panel', x: 20, y: 20, width: 100, height: 80, background: 'navy' });
const tile = new ShapeRect({ name: 'tile', x: 60, y: 20, width: 80, height: 40, fill: 'teal' });
const line = new ShapePath({ thickness: 10, open: true });
line.push(P(160, 60, 'red', LineCap.Round), P(300, 60, 'blue', LineCap.Round));
tile.on('click', () => (tile.fill = 'lime'));
panel.draggable = true;
panel.push(tile);
win.push(panel, line);

const seen = { clicks: [] as string[], typed: '', scroll: 0, shortcuts: 0 };
win.keyboard.shortcut('Mod+S', () => seen.shortcuts++);

function pixel(x: number, y: number): string {
  const context = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.drawImage(win.canvas, -x * win.pixelRatio, -y * win.pixelRatio);
  return context.getImageData(0, 0, 1, 1).data.slice(0, 3).join();
}

/** A point of the viewport, near the left edge of the element that the accessibility mirror has for a widget. */
function positionOf(label: string): number[] {
  const element = document.querySelector(`[aria-label="${label}"]`) as Element;
  const { left, top, height } = element.getBoundingClientRect();
  // WebKit before 26.4 reports boxes without their CSS zoom.
  const zoom = 'currentCSSZoom' in element ? 1 : Number(document.body.style.zoom);
  return [(left + 8) * zoom, (top + height / 2) * zoom];
}

await win.open();
const smoke = { win, seen, pixel, positionOf, form: await openForm(renderer) };
Object.assign(globalThis, { smoke });

/** What the page offers the script that drives it. */
export type Smoke = typeof smoke;

while (!win.closed) {
  await win.await();
  if (win.mouseLeftClick.length > 0) seen.clicks.push(win.mouseLeftClick.map(({ name }) => name).join(' '));
  seen.typed += win.typed;
  seen.scroll += win.mouse.scroll.y;
}
