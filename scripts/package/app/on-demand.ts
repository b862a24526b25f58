// Uses every part that a bundle fetches on demand: before it opens if the address ends in "#early", or else at a key.
import { includeExtras, Key, P, ShapeGroup, ShapePath, V, Window } from 'nixie-ui';

const INCLUDES = false;
if (INCLUDES) includeExtras();

const win = new Window({ width: 240, height: 120, renderer: 'canvas' });
const square = (x: number, y: number, side: number, fill: string) =>
  new ShapePath({ x, y, fill, data: `M0 0h${side}v${side}h-${side}z` });
const [clipped, masked, blurred, blended] = [10, 60, 110, 130].map((x) => square(x, 10, 40, 'teal'));
const curve = new ShapePath({ points: [P(20, 70), P(80, 90), P(140, 70)], open: true, thickness: 4 });
const dots = new ShapeGroup({ y: 105 });
// It is painted before the parts arrive, and they paint it in another way.
const teeth = Array.from({ length: 2000 }, (_, i) => P(170 + i / 7, 60 + 25 * Math.sin(i / 3)));
win.push(new ShapePath({ points: teeth, fill: 'crimson' }));
win.push(clipped, masked, blurred, blended, curve, dots);

function useParts(): void {
  clipped.set({ clip: square(0, 0, 20, 'black'), role: 'button', label: 'Clipped', focusable: true });
  masked.mask = square(10, 10, 20, '#0008');
  blurred.filter = 'blur(2px)';
  blended.set({ fill: 'orange', blendMode: 'multiply' });
  curve.set({ smooth: true, endArrow: 'triangle' });
  for (let i = 0; i < 1200; i++) dots.push(square(i % 240, Math.floor(i / 240) * 2, 1, 'navy'));
  if (blurred.filter !== 'blur(2px)' || !clipped.clip)
    throw new Error('A value that waits is not read back.');
}

// A frame that showed the clipped square whole would be wrong.
win.on('draw', () => {
  if (clipped.clip && clipped.contains(V(45, 45)).length > 0)
    throw new Error('A frame came before its clip.');
  if (clipped.clip && dots.contains(V(7.5, 105.5))[1] === dots.children[7]) win.title = 'Drawn';
});

if (location.hash === '#early') useParts();
await win.open();
if (location.hash === '#early' && win.title !== 'Drawn')
  throw new Error('open() did not wait for the parts.');
win.title ||= 'Open';

while (!win.closed) {
  await win.await();
  if (win.justPressed(Key.U)) useParts();
  if (win.justPressed(Key.R)) win.showRepaints = true;
  if (win.isLeftClicked(clipped)) clipped.label = 'Clicked';
}
