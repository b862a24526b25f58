import { ShapeGroup, ShapeText, toBlob, V, Viewport, Window } from 'nixie-ui';
import { action } from '../controls.js';
import { download } from '../download.js';
import { fontFamily, palette } from '../palette.js';
import { show, stage } from '../stage.js';
import { blendModes, clipsAndMasks, filters } from './drawing/effects.js';
import { figures, search, transforms } from './drawing/geometry.js';
import { images, textures, video } from './drawing/images.js';
import { arrows, curves, gradients, moreGradients, strokes, strokeWidths } from './drawing/paths.js';
import { spans, text, textOnPaths } from './drawing/text.js';

const specimens = {
  'Curves and holes': curves,
  Figures: figures,
  Transforms: transforms,
  'Caps, joins and dashes': strokes,
  'Arrowheads, and places on a curve': arrows,
  'Search by outline': search,
  'Gradients and shadows': gradients,
  'Conic gradients, and spread': moreGradients,
  'Where a stroke lies, and its width': strokeWidths,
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

['Paths and figures', 'Paints and text', 'Images and effects'].forEach((section, i) => {
  action(section, () => win.animate(view, { zoom: 1, center: V(500, 276 + 528 * i) }, { duration: 400 }));
});
action('Show all', () => view.fit());
for (const scale of [1, 4]) {
  action(`Save as PNG, ${scale}×`, async () => download('drawing.png', await toBlob(poster, { scale })));
}
await show(win);
