import { ShapeGroup, ShapeImage, ShapeRaster, toBlob, Window } from 'nixie-ui';
import { action, readout, toggle } from '../controls.js';
import { download } from '../download.js';
import { fontFamily, palette } from '../palette.js';
import { show, stage } from '../stage.js';
import { Brush } from './paint/brush.js';
import { choices } from './paint/choices.js';

const [WIDTH, HEIGHT, PAPER] = [820, 512, '#f7f3ea'];
// Two pixels of the raster to one of the window keep it sharp on a dense screen.
const paper = new ShapeRaster({
  name: 'paper',
  width: 2 * WIDTH,
  height: 2 * HEIGHT,
  scaleX: 0.5,
  scaleY: 0.5,
});
paper.set({ x: 160, y: 20, cursor: 'crosshair' });
const brush = new Brush(paper);

const tools = new ShapeGroup({
  x: 20,
  y: 20,
  width: 124,
  height: HEIGHT,
  radius: 12,
  background: palette.panel,
});
tools.push(new ShapeImage({ source: paper, x: 12, y: HEIGHT - 74, width: 100 }));

const { amber, teal, violet, sky, coral, lime } = palette;
const inks = { slate: '#39415a', amber, teal, violet, sky, coral, lime, eraser: PAPER };
const colors = Object.entries(inks).map(([name, fill]) => ({
  name,
  fill,
  radius: 18,
  choose: () => (brush.color = fill),
}));
const sizes = [4, 8, 12, 18].map((radius) => ({
  name: `size ${radius}`,
  fill: palette.muted,
  radius,
  choose: () => (brush.size = 4 * radius),
}));
tools.push(choices(40, colors), choices(284, sizes));

const win = new Window({ ...stage, width: 1000, height: 552, background: palette.night });
win.push(tools, paper);

const history: ImageData[] = [];
function remember(): void {
  if (history.push(paper.read()) > 10) history.shift();
}
function undo(): void {
  const before = history.pop();
  if (before) paper.upload(before);
}

paper.on('pointerdown', ({ position, button }) => {
  if (button !== 'left') return;
  remember();
  brush.down(paper.toLocal(position));
});
win.on('pointermove', ({ position, pointerType, pressure }) =>
  brush.move(paper.toLocal(position), pointerType === 'pen' ? 2 * pressure : 1),
);
for (const end of ['pointerup', 'pointercancel'] as const) win.on(end, () => brush.up());
win.keyboard.shortcut('Mod+Z', undo);

action('Undo', undo);
action('Clear', () => {
  remember();
  paper.fill(PAPER);
});
action('Save as PNG', async () => download('painting.png', await toBlob(paper)));
toggle('Show repaints', false, (on) => (win.showRepaints = on));
const showPixels = readout('Pixels painted');
win.on('draw', () => showPixels(win.stats.pixelsPainted));

paper.fill(PAPER);
paper.draw((context) => {
  Object.assign(context, { font: `600 120px ${fontFamily}`, textAlign: 'center', fillStyle: '#e2dbc9' });
  context.fillText('Draw here', WIDTH, HEIGHT + 40);
});
await show(win);
