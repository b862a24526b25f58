import { Window, type Shape } from 'nixie-ui';
import { readout, toggle } from '../controls.js';
import { palette } from '../palette.js';
import { show, stage } from '../stage.js';
import { CARD, card, charts } from './dirty/charts.js';

const GAP = 14;
const win = new Window({ ...stage, background: palette.night });

const tickers = Object.entries(charts).map(([title, chart], i) => {
  const panel = card(title);
  panel.set({
    x: GAP + (i % 3) * (CARD.width + GAP),
    y: GAP + Math.floor(i / 3) * (CARD.height + GAP),
    draggable: true,
    cursor: 'grab',
  });
  panel.on('pointerdown', () => win.floatToTop(panel));
  win.push(panel);
  return chart(panel);
});

const countLeaves = (shape: Shape): number =>
  shape.kind === 'group' ? shape.children.reduce((sum, child) => sum + countLeaves(child), 0) : 1;

const showPainted = readout('Shapes painted');
readout('Shapes in the scene')(countLeaves(win));
const showGroups = readout('Groups repainted');
const showFrames = readout('Frames drawn');

// Assigning a property is all it takes: the change is drawn on the next frame, and nothing else is.
let timer: ReturnType<typeof setInterval> | undefined;
toggle('Live data', true, (live) => {
  clearInterval(timer);
  if (live) timer = setInterval(() => tickers.forEach((tick) => tick?.()), 400);
});
toggle('Show repaints', true, (on) => (win.showRepaints = on));

await show(win);
while (!win.closed) {
  await win.await(100);
  showPainted(win.stats.shapesPainted);
  showGroups(win.stats.groupsRepainted);
  showFrames(win.stats.frames);
}
