import {
  ShapeEllipse,
  ShapeGroup,
  ShapePath,
  ShapeRect,
  ShapeText,
  toImageData,
  V,
  Window,
  type Shape,
} from 'nixie-ui';
import { openHeadless } from 'nixie-ui/testing';
import { describe, expect, onTestFinished, test } from 'vitest';

const square = (side = 100, options = {}) =>
  new ShapeRect({ width: side, height: side, fill: 'red', ...options });
const disc = (options = {}) => new ShapeEllipse({ x: 50, y: 50, radiusX: 30, radiusY: 30, ...options });
const isHit = (shape: Shape, x: number, y: number) => shape.contains(V(x, y)).length > 0;

function group(...children: Shape[]): ShapeGroup {
  const made = new ShapeGroup();
  made.push(...children);
  return made;
}

async function open(...shapes: Shape[]) {
  const win = new Window({ width: 100, height: 100 });
  onTestFinished(() => win.close());
  win.push(...shapes);
  return { win, app: await openHeadless(win) };
}

describe('hits and bounds', () => {
  test('a clip limits both, by its inside alone, and is live', () => {
    const clip = disc({ thickness: 20 });
    const shape = square(100, { clip });
    const outer = group(shape);
    expect([isHit(outer, 50, 25), isHit(outer, 50, 15), isHit(outer, 25, 25)]).toEqual([true, false, false]);
    expect([shape.bounds, outer.bounds]).toEqual(Array(2).fill({ min: V(20, 20), max: V(80, 80) }));
    clip.y = 0;
    expect([isHit(outer, 50, 15), isHit(outer, 50, 50)]).toEqual([true, false]);
    expect(shape.boundsIn(outer)).toEqual({ min: V(20, 0), max: V(80, 30) });
    clip.visible = false;
    expect([isHit(outer, 50, 15), shape.bounds.max]).toEqual([false, V(0, 0)]);
  });

  test('a clip has its fill rule and its own clip, and a group is the union of its children', () => {
    const ring = new ShapePath({ data: 'M0 0h40v40H0zM10 10h20v20H10z', fillRule: 'evenodd' });
    const half = disc({ x: 70, clip: square(50) });
    const panel = new ShapeGroup({ width: 100, height: 100, clip: group(ring, half) });
    const hits = [V(5, 5), V(20, 20), V(75, 55), V(65, 55)].map(({ x, y }) => isHit(panel, x, y));
    expect(hits).toEqual([true, false, true, false]);
  });

  test('a search by outline leaves out what is clipped away', () => {
    const outer = group(square(100, { clip: disc() }));
    const found = (from: number, to: number, how: 'touch' | 'inside') =>
      outer.search({ min: V(from, from), max: V(to, to) }, how).length;
    expect([found(0, 25, 'touch'), found(0, 35, 'touch'), found(15, 85, 'inside')]).toEqual([0, 1, 1]);
  });

  test('a mask and a filter change neither', () => {
    const outer = group(square(100, { mask: disc(), filter: 'blur(9px)' }));
    expect([isHit(outer, 2, 2), isHit(outer, -2, 2)]).toEqual([true, false]);
    expect(outer.bounds).toEqual({ min: V(0, 0), max: V(100, 100) });
  });
});

describe('clips and masks', () => {
  test('have no parent, and may go into a group once nothing uses them', () => {
    const shared = disc();
    const [first, second] = [square(9, { clip: shared }), square(9, { mask: shared, clip: shared })];
    expect([shared.parent, shared.root, first.clip, second.mask]).toEqual([null, shared, shared, shared]);
    first.clip = null;
    expect(() => group(shared)).toThrow('while it is the clip or the mask of another');
    second.reset('clip', 'mask');
    expect(group(shared).children).toEqual([shared]);
    expect(() => (first.mask = shared)).toThrow('mask must be a shape without a parent');
  });

  test('cannot contain their user, however that comes about', () => {
    const [user, inner] = [square(), square()];
    const around = group(user);
    const mask = group(inner);
    const refused = 'cannot contain a shape that uses it';
    expect(() => (around.clip = around)).toThrow(refused);
    expect(() => (user.mask = around)).toThrow(refused);
    user.mask = mask;
    expect(() => mask.push(user)).toThrow(refused);
    expect(() => mask.push(around)).toThrow(refused);
    expect(() => inner.set({ x: 5, clip: around })).toThrow(refused);
    expect([inner.x, inner.clip, user.parent, around.clip]).toEqual([0, null, around, null]);
  });

  test('nest 16 deep, from either end', () => {
    const outermost = square();
    let innermost: Shape = outermost;
    for (let i = 0; i < 16; i++) innermost = innermost.mask = square();
    expect(() => (innermost.clip = square())).toThrow(
      '17 clips and masks in one another is over the limit of 16',
    );
    expect(() => square(9, { mask: outermost })).toThrow('over the limit of 16');
  });

  test('cannot multiply without bound by being shared', () => {
    const tenUsers = (mask: Shape) => group(...Array.from({ length: 10 }, () => square(9, { mask })));
    const thousandfold = tenUsers(tenUsers(tenUsers(square())));
    expect(() => tenUsers(tenUsers(thousandfold))).toThrow(
      'nested uses of clips and masks is over the limit',
    );
  });
});

