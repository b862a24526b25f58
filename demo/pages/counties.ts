import { ShapeGroup, ShapePath, ShapeText, V, Viewport, Window } from 'nixie-ui';
import { action, readout } from '../controls.js';
import { fontFamily, palette } from '../palette.js';
import { show, stage } from '../stage.js';
import { loadAtlas } from './counties/atlas.js';

const { counties, stateBorders } = await loadAtlas();

const win = new Window({ ...stage, width: 1000, height: 552, background: palette.night });
const map = new Viewport({ minZoom: 0.5, maxZoom: 60 });
for (const { name, data, area } of counties) {
  // The smaller a county, the brighter.
  const smallness = Math.max(0, Math.min(1, 1 - Math.log10(area / 12) / 1.8));
  const fill = `hsl(${235 - 65 * smallness} 55% ${24 + 34 * smallness}%)`;
  map.push(new ShapePath({ name, data, fill, fillRule: 'evenodd' }));
}
const borders = { data: stateBorders, thickness: 0.8, stroke: palette.night, lineJoin: 'round' } as const;
map.push(new ShapePath({ ...borders, interactive: false }));

// The highlight lies above the map, whose cache is then never painted again for a hover.
const highlight = new ShapePath({ fill: palette.amber, fillRule: 'evenodd', interactive: false });
const caption = new ShapeText({
  x: 10,
  y: 6,
  fontFamily,
  fontSize: 14,
  fontWeight: 600,
  fill: palette.night,
});
const tag = new ShapeGroup({
  name: 'tag',
  height: 30,
  radius: 6,
  background: palette.text,
  interactive: false,
});
tag.set({ shadow: { blur: 10, offset: V(0, 3) }, visible: false }).push(caption);
const credit = new ShapeText({
  text: 'Boundaries: U.S. Census Bureau, 2017, by way of us-atlas (© Michael Bostock, ISC licence)',
  position: V(16, 528),
  fontFamily,
  fontSize: 11,
  fill: palette.muted,
  interactive: false,
});
win.push(map, highlight, credit, tag);

const showAll = () => map.fit(undefined, 28);
action('Show all', showAll);
const [showCounty, showPainted] = ['County', 'Shapes painted'].map(readout);
win.on('draw', () => showPainted(win.stats.shapesPainted));
map.on('camera', () =>
  highlight.set({ position: map.toWindow(V(0, 0)), scaleX: map.zoom, scaleY: map.zoom }),
);

showAll();
await show(win);
while (!win.closed) {
  const county = win.mouseHover.find((shape) => shape.kind === 'path');
  showCounty(county?.name ?? 'none');
  highlight.visible = tag.visible = !!county;
  if (county) {
    highlight.data = county.data;
    caption.text = county.name;
    const width = Math.ceil(caption.bounds.max.x) + 20;
    const { x, y } = win.mousePosition;
    tag.set({ width, x: Math.min(x + 14, win.width - width - 4), y: Math.max(4, y - 44) });
  }
  await win.await();
}
