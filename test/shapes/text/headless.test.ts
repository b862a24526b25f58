import {
  clone,
  fromJSON,
  LinearGradient,
  ShapeText,
  toImageData,
  toJSON,
  V,
  Window,
  type Shape,
} from 'nixie-ui';
import { openHeadless } from 'nixie-ui/testing';
import { expect, onTestFinished, test } from 'vitest';

async function opened(...shapes: Shape[]) {
  const win = new Window({ width: 200, height: 100 });
  onTestFinished(() => win.close());
  win.push(...shapes);
  return { win, app: await openHeadless(win, { pixels: true }) };
}

test('rich text is drawn in a headless window, and is the same when saved or cloned', async () => {
  const fill = new LinearGradient({ to: V(100, 0), stops: ['red', 'blue'] });
  const text = new ShapeText({
    spans: [
      { text: '  ', underline: true, fontSize: 60, fill: 'lime' },
      { text: 'two', fill },
    ],
    path: 'M0 50H100q50 0 50 40',
    letterSpacing: 10,
    thickness: 1,
    shadow: { color: 'blue', offset: V(0, 20) },
  });
  const { win } = await opened(text);
  const colorAt = (y: number) => [...win.canvas.getContext('2d')!.getImageData(5, y, 1, 1).data];
  expect([colorAt(57), colorAt(77)]).toEqual([
    [0, 255, 0, 255],
    [0, 0, 255, 255],
  ]);
  const { data } = toImageData(text);
  for (const copy of [clone(text), fromJSON(JSON.stringify(toJSON(text)))]) {
    expect(toImageData(copy).data.join()).toBe(data.join());
  }
});

test('spans, spacing and the place on a path can be tweened', async () => {
  const spansOf = (fontSize: number, fill: string) => [{ text: 'a' }, { text: 'b', fontSize, fill }];
  const text = new ShapeText({ spans: spansOf(10, 'black'), path: 'M0 50H200' });
  const { win, app } = await opened(text);
  const to = { spans: spansOf(30, 'rgb(200 0 0)'), letterSpacing: 4, pathOffset: 100 };
  void win.animate(text, to, { duration: 1000, easing: 'linear' });
  await app.advance(500);
  expect(text.spans?.[1].fontSize).toBeCloseTo(10 + text.pathOffset / 5);
  expect(text.letterSpacing).toBeCloseTo(2, 0);
  await app.advance(600);
  expect(text).toMatchObject(to);
});

test('a subclass that has a field named as a new property keeps it', () => {
  class Link extends ShapeText {
    constructor() {
      super({ text: 'Home' });
      Object.assign(this, { baseline: 'alphabetic' });
      Object.defineProperty(this, 'height', { value: 3 });
    }
  }
  expect([new Link().baseline, new Link().bounds.max.y]).toEqual(['alphabetic', 20]);
});
