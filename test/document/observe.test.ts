import {
  observe,
  P,
  registerShape,
  ShapeGroup,
  ShapePath,
  ShapeRect,
  V,
  Viewport,
  type Change,
  type Shape,
} from 'nixie-ui';
import { expect, onTestFinished, test } from 'vitest';
import { observing } from '../../src/properties/table.js';

function listen(shape: Shape): () => unknown[][] {
  const calls: (readonly Change[])[] = [];
  onTestFinished(observe(shape, (changes) => calls.push(changes)));
  return () =>
    calls
      .splice(0)
      .map((changes) =>
        changes.map((each) => ['name' in each ? each.name : each.type, each.oldValue, each.newValue]),
      );
}

test('an assignment is reported with both values, a batch at once, and no change not at all', () => {
  const [root, rect] = [new Viewport(), new ShapeRect({ x: 1 })];
  root.push(rect);
  const heard = listen(root);
  rect.fill = 'red';
  rect.fill = 'red';
  rect.set({ position: V(1, 5), width: 3 });
  expect(() => rect.set({ x: 9, y: NaN })).toThrow();
  new ShapeRect().x = 4;
  expect(heard()).toEqual([
    [['fill', null, 'red']],
    [
      ['y', 0, 5],
      ['width', 0, 3],
    ],
  ]);
});

test('insertions, removals and restackings come with their indexes', () => {
  const [root, inner, a, b] = [new ShapeGroup(), new ShapeGroup(), new ShapeRect(), new ShapeRect()];
  root.push(inner, a);
  const heard = listen(root);
  root.pushBottom(b);
  root.floatToTop(b);
  root.floatToTop(b);
  inner.push(a);
  root.lift(inner);
  a.x = 1;
  expect(heard()).toEqual([
    [['insert', null, 0]],
    [['restack', 0, 2]],
    [
      ['remove', 1, null],
      ['insert', null, 0],
    ],
    [['remove', 0, null]],
  ]);
});

test("a path's points, a clip and a registered setter are observed too", () => {
  class Tag extends ShapePath {
    #word = '';
    get word() {
      return this.#word;
    }
    set word(word: string) {
      this.#word = word;
    }
  }
  registerShape('tag', Tag, { properties: ['word'] });
  const clip = new ShapeRect();
  const tag = new Tag({ clip });
  const heard = listen(tag);
  tag.push(P(1, 2));
  tag.data = 'M0 0h1';
  clip.width = 4;
  tag.word = 'new';
  expect(heard().flat()).toEqual([
    ['points', [], [P(1, 2)]],
    ['data', '', 'M0 0h1'],
    ['points', [P(1, 2)], []],
    ['width', 0, 4],
    ['word', '', 'new'],
  ]);
});

test('what one listener changes reaches another in the order of the changes', () => {
  const rect = new ShapeRect();
  onTestFinished(observe(rect, () => (rect.x = Math.round(rect.x))));
  const heard = listen(rect);
  rect.x = 1.4;
  expect(heard().flat()).toEqual([
    ['x', 0, 1.4],
    ['x', 1.4, 1],
  ]);
});

test('with the last observer stopped, assignments take the direct way again', () => {
  const stop = observe(new ShapeRect(), () => {});
  expect(observing.around).not.toBeNull();
  stop();
  stop();
  expect(observing.around).toBeNull();
});
