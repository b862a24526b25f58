import { describe, expect, test } from 'vitest';
import { ShapeGroup, V, Viewport, type Shape, type Vector, type ViewportOptions } from '../../src/index.js';
import { headless, heard, square } from './support.js';

const [first, second] = [1, 2].map((pointerId) => ({ pointerType: 'touch', pointerId }) as const);
const near = (x: number, y: number) => ({ x: expect.closeTo(x), y: expect.closeTo(y) });

/** A viewport with the draggable squares `a` at (20, 20) and `b` at (220, 20). */
async function board(options?: ViewportOptions) {
  const view = new Viewport(options);
  const [a, b] = [square('a', 20, 20), square('b', 220, 20)].map((one) => one.set({ draggable: true }));
  view.push(a, b);
  return { view, a, b, ...(await headless(view)) };
}

/** Where the middle of a square is in the window. */
const middleOf = (shape: Shape): Vector => shape.toWindow(V(30, 30));

describe('fingers that come and go', () => {
  test.each([
    ['first', first, second],
    ['second', second, first],
  ])('the camera follows the finger that is left when the %s lifts', async (_, lifted, kept) => {
    const { win, app, view, a } = await board();
    const clicks = heard(win, 'click', 'tap');
    await app.pointerDown(V(50, 50), first);
    await app.pointerDown(V(150, 50), second);
    await app.hover(V(250, 50), second);
    expect(view.zoom).toBeCloseTo(2);
    const at = (finger: typeof first) => V(finger === first ? 50 : 250, 50);
    await app.pointerUp(at(lifted), lifted);
    const held = view.toLocal(at(kept));
    await app.hover(V(at(kept).x, 130), kept);
    await app.pointerUp(V(at(kept).x, 130), kept);
    expect(view.toWindow(held)).toEqual(near(at(kept).x, 130));
    expect([a.position, clicks]).toEqual([V(20, 20), []]);
  });

  test('two fingers move two draggables, and not the camera', async () => {
    const { win, app, view, a, b } = await board();
    const ends = heard(win, 'dragend');
    await app.pointerDown(V(50, 50), first);
    await app.pointerDown(V(250, 50), second);
    await app.hover(V(50, 100), first);
    await app.hover(V(300, 150), second);
    await app.pointerUp(V(50, 100), first);
    await app.hover(V(300, 200), second);
    await app.pointerUp(V(300, 200), second);
    expect([middleOf(a), middleOf(b), view.view.min, view.zoom]).toEqual([
      V(50, 100),
      V(300, 200),
      V(0, 0),
      1,
    ]);
    expect(ends).toMatchObject([a, b].map((dragged) => ({ dragged, owner: dragged, cancelled: false })));
  });

  test('two fingers on one draggable pinch the camera', async () => {
    const { app, view, a } = await board();
    await app.pointerDown(V(30, 50), first);
    await app.pointerDown(V(70, 50), second);
    await app.hover(V(110, 50), second);
    expect([view.zoom, a.position]).toEqual([2, V(20, 20)]);
  });

  test('a second finger on a held draggable moves it only once the first has gone', async () => {
    const card = square('card', 20, 20).set({ draggable: true });
    const { app } = await headless(card);
    await app.pointerDown(V(30, 50), first);
    await app.pointerDown(V(70, 50), second);
    await app.hover(V(70, 70), second);
    expect(card.position).toEqual(V(20, 20));
    await app.pointerUp(V(30, 50), first);
    await app.hover(V(100, 70), second);
    expect(card.position).toEqual(V(50, 20));
  });
});

