import { ShapeEllipse, ShapeGroup, ShapeRect, V, Window, type Vector } from 'nixie-ui';
import { accents, palette } from '../palette.js';
import { scaleStageTo, show, stage } from '../stage.js';
import { caption, card, keyboardCard, tableCard } from './input/cards.js';

scaleStageTo(1000);
const win = new Window({ ...stage, name: 'window', background: palette.night });

// Listeners: tokens to drag, and a target that lights up under one.
const pad = card('Drag, scroll, pinch, press any button', 14, 14, 400, 282);
const target = new ShapeRect({ name: 'target', x: 250, y: 90, width: 110, height: 110, radius: 16 });
target.set({ thickness: 2, stroke: palette.muted, dash: [6, 6], fill: palette.panel });
pad.push(target, caption('drop here', 276, 136));
accents.slice(0, 3).forEach((fill, i) => {
  const token = new ShapeGroup({ name: `token ${i + 1}`, x: 70 + (i % 2) * 70, y: 90 + i * 55 });
  token.set({ draggable: true, cursor: 'grab' });
  token.push(new ShapeRect({ x: -26, y: -26, width: 52, height: 52, radius: 14, fill }));
  const resize = (by: number) =>
    (token.scaleX = token.scaleY = Math.min(3, Math.max(0.5, token.scaleX * by)));
  token.on('dragstart', () => pad.floatToTop(token));
  token.on('drag', ({ over }) => (target.fill = over.includes(target) ? palette.line : palette.panel));
  token.on('dragend', ({ over }) => {
    target.set({ fill: palette.panel, stroke: over.includes(target) ? fill : target.stroke });
  });
  token.on('wheel', (event) => {
    resize(Math.exp(-event.delta.y / 500));
    event.consume();
  });
  token.on('pinch', ({ scaleBy, rotateBy }) => {
    resize(scaleBy);
    token.rotation += rotateBy;
  });
  pad.push(token);
});

const [pointerCard, showPointer] = tableCard('win.mouse and win.touch', 428, 14, 300, 282);
const [keysCard, showKeys] = keyboardCard(14, 310, 400, 242);
const [textCard, showText] = tableCard('win.keyboard', 428, 310, 300, 242);
const [logCard, showLog] = tableCard('win.events', 742, 14, 252, 538);
const rings = new ShapeGroup({ interactive: false });
win.push(pad, pointerCard, keysCard, textCard, logCard, rings);
win.keyboard.shortcut('Mod+K');

const pair = ({ x, y }: Vector) => `${Math.round(x)}, ${Math.round(y)}`;
const log: [string, string][] = [];
let scrolled = V(0, 0);
let typed = '';

// Polling: everything else on the page.
await show(win);
const { mouse, keyboard, touch } = win;
while (!win.closed) {
  scrolled = V(scrolled.x + mouse.scroll.x, scrolled.y + mouse.scroll.y);
  typed = keyboard.triggered('Mod+K') ? '' : [...(typed + win.typed)].slice(-16).join('');
  showPointer([
    ['position', mouse.inside ? pair(mouse.position) : 'outside'],
    ['device', `${mouse.pointerType}, pressure ${mouse.pressure.toFixed(2)}`],
    ['hover', win.mouseHover.findLast(({ name }) => name)?.name],
    ['buttons', mouse.buttons.join(', ')],
    ['held for', mouse.pressed() && `${(mouse.heldFor() / 1000).toFixed(1)} s`],
    ['drag', mouse.drag && pair(mouse.drag.offset)],
    ['scrolled', pair(scrolled)],
    ['fingers', String(touch.fingers.length)],
    ['pinch', touch.pinch && `× ${touch.pinch.scale.toFixed(2)}`],
  ]);
  showKeys((key) => win.pressed(key));
  showText([
    ['focused', win.focused ? 'yes' : 'no: click here'],
    ['keys', keyboard.keys.join(' ')],
    [
      'modifiers',
      Object.entries(keyboard.modifiers)
        .flatMap(([name, down]) => (down ? name : []))
        .join(' '),
    ],
    ['typed', typed],
    ['composing', keyboard.composition],
    ['Mod+K', 'clears the text'],
  ]);

  for (const event of win.events) {
    const detail =
      'code' in event ? event.code : 'text' in event ? event.text : 'button' in event && event.button;
    const row: [string, string] = [event.type, detail || ''];
    if (event.type !== 'pointermove' && String(row) !== String(log[0])) log.unshift(row);
  }
  log.splice(20);
  showLog(log);

  rings.clear();
  for (const { position } of touch.fingers) {
    rings.push(new ShapeEllipse({ position, radiusX: 34, radiusY: 34, thickness: 3, stroke: palette.sky }));
  }
  await win.await(mouse.pressed() ? 100 : 0);
}
