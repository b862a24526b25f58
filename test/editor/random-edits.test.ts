import {
  P,
  ShapeEllipse,
  ShapeGroup,
  ShapePath,
  ShapePolygon,
  ShapeText,
  V,
  type Shape,
  type Vector,
} from 'nixie-ui';
import { Connector } from 'nixie-ui/editor';
import { expect, test } from 'vitest';
import { add } from '../../src/editor/affine.js';
import { frameAround, pointOn } from '../../src/editor/frame.js';
import { Dice } from '../support/dice.js';
import { box, near, openEditor, textOf } from './support.js';

function randomShape(dice: Dice): Shape {
  const loose = () => {
    const made = new ShapeGroup();
    made.push(box(0, 0), box(30, 30));
    return made;
  };
  const shape = dice.pick<() => Shape>([
    () => box(0, 0, { thickness: 3, fill: 'red', radius: 5 }),
    () => new ShapeEllipse({ radiusX: 40, radiusY: 30 }),
    () => new ShapePolygon({ sides: 5, radius: 40 }),
    () => new ShapePath({ points: [P(0, 0), P(70, 10), P(20, 60)] }),
    () => new ShapePath({ data: 'M0 0C80 -30 90 80 0 50z', thickness: 2 }),
    () => new ShapeText({ text: 'Some words', width: 90, height: 50 }),
    () => new ShapeGroup({ width: 70, height: 50, background: 'gold' }),
    loose,
  ])();
  const pose = {
    rotation: dice.float(-3, 3),
    scaleX: dice.pick([1, -1.2]),
    skewX: dice.pick([0, 0.3]),
    pivot: V(dice.pick([0, 20]), 0),
  };
  return shape.set({ x: dice.float(-60, 60), y: dice.float(-40, 40), ...(dice.chance(0.6) && pose) });
}

test('in any resize the handle follows the pointer, and the opposite one stays where it was', async () => {
  const dice = new Dice(4);
  const parent = new ShapeGroup({ x: 300, y: 200 });
  const { editor, drag } = await openEditor([parent]);
  for (let round = 0; round < 80; round++) {
    parent.clear();
    parent.set({
      rotation: dice.pick([0, dice.float(-3, 3)]),
      scaleX: dice.pick([1, -1, 1.3]),
      skewY: dice.pick([0, 0.2]),
    });
    const shapes = dice.times(1, 3, () => randomShape(dice));
    parent.push(...shapes);
    editor.selection = shapes;
    const at = (place: Vector) => parent.toWindow(pointOn(frameAround(shapes), place));
    const place = dice.pick([V(0, 0), V(1, 0), V(1, 1), V(0, 1), V(1, 0.5), V(0.5, 0)]);
    const opposite = V(1 - place.x, 1 - place.y);
    const [start, anchor] = [at(place), at(opposite)];
    // Only one shape's own box turns over with it, so several are not dragged that far.
    const reach = shapes.length === 1 ? 90 : 14;
    const end = add(start, V(dice.pick([-1, 1]) * dice.float(5, reach), dice.float(-reach, reach)));
    await drag(start, end);
    expect(at(opposite), `round ${round}`).toEqual(near(anchor, 4));
    if (place.x !== 0.5 && place.y !== 0.5) expect(at(place), `round ${round}`).toEqual(near(end, 4));
  }
});

test.each([1, 2, 3])(
  'after random edits %d, undoing all gives the first document and redoing all the last',
  async (seed) => {
    const dice = new Dice(seed);
    const shapes = dice.times(6, 6, () =>
      randomShape(dice).set({ x: dice.float(100, 500), y: dice.float(100, 300) }),
    );
    const connectors = [0, 2].map(
      (i) => new Connector({ from: shapes[i], to: shapes[i + 1], route: 'elbow' }),
    );
    const { editor, view, app, drag } = await openEditor([...shapes, ...connectors], { snap: true });
    const first = textOf(view);
    const somewhere = () => V(dice.float(50, 550), dice.float(50, 350));
    const keys = [
      'Mod+G',
      'Mod+Shift+G',
      'Mod+D',
      'Delete',
      'Period',
      'Shift+H',
      'Alt+A',
      'Alt+Shift+V',
      'ArrowUp',
      'Alt+ArrowDown',
      'Mod+BracketLeft',
    ];
    for (let step = 0; step < 60; step++) {
      editor.selection = view.children.filter(() => dice.chance(0.3)).slice(0, 3);
      const { selection } = editor;
      const corner = selection.length > 0 ? pointOn(frameAround(selection), V(1, 1)) : somewhere();
      await dice.pick([
        () => app.press(dice.pick(keys)),
        () => app.press(dice.pick(keys)),
        () => drag(somewhere(), somewhere()),
        () => drag(corner, somewhere()),
        async () => (await app.cut(), await app.paste()),
      ])();
    }
    const last = textOf(view);
    expect(last).not.toBe(first);
    while (editor.history.undo());
    expect(textOf(view)).toBe(first);
    expect(view.children.every((shape, i) => shape === [...shapes, ...connectors][i])).toBe(true);
    while (editor.history.redo());
    expect(textOf(view)).toBe(last);
  },
);
