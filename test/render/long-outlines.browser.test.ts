import { P, RadialGradient, ShapePath, ShapeRect, V, type PathStyleOptions, type Window } from 'nixie-ui';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Dice } from '../support/dice.js';
import {
  drawn,
  expectFresh,
  expectSameUpToEdges,
  openWindow,
  painters,
  pixelAt,
  pixelsOf,
} from '../support/scene.js';
import { countCanvasCalls, group } from './support.js';

const SIZE = { width: 420, height: 200 };

/** The corners of a ragged ring. */
function coast(dice: Dice, x: number, y: number, radius: number, count: number): [number, number][] {
  return Array.from({ length: count }, (_, i) => {
    const [angle, reach] = [(2 * Math.PI * i) / count, radius + dice.float(-6, 6)];
    return [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
  });
}

/** Coasts that cross the window or go all around it, and islands and open curves in and around it. */
function map(dice: Dice): string {
  const ring = (x: number, y: number, radius: number, count: number) =>
    `M${coast(dice, x, y, radius, count).join(' ')}Z`;
  const anywhere = () => [dice.float(-300, 700), dice.float(-300, 500)] as const;
  const step = () => [dice.float(-30, 30), dice.float(-30, 30)];
  return [
    ring(200, 100, 900, 300),
    ring(200, -500, 620, 400),
    ...dice.times(400, 400, () => ring(...anywhere(), 16, 7)),
    ...dice.times(8, 8, () => `M${anywhere()}c${dice.times(60, 60, step).join(' ')}`),
  ].join('');
}

/** A grid of small closed squares, 20 pixels apart, all in the window. */
function squares(count: number): string {
  return Array.from(
    { length: count },
    (_, i) => `M${8 + (i % 20) * 20} ${8 + Math.floor(i / 20) * 20}h8v8h-8z`,
  ).join('');
}

/** Tries pixels amid one colour. Between dense lines, one that is merely not blank may have its middle in a gap. */
function expectHitWherePainted(win: Window, path: ShapePath, expected: ImageData, dice: Dice): void {
  for (let i = 0; i < 200; i++) {
    const [x, y] = [dice.int(1, SIZE.width - 2), dice.int(1, SIZE.height - 2)];
    const around = [-1, 0, 1].flatMap((dx) => [-1, 0, 1].map((dy) => pixelAt(expected, x + dx, y + dy)));
    if (new Set(around.map(String)).size > 1) continue;
    const isPainted = around[0].some((level) => level < 255);
    expect(win.contains(V(x + 0.5, y + 0.5)).includes(path), `at ${x}, ${y}`).toBe(isPainted);
  }
}

const looks: PathStyleOptions[] = [
  { fill: 'teal' },
  { fill: 'teal', fillRule: 'evenodd' },
  { stroke: 'navy', thickness: 4, lineJoin: 'round', lineCap: 'round' },
  { stroke: '#00f8', thickness: 5, miterLimit: 4, fill: 'gold', fillRule: 'evenodd' },
  { stroke: 'navy', thickness: 4, lineJoin: 'bevel', lineCap: 'square' },
];

describe.each(painters)('on the %s painter', (renderer) => {
  test.each(looks)('a map in one path is drawn, hit and repainted as Canvas 2D has it: %j', async (look) => {
    const dice = new Dice(looks.indexOf(look));
    const data = map(dice);
    const pose = { rotation: dice.float(-0.3, 0.3), scaleX: 1.3, scaleY: 1.3 };
    const path = new ShapePath({ ...look, ...pose, data });
    const cursor = new ShapeRect({ width: 9, height: 9, visible: false });
    const win = await openWindow({ ...SIZE, renderer }, path, cursor);

    const outline = new Path2D(data);
    const { fill, fillRule, stroke, thickness, lineCap = 'butt', lineJoin = 'miter', miterLimit = 10 } = look;
    const expected = drawn(SIZE, (context) => {
      context.rotate(pose.rotation);
      context.scale(pose.scaleX, pose.scaleY);
      Object.assign(context, { fillStyle: fill, strokeStyle: stroke, lineWidth: thickness });
      Object.assign(context, { lineCap, lineJoin, miterLimit });
      if (fill) context.fill(outline, fillRule);
      if (stroke) context.stroke(outline);
    });
    expectSameUpToEdges(pixelsOf(win), expected);

    expectHitWherePainted(win, path, expected, dice);

    for (let i = 0; i < 6; i++) {
      cursor.set({ visible: true, x: dice.float(0, SIZE.width), y: dice.float(0, SIZE.height) });
      win.poll();
    }
    await expectFresh(win);
  });

  test.each([0, 1, 2, 3])(
    'a long outline of any look is repainted in part as a fresh window has it (seed %i)',
    async (seed) => {
      const dice = new Dice(seed);
      const ring = () => `M${coast(dice, dice.float(0, 200), 60, dice.pick([50, 150]), 300).join(' ')}Z`;
      const path = new ShapePath({
        data: dice.times(1, 3, ring).join(''),
        fill: dice.pick([null, '#0a78', new RadialGradient({ radius: 150, stops: ['gold', 'teal'] })]),
        thickness: dice.pick([0, 0.6, 3]),
        lineJoin: 'bevel',
        dash: dice.pick([[], [], [7, 3]]),
        strokeAlign: dice.pick(['center', 'center', 'inside'] as const),
        strokeScales: dice.chance(0.7),
        shadow: dice.pick([null, null, { blur: 8 }]),
        opacity: dice.pick([1, 0.6]),
        rotation: dice.pick([0, 0.4]),
      });
      const cursor = new ShapeRect({ width: 9, height: 9 });
      const holder = group({}, path, cursor);
      const win = await openWindow({ ...SIZE, renderer }, holder);
      for (let i = 0; i < 6; i++) {
        dice.pick([holder, cursor]).position = V(dice.int(0, 250), dice.int(0, 120));
        win.poll();
      }
      await expectFresh(win);
    },
  );

  test.each(['navy', '#0088'])(
    'a long chart is filled, and stroked in %s, as Canvas 2D has it',
    async (stroke) => {
      const points = Array.from({ length: 3000 }, (_, i) => P(i / 3 - 300, 100 + 70 * Math.sin(i / 90)));
      const chart = new ShapePath({ points, open: true, fill: 'gold', stroke, thickness: 5 });
      const cursor = new ShapeRect({ width: 2, height: 200, visible: false });
      const win = await openWindow({ ...SIZE, renderer }, chart, cursor);
      const expected = drawn(SIZE, (context) => {
        Object.assign(context, { fillStyle: 'gold', strokeStyle: stroke, lineWidth: 5 });
        for (const { x, y } of points) context.lineTo(x, y);
        context.fill();
        context.stroke();
      });
      expectSameUpToEdges(pixelsOf(win), expected);
      cursor.set({ visible: true, x: 209 });
      await expectFresh(win);
    },
  );

  test.each([2, 5])(
    'a long line that does not scale is drawn and hit under a stretch of %d',
    async (scaleX) => {
      const points = Array.from({ length: 400 }, (_, i) => P(i * 6 - 300, i % 2 ? 30 : 70));
      const line = new ShapePath({
        points,
        open: true,
        thickness: 4,
        strokeScales: false,
        scaleX,
        scaleY: 2,
      });
      const win = await openWindow({ ...SIZE, renderer }, line);
      const expected = drawn(SIZE, (context) => {
        for (const { x, y } of points) context.lineTo(x * scaleX, y * 2);
        Object.assign(context, { lineWidth: 4 }).stroke();
      });
      expectSameUpToEdges(pixelsOf(win), expected);
      expectHitWherePainted(win, line, expected, new Dice(scaleX));
    },
  );

  test.each(['miter', 'round'] as const)(
    'each of hundreds of subpaths closes with a %s join',
    async (lineJoin) => {
      const data = squares(400);
      const size = { width: 410, height: 410 };
      const win = await openWindow({ ...size, renderer }, new ShapePath({ data, thickness: 8, lineJoin }));
      const expected = drawn(size, (context) =>
        Object.assign(context, { lineWidth: 8, lineJoin }).stroke(new Path2D(data)),
      );
      expectSameUpToEdges(pixelsOf(win), expected);
    },
  );
});

describe.each(painters)('on the %s painter, a dashed grid in one path', (renderer) => {
  /** Upright, level and slanted lines, each way, that run far past the window. */
  const data = Array.from({ length: 40 }, (_, i) => {
    const [at, way] = [i * 47.3 - 700, i % 2 ? 1 : -1];
    return `M${at} ${-1500 * way}v${3000 * way}M${-1500 * way} ${at}h${3000 * way}M${at - 900} -1300l2000 2900`;
  }).join('');

  test.each([
    { dash: [11, 6] },
    { dash: [9, 4, 5], dashOffset: 7 },
    { dash: [0, 9], lineCap: 'round' as const },
  ])('has its dashes where Canvas 2D has them: %j', async (look) => {
    const grid = new ShapePath({ ...look, data, thickness: 4 });
    const win = await openWindow({ ...SIZE, renderer }, grid);
    const expected = drawn(SIZE, (context) => {
      context.setLineDash(look.dash);
      Object.assign(context, { lineWidth: 4, lineDashOffset: grid.dashOffset, lineCap: grid.lineCap });
      context.stroke(new Path2D(data));
    });
    expectSameUpToEdges(pixelsOf(win), expected);
    expectHitWherePainted(win, grid, expected, new Dice(1));
  });
});

describe('the canvas painter', () => {
  const renderer = 'canvas';

  test('strokes of a dashed grid only the lines that cross a tile, and only that far', async () => {
    const data = Array.from({ length: 200 }, (_, i) => `M${i * 50 - 5000} -5000v10000`).join('');
    const lineTo = vi.spyOn(CanvasRenderingContext2D.prototype, 'lineTo');
    onTestFinished(() => lineTo.mockRestore());
    await openWindow(
      { width: 300, height: 200, renderer },
      new ShapePath({ data, thickness: 1, dash: [4, 4] }),
    );
    expect(lineTo.mock.calls.length).toBe(7);
    expect(Math.max(...lineTo.mock.calls.map(([, y]) => y))).toBeLessThan(2048);
  });

  test.each([0, 2])(
    'traces little of a long coast for a small change, at a thickness of %d',
    async (thickness) => {
      const points = coast(new Dice(1), 200, -2900, 3000, 20_000).map(([x, y]) => P(x, y));
      const cursor = new ShapeRect({ x: 200, y: 95, width: 9, height: 9 });
      const win = await openWindow({ ...SIZE, renderer }, new ShapePath({ points, thickness }), cursor);
      const lines = countCanvasCalls('lineTo');
      cursor.x++;
      win.poll();
      expect(lines()).toSatisfy((count: number) => count > 0 && count < points.length / 20);
    },
  );

  test('traces each line of a hatching once, and not for every cell that it crosses', async () => {
    const data = Array.from({ length: 400 }, (_, i) => `M${i - 250} -50l400 400`).join('');
    const lines = countCanvasCalls('lineTo');
    await openWindow({ width: 300, height: 300, renderer }, new ShapePath({ data, thickness: 0.5 }));
    expect(lines()).toBe(400);
  });

  test('strokes hundreds of closed subpaths as lines, without closing any', async () => {
    const [lines, closings] = [countCanvasCalls('lineTo'), countCanvasCalls('closePath')];
    await openWindow(
      { width: 380, height: 380, renderer },
      new ShapePath({ data: squares(400), thickness: 2, scaleX: 0.5, scaleY: 0.5 }),
    );
    expect(closings()).toBe(0);
    expect(lines()).toBeLessThanOrEqual(400 * 5);
  });
});
