import {
  declareProperties,
  kinds,
  ShapeGroup,
  ShapePath,
  ShapeRect,
  type ShapeGroupOptions,
  type ShapeRectOptions,
} from 'nixie-ui';
import { expect, onTestFinished, test, vi } from 'vitest';

type NoteOptions = ShapeGroupOptions & { title?: string };

function warnings(): () => string[] {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  return () => warn.mock.calls.map(([message]) => message);
}

test('a declared property is checked, stored, reset and announced', () => {
  class Note extends ShapeGroup {
    declare title: string;
    shown: string[] = [];
    static {
      declareProperties(this, {
        title: { kind: kinds.text, default: 'Untitled', changed: (note) => note.shown.push(note.title) },
      });
    }
    constructor(options?: NoteOptions) {
      super();
      this.set(options);
    }
  }
  const note = new Note({ title: 'a', x: 3 });
  note.title = 'a';
  expect(() => note.set({ x: 9, title: 5 as never })).toThrow('title must be a string');
  expect(note.reset('title')).toMatchObject({ x: 3, shown: ['a', 'Untitled'] });
  expect(() => new Note({ titel: 'a' } as never)).toThrow('"titel"');
});

test('an option for a setter over a private field fails with the way that works', () => {
  class Note extends ShapeGroup {
    #title = '';
    constructor(options: NoteOptions, late: boolean) {
      super(late ? undefined : options);
      if (late) this.set(options);
    }
    get title() {
      return this.#title;
    }
    set title(title: string) {
      this.#title = title;
    }
  }
  expect(() => new Note({ title: 'a' }, false)).toThrow('call super(), and then this.set(options)');
  expect(new Note({ title: 'a' }, true).title).toBe('a');
});

test('an option that a field then overwrites is not lost in silence', async () => {
  class Lossy extends ShapeGroup {
    title = '';
  }
  class Careful extends ShapeGroup {
    title: string;
    constructor(options: NoteOptions) {
      super(options);
      this.title = options.title ?? '';
    }
  }
  const warned = warnings();
  for (const type of [Lossy, Lossy, Careful]) void new type({ title: 'a' } as NoteOptions);
  await Promise.resolve();
  expect(warned()).toEqual([expect.stringMatching(/^Lossy\.title .*this\.set\(options\)/)]);
});

test('a plain setter runs in a batch, and one that throws takes the batch back', () => {
  class Meter extends ShapeRect {
    get level() {
      return this.width / 100;
    }
    set level(level: number) {
      if (level > 1) throw new RangeError('level');
      this.set({ width: 100 * level, fill: 'lime' });
    }
    override get x() {
      return super.x;
    }
    override set x(x: number) {
      super.x = Math.round(x);
    }
  }
  const meter = new Meter({ level: 0.5, x: 1.4 } as ShapeRectOptions);
  expect(() => meter.set({ x: 7, height: 9, level: 2 })).toThrow('level');
  expect(meter).toMatchObject({ width: 50, fill: 'lime', x: 1, height: 0 });
});

test("a subclass's own field keeps its meaning when every shape gains a member of that name", () => {
  const warned = warnings();
  class Snake extends ShapePath {
    override id = 'head';
    constructor() {
      super({ matrix: 'of cells' as never });
      Object.assign(this, { length: 3, pivot: 'neck' });
    }
  }
  const [snake, pit] = [new Snake(), new ShapeGroup()];
  pit.push(snake.set({ id: 'tail' }));
  expect(snake).toMatchObject({ length: 3, pivot: 'neck' });
  expect(pit.find('tail')).toBe(snake);
  expect(warned()).toHaveLength(2);
  expect(() => Object.assign(new ShapePath(), { pivot: 'neck' })).toThrow('pivot must be a vector');
  expect(() => Object.assign(new ShapePath(), { length: 3 })).toThrow('"length"');
});
