import { ShapeText, Window, type Shape } from 'nixie-ui';
import { fontFamily, palette } from '../palette.js';
import { show, stage } from '../stage.js';
import { specimens } from './hits/specimens.js';

const win = new Window({ ...stage, name: 'window', width: 1000, height: 552, background: palette.night });
win.push(...specimens());

/** Adds a titled list, and returns the function that shows a chain of shapes in it. */
function list(title: string, y: number, color: string): (chain: readonly Shape[]) => void {
  const style = { x: 730, fontFamily, fontSize: 15, interactive: false };
  const names = new ShapeText({ ...style, name: title, y: y + 28, fill: palette.text });
  win.push(new ShapeText({ ...style, y, text: title, fontWeight: 600, fill: color }), names);
  return (chain) => {
    names.text = chain.map(({ name }, depth) => `${'    '.repeat(depth)}${name}`).join('\n') || 'empty';
    names.fill = chain.length > 0 ? palette.text : palette.muted;
  };
}

const showHover = list('mouseHover', 32, palette.sky);
const showHold = list('mouseLeftHold', 202, palette.amber);
const showClick = list('mouseLeftClick (latest)', 372, palette.teal);
for (const showList of [showHover, showHold, showClick]) showList([]);

await show(win);
let lit: Shape | undefined;
while (!win.closed) {
  await win.await();
  showHover(win.mouseHover);
  showHold(win.mouseLeftHold);
  // A click is reported for one poll only.
  if (win.mouseLeftClick.length > 0) showClick(win.mouseLeftClick);

  if (lit) lit.opacity = 1;
  lit = win.mouseHover.find((shape) => shape.kind === 'path');
  if (lit) lit.opacity = win.isLeftHeld(lit) ? 0.45 : 0.75;
}