describe('what the user holds stays under the pointer', () => {
  test.each([0, 30])('when the wheel moves the camera, after a drag of %i px', async (dragged) => {
    const { app, a } = await board({ wheel: 'pan' });
    const at = V(50 + dragged, 50);
    await app.pointerDown(a);
    await app.hover(at);
    await app.wheel(at, V(0, 100));
    expect([middleOf(a), a.y]).toEqual([at, 120]);
  });

  test('in every frame, when the program moves the camera or a parent', async () => {
    const { win, app, view, a } = await board();
    await app.pointerDown(a);
    await app.hover(V(100, 100));
    const shown: Vector[] = [];
    win.on('draw', () => shown.push(middleOf(a)));
    win.animate(view, { center: V(900, 400), zoom: 3, x: 20 }, { duration: 100 });
    await app.settle();
    expect(shown.length).toBeGreaterThan(5);
    expect(shown).toEqual(shown.map(() => near(100, 100)));
  });

  test('within what the program allows, in a listener or after a poll', async () => {
    const { app, view, a } = await board();
    a.on('drag', () => (a.y = Math.min(a.y, 60)));
    await app.pointerDown(a);
    await app.hover(V(100, 50));
    view.panBy(V(-10, -100));
    await app.frame();
    expect(a.position).toEqual(V(80, 60));
    a.x = 75;
    await app.settle();
    expect(a.x).toBe(75);
  });

  test("a program's own drag hears of it, with no motion", async () => {
    const { app, view } = await board({ wheel: 'pan' });
    const corners: [Vector, Vector][] = [];
    view.on('dragstart', (event) => event.consume());
    view.on('drag', ({ position, delta }) => corners.push([view.toLocal(position), delta]));
    await app.pointerDown(V(150, 150));
    await app.hover(V(200, 200));
    await app.wheel(V(200, 200), V(0, 100));
    expect([corners.at(0), corners.at(-1)]).toEqual([
      [V(200, 200), V(50, 50)],
      [V(200, 300), V(0, 0)],
    ]);
  });

  test('a click moves nothing, though the camera is under way', async () => {
    const { win, app, view, a } = await board();
    await app.pointerDown(a);
    view.panBy(V(20, 0));
    await app.frame();
    const clicks = heard(win, 'click');
    await app.pointerUp(V(50, 50));
    expect([a.x, clicks.length]).toEqual([20, 1]);
  });

  test('and a tween of it, or of the camera, lets go', async () => {
    const { win, app, view, a } = await board();
    const slowly = { duration: 60_000 };
    const [glide, flight] = [win.animate(a, { x: 300 }, slowly), win.animate(view, { zoom: 2 }, slowly)];
    await app.drag(V(150, 250), V(160, 250));
    await app.drag(a, V(100, 200));
    await app.settle(100);
    expect([await glide, await flight, middleOf(a)]).toEqual([false, false, near(100, 200)]);
  });
});

describe('the innermost taker owns a gesture', () => {
  test.each(['pointerdown', 'dragstart'] as const)(
    'a shape that consumes %s keeps the camera still',
    async (type) => {
      const { win, app, view, a } = await board();
      a.draggable = false;
      a.on(type, (event) => event.consume());
      const drags = heard(win, 'drag');
      await app.drag(a, V(150, 150));
      expect([view.view.min, drags.at(-1)?.owner]).toEqual([V(0, 0), a]);
    },
  );

  test('a wheel gesture keeps its chain and its owner until a pause or a move', async () => {
    const [outer, inner] = [
      new ShapeGroup({ name: 'outer', width: 400, height: 300 }),
      square('inner', 0, 100),
    ];
    outer.push(inner);
    const { app } = await headless(outer);
    const turns: string[] = [];
    outer.on('wheel', (event) => {
      turns.push(`${event.target.name} ${event.owner?.name}`);
      event.consume();
      inner.y = 0;
    });
    const turn = (x = 30) => app.wheel(V(x, 30), V(0, 10));
    await turn();
    await turn();
    await app.advance(500);
    await turn();
    await turn(50);
    expect(turns).toEqual(['outer undefined', 'outer outer', 'inner undefined', 'inner undefined']);
  });
});

describe('a viewport', () => {
  test('brings what Tab reaches into view, and stays still for a press or for what is in view', async () => {
    const { app, view, a, b } = await board({ zoom: 2 });
    a.set({ focusable: true });
    b.set({ focusable: true, y: -500 });
    await app.press('Tab');
    expect(view.view.min).toEqual(V(0, 0));
    await app.press('Tab');
    expect([b.toWindow(V(60, 0)), view.zoom]).toEqual([V(400 - 8, 8), 2]);
    a.position = view.toLocal(V(-60, 100));
    await app.click(V(10, 150));
    expect([a.focused, a.toWindow(V(0, 0))]).toEqual([true, V(-60, 100)]);
  });

  test("fits again at a new size, until the user's next move", async () => {
    const { win, app, view } = await board();
    view.fit({ min: V(0, 0), max: V(100, 10) });
    win.width = 200;
    expect(view.zoom).toBe(2);
    await app.click(V(5, 5));
    win.width = 300;
    expect([view.zoom, view.center]).toEqual([2, V(50, 5)]);
  });
});
