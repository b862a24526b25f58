import { ShapeRect, ShapeText, V, Viewport, Window, type Shape } from 'nixie-ui';
import { fromSVG, toSVG, type SVGSource } from 'nixie-ui/svg';
import { action, readout } from '../controls.js';
import { download } from '../download.js';
import { fontFamily, palette } from '../palette.js';
import { show, stage } from '../stage.js';
import sample from './svg/tube.svg?raw';

const win = new Window({ ...stage, width: 1000, height: 552, background: palette.night });
const view = new Viewport({ width: 700, height: 552, background: palette.panel });
const frame = new ShapeRect({ thickness: 1.5, stroke: palette.sky, interactive: false, visible: false });
win.push(view, frame);

/** Adds a titled paragraph to the sidebar. */
function paragraph(title: string, y: number, color: string, maxLines: number): ShapeText {
  const style = { x: 728, width: 250, fontFamily, fontSize: 14, lineHeight: 1.45 };
  const body = new ShapeText({ ...style, name: title, y: y + 26, fill: palette.text, maxLines });
  win.push(new ShapeText({ ...style, y, text: title, fontWeight: 600, fill: color }), body);
  return body;
}

const parts = paragraph('Under the pointer', 28, palette.sky, 10);
const notes = paragraph('Not kept as it was', 290, palette.amber, 11);
const [showCount, showTime] = ['Shapes', 'Import, ms'].map(readout);

async function open(source: SVGSource): Promise<void> {
  const warnings: string[] = [];
  const start = performance.now();
  try {
    const drawing = await fromSVG(source, { onWarning: (message) => warnings.push(message) });
    showTime(Math.round(performance.now() - start));
    showCount(drawing.findAll(() => true).length);
    // Most drawings are made for paper.
    view.background = source === sample ? palette.panel : 'white';
    view.clear();
    view.push(drawing);
    view.fit(undefined, 32);
    notes.set({ text: warnings.join('\n') || 'Nothing: it is all shapes.', fill: palette.muted });
  } catch (error) {
    notes.set({ text: (error as Error).message, fill: palette.coral });
  }
}

win.on('drop', ({ files, text }) => void open(files[0] ?? text));
action('Open a file…', () => {
  const picker = Object.assign(document.createElement('input'), { type: 'file', accept: '.svg,.svgz' });
  picker.onchange = () => picker.files?.[0] && open(picker.files[0]);
  picker.click();
});
action('Save as SVG', async () => {
  download('drawing.svg', new Blob([await toSVG(view.children[0])], { type: 'image/svg+xml' }));
});

function describe(shape: Shape): string {
  return shape.name || (shape.id === null ? shape.kind : `#${shape.id}`);
}

await open(sample);
await show(win);
while (!win.closed) {
  const chain = win.isHovered(view) ? win.mouseHover.slice(2) : [];
  const named = chain.filter((shape) => shape.name || shape.id !== null || shape === chain.at(-1));
  parts.text = named.map((shape, depth) => '   '.repeat(depth) + describe(shape)).join('\n') || 'Nothing';
  frame.visible = chain.length > 0;
  if (frame.visible) {
    const { min, max } = chain[chain.length - 1].boundsIn(win);
    frame.set({
      position: V(min.x, min.y),
      width: Math.max(0, Math.min(max.x, view.width) - min.x),
      height: max.y - min.y,
    });
  }
  await win.await();
}
