import { ShapeGroup, toJSON, V, Window, type Shape } from 'nixie-ui';
import { History } from 'nixie-ui/editor';
import { openHeadless } from 'nixie-ui/testing';
import { beforeAll, describe, expect, test } from 'vitest';
import { Dice } from '../support/dice.js';
import { RandomScene } from '../support/random-scene.js';
import { box, openEditor } from './support.js';

/** Without what is no assignment, and so no part of a history: the pixels of rasters, and cameras. */
const stateOf = (shape: Shape) =>
  JSON.stringify(toJSON(shape).root, (key, value) =>
    ['pixels', '$image', 'zoom', 'center'].includes(key) ? undefined : value,
  );

// Brings the canvases that rasters are saved from.
beforeAll(async () => {
  const win = new Window();
  await openHeadless(win);
  win.close();
});

test.each([1, 2, 3, 4])(
  'after random changes %d, undoing all gives the first scene and redoing all the last',
  (seed) => {
    const root = new ShapeGroup();
    const scene = new RandomScene(root, seed, 12);
    const history = new History(root, { limit: 1000 });
    const first = stateOf(root);
    const dice = new Dice(seed);
    for (let step = 0; step < 60; step++) history.transact(() => dice.times(1, 3, () => scene.change()));
    const last = stateOf(root);
    while (history.undo());
    expect(stateOf(root)).toBe(first);
    while (history.redo());
    expect(stateOf(root)).toBe(last);
  },
);

test('shapes that pass through a group outside the scene come back, and go there again', () => {
  const [root, outside, a] = [new ShapeGroup(), new ShapeGroup(), box(0, 0)];
  root.push(a);
  const history = new History(root);
  history.transact(() => {
    root.lift(a);
    outside.push(a.set({ x: 5 }));
    root.push(outside);
  });
  history.undo();
  expect([root.children[0] === a, a.x]).toEqual([true, 0]);
  history.redo();
  expect([a.parent === outside, outside.parent === root, a.x]).toEqual([true, true, 5]);
});

test('a transaction that throws is rolled back, and keeps the steps that could be redone', () => {
  const a = box(0, 0);
  const history = new History(a);
  history.transact(() => (a.x = 1));
  history.undo();
  const failing = () => {
    a.y = 2;
    history.transact(() => (a.fill = 'red'));
    a.width = -1;
  };
  expect(() => history.transact(failing)).toThrow('width');
  expect([a.y, a.fill, history.canUndo, history.canRedo]).toEqual([0, null, false, true]);
});

test('one run of the program is one step, and the oldest steps go', async () => {
  const a = box(0, 0);
  const history = new History(a, { limit: 3 });
  for (let i = 1; i <= 5; i++) {
    a.x = i;
    a.y = i;
    await Promise.resolve();
  }
  history.ignore(() => (a.fill = 'red'));
  while (history.undo());
  expect([a.position, a.fill]).toEqual([V(2, 2), 'red']);
});

test('the drag of a draggable is one step, with no editor at work', async () => {
  const a = box(50, 50, { draggable: true });
  const { editor, view, drag } = await openEditor([a]);
  editor.dispose();
  const history = new History(view);
  await drag(V(60, 60), V(200, 200));
  await drag(V(200, 200), V(300, 200));
  history.undo();
  expect(a.position).toEqual(V(190, 190));
});

describe('what a layout derives', () => {
  /** A note that has yet to be laid out, whose part is to be half as wide. */
  function noteInHistory() {
    const [root, note, part] = [new ShapeGroup(), new ShapeGroup({ width: 100, height: 50 }), box(0, 0)];
    note.on('layout', () => (part.width = (note.width ?? 0) / 2));
    note.push(part);
    root.push(note);
    const history = new History(root);
    /** Runs the layout, as a later frame would. */
    const later = async () => {
      await Promise.resolve();
      const width = part.bounds.max.x;
      await Promise.resolve();
      return { width, canUndo: history.canUndo, canRedo: history.canRedo };
    };
    return { note, history, later };
  }

  test.each(['a transaction', 'an assignment'])(
    'from %s is part of its step, and does not end redo',
    async (how) => {
      const { note, history, later } = noteInHistory();
      if (how === 'a transaction') history.transact(() => (note.width = 200));
      else note.width = 200;
      expect(await later()).toEqual({ width: 100, canUndo: true, canRedo: false });
      history.undo();
      expect(await later()).toEqual({ width: 50, canUndo: false, canRedo: true });
      history.redo();
      expect(await later()).toEqual({ width: 100, canUndo: true, canRedo: false });
    },
  );

  test('from the first state, or from what is ignored, rolled back or cleared, is no step', async () => {
    const { note, history, later } = noteInHistory();
    const noSteps = { canUndo: false, canRedo: false };
    expect(await later()).toEqual({ width: 50, ...noSteps });
    history.ignore(() => (note.width = 40));
    expect(await later()).toEqual({ width: 20, ...noSteps });
    const transaction = history.begin();
    note.width = 300;
    transaction.rollBack();
    expect(await later()).toEqual({ width: 20, ...noSteps });
    note.width = 80;
    history.clear();
    expect(await later()).toEqual({ width: 40, ...noSteps });
  });
});

test('an editor that is turned on by a click does not take it for the end of an earlier press', async () => {
  const shape = box(0, 0);
  const { win, editor, click } = await openEditor([shape]);
  await click(V(300, 300));
  editor.enabled = false;
  win.on('pointerup', () => Object.assign(editor, { enabled: true, selection: [shape] }));
  await click(V(300, 300));
  expect(editor.selection).toEqual([shape]);
});