test.each([
  ['clip', new ShapeText()],
  ['clip', 'circle(50%)'],
  ['mask', {}],
  ['maskMode', 'luminosity'],
  ['blendMode', 'source-over'],
  ['isolate', 1],
  ...[
    4,
    'blur(4)',
    'blur(-1px)',
    'blur(1px 2px)',
    'blur(1em)',
    'blur(1e999px)',
    'blur(2px',
    'blur(2px), sepia()',
    'none blur(2px)',
    'url(#glow)',
    'constructor(1)',
    'hue-rotate(45)',
    'drop-shadow(4px)',
    'drop-shadow(1px 1px -1px)',
    'drop-shadow(1px red 1px)',
    'drop-shadow(1px 1px nocolor)',
    'drop-shadow(red 1px 1px blue)',
    'sepia(1)'.repeat(17),
    '('.repeat(1e6),
  ].map((filter) => ['filter', filter]),
] as [string, unknown][])('a bad %s is refused (%#)', (name, value) => {
  expect(() => square(9, { [name]: value })).toThrow(new RegExp(`^${name}`));
});

test.each([
  '',
  'none',
  ' BLUR( .5PX )sepia()\n',
  'drop-shadow(rgb(0 0 0 / 50%) 0 +1e1px)',
  'hue-rotate(-.5turn) invert(200%)',
])('the filter %j is kept as it was written', (filter) => expect(square(9, { filter }).filter).toBe(filter));

test('filter lists tween function by function', async () => {
  const shape = square(9, { filter: 'blur(2px)' });
  const { win, app } = await open(shape);
  const filter = 'blur(6px) brightness(300%) drop-shadow(4px 8px red)';
  win.animate(shape, { filter }, { duration: 1000, easing: 'linear' });
  await app.advance(500);
  const rounded = shape.filter?.replace(/[\d.]+/g, (number) => String(+(+number).toFixed(1)));
  expect(rounded).toBe('blur(4px) brightness(2) drop-shadow(2px 4px 0px rgba(255,0,0,0.5))');
  await app.settle(500);
  expect(shape.filter).toBe(filter);
});

test('a headless window draws them all, and exports cover what is painted', async () => {
  const shape = square(100, { clip: disc(), mask: square(60, { fill: '#0008' }), filter: 'invert(1)' });
  const { win } = await open(square(100, { fill: 'yellow' }), shape.set({ blendMode: 'multiply' }));
  const { data } = toImageData(win);
  const at = (x: number, y: number) => [...data.subarray(4 * (100 * y + x)).subarray(0, 3)];
  expect([at(50, 50), at(22, 22), at(70, 50)]).toEqual([
    [expect.closeTo(119, -0.5), 255, 0],
    [255, 255, 0],
    [255, 255, 0],
  ]);
  expect(toImageData(shape).width).toBe(40);
  expect(toImageData(group(square(10, { filter: 'drop-shadow(20px 0 2px)' })))).toMatchObject({
    width: 36,
    height: 22,
  });
});

test("a window's filter is still the method that filters input, and can be assigned a list", async () => {
  const { win, app } = await open();
  const seen: string[] = [];
  const asGroup: ShapeGroup = win;
  asGroup.filter = 'invert(1)';
  win.filter((record) => (seen.push(record.type), record));
  await app.press('a');
  expect(seen).toContain('keydown');
  expect([...toImageData(win).data.subarray(0, 4)]).toEqual([0, 0, 0, 255]);
});
