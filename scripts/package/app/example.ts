import { Window, ShapeGroup, ShapePath, P, LineCap, Key } from 'nixie-ui';

const win = new Window({ parent: document.body, width: 320, height: 200, title: 'Hello' });
const badge = new ShapeGroup({ x: 20, y: 20, width: 80, height: 80 });
const tick = new ShapePath({ thickness: 8, open: true });
tick.push(
  P(12, 44, 'teal', LineCap.Round),
  P(32, 64, 'teal', LineCap.Round),
  P(68, 16, 'lime', LineCap.Round),
);
badge.push(tick);
win.push(badge);
await win.open();

while (!win.closed) {
  await win.await();
  tick.y = win.isLeftHeld(badge) ? 2 : 0;
  if (win.isLeftClicked(badge)) tick.thickness = tick.thickness === 8 ? 14 : 8;
  if (win.justPressed(Key.Escape)) win.close();
}
