import { ShapeGroup, ShapeRect, V, Window } from 'nixie-ui';
import { openHeadless } from 'nixie-ui/testing';
import { Button, Column, Label, ScrollView, type ScrollViewOptions } from 'nixie-ui/widgets';
import { describe, expect, onTestFinished, test } from 'vitest';
import { boxOf, open } from '../support.js';

const TOUCH = { pointerType: 'touch' } as const;

/** A view of 200 by 100 onto a panel. */
function viewOf(width: number, height: number, options: ScrollViewOptions = {}): ScrollView {
  const content = new ShapeGroup({ width, height });
  return new ScrollView({ width: 200, height: 100, axes: 'both', content, ...options });
}

/** A view of 200 by 100 onto twenty buttons. */
function buttonsInView() {
  const buttons = Array.from({ length: 20 }, (_, i) => new Button({ label: `Button ${i}` }));
  const view = new ScrollView({ width: 200, height: 100, content: new Column({ children: buttons }) });
  return { view, buttons };
}

function nested() {
  const inner = viewOf(100, 150, { height: 60, width: null });
  const content = new Column({ children: [inner, new ShapeGroup({ width: 10, height: 400 })] });
  return { inner, outer: new ScrollView({ width: 200, height: 100, content }) };
}

describe('layout', () => {
  test('the offset stays in range, as the content changes too', async () => {
    const view = viewOf(500, 1000, { scrollY: 5000, scrollX: -3 });
    const { app } = await open(view);
    expect([view.scrollRange, view.scrollX, view.scrollY]).toEqual([V(300, 900), 0, 900]);
    const content = view.content as ShapeGroup;
    content.height = 300;
    await app.frame();
    content.height = 1000;
    expect([view.scrollY, boxOf(content).top]).toEqual([200, -200]);
  });

  test('text wraps to a vertical view, which is as high as that up to maxHeight', async () => {
    const label = new Label({ label: 'word '.repeat(12) });
    const view = new ScrollView({ width: 150, maxHeight: 120, content: label });
    await open(view);
    expect([label.width, view.height, view.scrollRange]).toEqual([150, label.height, V(0, 0)]);
    expect(view.focusable).toBe(false);
    label.label = 'word '.repeat(100);
    expect([view.height, view.scrollRange, view.focusable]).toEqual([120, V(0, label.height - 120), true]);
  });

  test('it gives way in a crowded box, and keeps its place while hidden', async () => {
    const view = viewOf(100, 1000, { height: null, scrollY: 300 });
    const { app } = await open(new Column({ height: 200, children: [new Button({ label: 'OK' }), view] }));
    expect([view.height, view.scrollY]).toEqual([168, 300]);
    view.visible = false;
    await app.frame();
    view.visible = true;
    expect(view.scrollY).toBe(300);
  });

  test('bad values throw and change nothing', () => {
    const view = viewOf(500, 500, { scrollY: 20 });
    const { content } = view;
    expect(() => (view.scrollY = NaN)).toThrow(/scrollY.*NaN/);
    expect(() => view.scrollBy(V(0, Infinity))).toThrow(/delta\.y.*Infinity/);
    expect(() => (view.axes = 'up' as never)).toThrow(/axes.*"up"/);
    expect(() => (view.content = 3 as never)).toThrow(/content.*3/);
    expect(() => (view.content = view)).toThrow();
    expect(() => view.reveal(new ShapeRect())).toThrow(/part of the content/);
    expect([view.scrollY, view.axes, view.content === content]).toEqual([20, 'both', true]);
  });
});

describe('the wheel', () => {
  test('scrolls both ways, and is left to the page with Ctrl, and if it begins at an end', async () => {
    const view = viewOf(500, 300);
    const { win, app } = await open(view);
    const offsets: unknown[] = [];
    view.on('scroll', ({ offset }) => offsets.push(offset));
    const turn = (x: number, y: number, modifiers = {}) => {
      win.inject({ type: 'wheel', position: V(50, 50), delta: V(x, y), modifiers });
      win.poll();
      return win.events.find(({ type }) => type === 'wheel')?.consumed;
    };
    const taken = [turn(0, -5), turn(10, 0.5), turn(0, 30, { shift: true }), turn(0, 9, { ctrl: true })];
    expect([...taken, turn(0, 999), turn(0, 1)]).toEqual([false, true, true, false, true, true]);
    await app.advance(500);
    expect(turn(0, 1)).toBe(false);
    expect(offsets).toEqual([V(10, 0.5), V(40, 0.5), V(40, 200)]);
  });

  test('stays with the view where a gesture began, and goes to an outer one after a pause', async () => {
    const { inner, outer } = nested();
    const { app } = await open(outer);
    await app.wheel(inner, V(0, 200));
    await app.wheel(inner, V(0, 20));
    expect([inner.scrollY, outer.scrollY]).toEqual([90, 0]);
    await app.advance(500);
    await app.wheel(inner, V(0, 20));
    expect([inner.scrollY, outer.scrollY]).toEqual([90, 20]);
  });
});

