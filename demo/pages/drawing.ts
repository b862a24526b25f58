import { ShapeGroup, ShapeText, toBlob, V, Viewport, Window } from 'nixie-ui';
import { action } from '../controls.js';
import { download } from '../download.js';
import { fontFamily, palette } from '../palette.js';
import { show, stage } from '../stage.js';
import { blendModes, clipsAndMasks, filters } from './drawing/effects.js';
import { images, textures, video } from './drawing/images.js';
import { curves, gradients, strokes } from './drawing/paths.js';
import { spans, text, textOnPaths } from './drawing/text.js';

const specimens = {
  'Curves and holes': curves,
  'Caps, joins and dashes': strokes,
  'Gradients and shadows': gradients,
  Text: text,
  'Spans, outlines and shadows': spans,
  'Text on paths': textOnPaths,
  Images: images,
  Video: video,
  'Textures from a raster': textures,
  'Clips and masks': clipsAndMasks,
  'Blend modes': blendModes,
  Filters: filters,
};

const rows = Math.ceil(Object.keys(specimens).length / 3);
const poster = new ShapeGroup({ width: 1000, height: 24 + 264 * rows, background: palette.night });
Object.entries(specimens).forEach(([title, shapes], i) => {
  const card = new ShapeGroup({
    name: title,
    position: V(20 + (i % 3) * 326, 20 + Math.floor(i / 3) * 264),
    width: 308,
    height: 248,
    radius: 12,
    background: palette.panel,
  });
  const style = { x: 20, y: 16, fontFamily, fontSize: 13, fontWeight: 600, fill: palette.muted };
  card.push(new ShapeText({ ...style, text: title }), ...shapes());
  poster.push(card);
});

const win = new Window({ ...stage, width: 1000, height: 552, background: palette.night });
const view = new Viewport({ limits: poster.bounds, minZoom: 552 / poster.bounds.max.y, maxZoom: 100 });
view.push(poster);
win.push(view);

action('Show all', () => view.fit());
for (const scale of [1, 4]) {
  action(`Save as PNG, ${scale}×`, async () => download('drawing.png', await toBlob(poster, { scale })));
}
await show(win);
