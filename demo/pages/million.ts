import { P, ShapePath, ShapeRect, V, Viewport, Window, type Paint, type Shape } from 'nixie-ui';
import { action, readout } from '../controls.js';
import { palette } from '../palette.js';
import { show, stage } from '../stage.js';
import { hexagonAt, RADIUS, SIDE, WORLD } from './million/terrain.js';

const corners = [0, 1, 2, 3, 4, 5].map((i) => (i * Math.PI) / 3);
const points = corners.map((angle) => P(Math.sin(angle) * (RADIUS - 0.5), Math.cos(angle) * (RADIUS - 0.5)));

const win = new Window({ ...stage, background: palette.night });
const map = new Viewport({ limits: WORLD, minZoom: 0.03, maxZoom: 20, zoom: 0.8, cursor: 'grab' });
// These lie above the viewport, so they stay put while it moves.
const overlay = { interactive: false, visible: false };
const outline = new ShapePath({ ...overlay, points, thickness: 2, stroke: 'white' });
const marquee = new ShapeRect({ ...overlay, thickness: 1, stroke: palette.amber, fill: '#ffa34730' });
const progress = new ShapeRect({ height: 4, fill: palette.amber });
win.push(map, outline, marquee, progress);

const [showCount, showSelected, showPainted, showTime, showCache] = [
  'Shapes',
  'Selected',
  'Shapes painted',
  'Frame',
  'Caches',
].map(readout);

const selected = new Map<ShapePath, Paint | null>();
function select(shapes: readonly Shape[]): void {
  for (const [shape, fill] of selected) shape.set({ fill, draggable: false, cursor: null });
  selected.clear();
  for (const shape of shapes) if (shape.kind === 'path') selected.set(shape, shape.fill);
  for (const shape of selected.keys()) shape.fill = palette.amber;
  showSelected(selected.size);
}

map.on('click', ({ target }) => select(target === map ? [] : [target]));
map.on('pointerdown', ({ target }) => {
  if (target.kind === 'path' && selected.has(target)) target.draggable = true;
});
// A drag that is consumed ends in no click.
map.on('dragstart', (event) => event.modifiers.shift && event.consume());
map.on('drag', ({ dragged, start, position, offset, delta, modifiers }) => {
  if (dragged) {
    const by = V(delta.x / map.zoom, delta.y / map.zoom);
    for (const shape of selected.keys())
      if (shape !== dragged) shape.position = V(shape.x + by.x, shape.y + by.y);
  } else if (modifiers.shift || marquee.visible) {
    const corner = V(Math.min(start.x, position.x), Math.min(start.y, position.y));
    marquee.set({ visible: true, position: corner, width: Math.abs(offset.x), height: Math.abs(offset.y) });
  }
});
map.on('dragend', ({ start, position }) => {
  if (marquee.visible) select(map.search({ min: map.toLocal(start), max: map.toLocal(position) }));
  marquee.visible = false;
});
action('Show all', () => map.fit(WORLD));
action('Zoom in', () => (map.zoom = 0.8));

let frameStart = 0;
win.on('beforedraw', () => (frameStart = performance.now()));
win.on('draw', () => {
  showTime(`${(performance.now() - frameStart).toFixed(1)} ms`);
  showPainted(win.stats.shapesPainted);
  showCache(`${(win.stats.cacheBytes / 2 ** 20).toFixed(1)} MB`);
});

select([]);
await show(win);

// Some rows a frame, so that the map can be used while it grows.
let rows = 0;
while (!win.closed) {
  for (const until = performance.now() + 30; rows < SIDE && performance.now() < until; rows++) {
    for (let column = 0; column < SIDE; column++)
      map.push(new ShapePath({ points, ...hexagonAt(column, rows) }));
    progress.set({ width: ((rows + 1) / SIDE) * win.width, visible: rows + 1 < SIDE });
  }
  showCount(map.childCount);
  await win.await(rows < SIDE ? 1 : 0);

  const hovered = win.mouseHover.at(-1);
  outline.visible = hovered?.parent === map;
  if (hovered) outline.set({ position: hovered.toWindow(V(0, 0)), scaleX: map.zoom, scaleY: map.zoom });
}
