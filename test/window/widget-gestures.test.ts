import { expect, test } from 'vitest';
import { ShapeGroup, V, Viewport } from '../../src/index.js';
import { Column, Dialog, Label, ScrollView, Slider, TextField } from '../../src/widgets/index.js';
import { changesOf, open } from '../widgets/support.js';
import { heard } from './support.js';

const TOUCH = { pointerType: 'touch' } as const;
const filler = (height: number) => new ShapeGroup({ width: 150, height });

/** A view of 224 by 200 with a slider that runs from x = 12 to 212, at y = 100 to 124. */
async function sliderInView() {
  const slider = new Slider({ width: 224 });
  const content = new Column({ children: [filler(100), slider, filler(1000)] });
  const view = new ScrollView({ width: 240, height: 200, content });
  const parts = await open(view);
  return { ...parts, view, slider, y: slider.toWindow(V(0, slider.height - 12)).y };
}

test('a swipe across a slider scrolls, and never changes its value', async () => {
  const { app, view, slider, y } = await sliderInView();
  const changes = changesOf(slider);
  await app.pointerDown(V(112, y), TOUCH);
  await app.hover(V(116, y - 80), TOUCH);
  await app.hover(V(200, y - 80), TOUCH);
  expect([view.scrollY, changes]).toEqual([80, []]);
});

test('a finger that taps a slider, or runs along it, moves it and not the view', async () => {
  const { app, view, slider, y } = await sliderInView();
  await app.click(V(112, y), TOUCH);
  expect(slider.value).toBe(50);
  await app.pointerDown(V(112, y), TOUCH);
  await app.hover(V(132, y), TOUCH);
  await app.pointerUp(V(172, y - 80), TOUCH);
  expect([slider.value, view.scrollY]).toEqual([80, 0]);
});

test('a slider with nothing around it takes a swipe in any direction', async () => {
  const slider = new Slider({ width: 224 });
  const { app } = await open(slider);
  await app.drag(V(12, slider.height - 12), V(72, 250), TOUCH);
  expect(slider.value).toBe(30);
});

test('an inner view that scrolls under the pointer gets none of the wheel gesture', async () => {
  const inner = new ScrollView({ height: 100, content: filler(1000) });
  const outer = new ScrollView({
    height: 200,
    content: new Column({ children: [filler(100), inner, filler(500)] }),
  });
  const { app } = await open(outer);
  for (let turn = 0; turn < 3; turn++) await app.wheel(V(50, 90), V(0, 30));
  expect([outer.scrollY, inner.scrollY]).toEqual([90, 0]);
});

test('in a viewport, a scroll bar and a wheel that reaches the end leave the camera still', async () => {
  const view = new ScrollView({ width: 200, height: 100, content: filler(200) });
  const camera = new Viewport();
  camera.push(view);
  const { app } = await open(camera);
  await app.drag(V(194, 10), V(194, 30));
  for (let turn = 0; turn < 3; turn++) await app.wheel(V(50, 50), V(0, 100));
  expect([view.scrollY, camera.view.min, camera.zoom]).toEqual([100, V(0, 0), 1]);
});

test('the wheel takes a view over from a tween', async () => {
  const view = new ScrollView({ height: 100, content: filler(5000) });
  const { win, app } = await open(view);
  const tween = win.animate(view, { scrollY: 4000 }, { duration: 60_000 });
  await app.wheel(view, V(0, 100));
  await app.settle(100);
  expect([await tween, view.scrollY]).toEqual([false, expect.closeTo(100, 0)]);
});

test('a text field cuts and pastes by the same events, and keeps them from the window', async () => {
  const field = new TextField({ label: 'Name', value: 'Ada' });
  const { win, app } = await open(field, new Label({ label: 'Other', y: 100 }));
  const events = heard(win, 'cut', 'paste');
  field.focus();
  field.selectAll();
  expect([await app.cut(), field.value]).toEqual([{ 'text/plain': 'Ada' }, '']);
  await app.paste();
  await app.press('Mod+V');
  field.on('paste', (event) => event.consume());
  await app.paste();
  expect([field.value, events]).toEqual(['AdaAda', []]);
});

test("a program's own close or detach event closes no dialog", async () => {
  const content = new Label({ label: 'Saved' });
  const dialog = new Dialog({ label: 'Note', content });
  const { win } = await open();
  void dialog.open(win);
  content.emit('close');
  dialog.emit('detach');
  expect(dialog.isOpen).toBe(true);
});
