import { Window, type Shape } from 'nixie-ui';
import { readout, toggle } from '../controls.js';
import { palette } from '../palette.js';
import { scaleStageTo, show, stage } from '../stage.js';
import { CARD, card, charts } from './dirty/charts.js';

const GAP = 14;
scaleStageTo(3 * CARD.width + 4 * GAP);
const win = new Window({ ...stage, background: palette.night });
const left = Math.max(GAP, (stage.parent.clientWidth - 3 * CARD.width - 2 * GAP) >> 1);
const top = Math.max(GAP, (stage.parent.clientHeight - 2 * CARD.height - GAP) >> 1);

const tickers = Object.entries(charts).map(([title, chart], i) => {
  const panel = card(title);
  panel.set({
    x: left + (i % 3) * (CARD.width + GAP),
    y: top + Math.floor(i / 3) * (CARD.height + GAP),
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

win.on('draw', () => {
  showPainted(win.stats.shapesPainted);
  showGroups(win.stats.groupsRepainted);
  showFrames(win.stats.frames);
});
await show(win);