describe('the bars', () => {
  test('a thumb follows the pointer, outside the view too', async () => {
    const view = viewOf(400, 200);
    const { app } = await open(view);
    await app.click(V(194, 10));
    expect(view.scrollY).toBe(0);
    // The track is 82 long, and the thumb half of that.
    await app.drag(V(194, 10), V(300, 30.5));
    expect(view.scrollY).toBeCloseTo(50);
    await app.drag(V(10, 94), V(390, 200));
    await app.hover(V(10, 94));
    expect(view.scrollX).toBe(200);
  });

  test('a press on the track brings the thumb there, and a hovered thumb looks different', async () => {
    const view = viewOf(100, 1000);
    const { app } = await open(view);
    const atRest = await app.pixel(V(194, 15));
    await app.hover(V(194, 15));
    expect(await app.pixel(V(194, 15))).not.toEqual(atRest);
    await app.click(V(194, 50));
    expect(view.scrollY).toBeCloseTo(450);
  });
});

describe('a finger', () => {
  test('drags the content without pressing it, and what it throws glides to rest', async () => {
    const { view } = buttonsInView();
    const { app } = await open(view);
    let presses = 0;
    view.on('activate', () => presses++);
    await app.drag(V(50, 90), V(50, 10), TOUCH);
    await app.settle();
    expect([view.scrollY > 160, presses]).toEqual([true, 0]);
    await app.click(V(50, 50), TOUCH);
    expect(presses).toBe(1);
  });

  test('stops a glide, and presses nothing by that', async () => {
    const { view } = buttonsInView();
    const { app } = await open(view);
    let presses = 0;
    view.on('activate', () => presses++);
    await app.drag(V(50, 90), V(50, 10), TOUCH);
    await app.click(V(50, 50), TOUCH);
    const stoppedAt = view.scrollY;
    await app.settle();
    expect([view.scrollY, presses]).toEqual([stoppedAt, 0]);
  });

  test('that rests before it lifts throws nothing; a mouse does not drag', async () => {
    const view = viewOf(100, 1000);
    const { app } = await open(view);
    await app.pointerDown(V(50, 90), TOUCH);
    await app.hover(V(50, 30), TOUCH);
    await app.advance(300);
    await app.pointerUp(V(50, 30), TOUCH);
    await app.drag(V(50, 90), V(50, 10));
    await app.settle();
    expect(view.scrollY).toBe(60);
  });

  test('moves the outer view when the inner one is at its end', async () => {
    const { inner, outer } = nested();
    const { app } = await open(outer);
    inner.scrollY = 90;
    await app.drag(V(50, 50), V(50, 10), TOUCH);
    expect([inner.scrollY, outer.scrollY >= 40]).toEqual([90, true]);
  });
});

describe('the keyboard', () => {
  test('scrolls by line, by page and to the ends', async () => {
    const view = viewOf(500, 1000, { height: 80 });
    const { app } = await open(view);
    await app.press('Tab');
    const offsets = [];
    for (const key of ['Down', 'PageDown', 'Space', 'Shift+Space', 'Up', 'End', 'PageUp', 'Home', 'Right']) {
      await app.press(key);
      offsets.push(view.scrollY);
    }
    expect([offsets, view.scrollX]).toEqual([[40, 110, 180, 110, 70, 920, 850, 0, 0], 40]);
  });

  test('the focused shape is scrolled into view, and Space still presses it', async () => {
    const { view, buttons } = buttonsInView();
    const { app } = await open(view);
    for (let i = 0; i < 6; i++) await app.press('Tab');
    expect([buttons[4].focused, boxOf(buttons[4]).bottom]).toEqual([true, 100]);
    await app.press('Space');
    expect(view.scrollY).toBe(60);
    buttons[1].focus();
    expect(boxOf(buttons[1]).top).toBe(0);
  });

  test('a click on a half-hidden button leaves the view still', async () => {
    const { view, buttons } = buttonsInView();
    const { app } = await open(view);
    await app.click(V(50, 98));
    expect([buttons[3].focused, view.scrollY]).toEqual([true, 0]);
    buttons[19].focus();
    expect(view.scrollY).toBe(view.scrollRange.y);
  });
});

test('a disabled view ignores the user', async () => {
  const view = viewOf(100, 1000, { disabled: true });
  const { app } = await open(view);
  await app.wheel(view, V(0, 50));
  await app.drag(V(194, 10), V(194, 80));
  await app.drag(V(50, 90), V(50, 10), TOUCH);
  await app.press('Tab');
  await app.press('End');
  expect([view.scrollY, view.focused]).toEqual([0, false]);
});

test('a shape that is focused before the window opens is revealed at the final size', async () => {
  const { view, buttons } = buttonsInView();
  const win = new Window({ width: 200, height: 40 });
  onTestFinished(() => win.close());
  win.push(view.set({ height: '100%' }));
  buttons[10].focus();
  win.height = 200;
  await openHeadless(win);
  expect(boxOf(buttons[10]).bottom).toBe(200);
});
