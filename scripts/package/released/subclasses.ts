// Written against the released commit. Never edit this to make it pass: users cannot.
import assert from 'node:assert/strict';
import {
  ShapeGroup,
  ShapePath,
  ShapeRaster,
  ShapeRect,
  ShapeText,
  V,
  Viewport,
  Window,
  type Accessible,
  type InputRoot,
  type Paint,
  type Settable,
  type Shape,
  type ShapeBase,
  type ShapeEvent,
  type ShapeGroupOptions,
  type ShapeRectOptions,
} from 'nixie-ui';
import { openHeadless } from 'nixie-ui/testing';
import { Button, Column, Slider, Widget, type WidgetOptions } from 'nixie-ui/widgets';

/** Overrides accessors. */
class Snapping extends ShapeRect {
  get x(): number {
    return super.x;
  }
  set x(x: number) {
    super.x = Math.round(x / 10) * 10;
  }

  get fill(): Paint | null {
    return super.fill;
  }
  set fill(fill: Paint | null) {
    super.fill = fill ?? 'gray';
  }
}

const snapping = new Snapping({ x: 14, width: 20, height: 20 });
assert.equal(snapping.x, 10);
assert.equal(snapping.set({ x: 27, fill: null }).x, 30);
assert.equal(snapping.fill, 'gray');

/** Overrides `set`. */
class Logging extends ShapeGroup {
  log?: string[];

  set(props: Settable<this>): this {
    this.log?.push(...Object.keys(props));
    return super.set(props);
  }
}

const logging = new Logging({ x: 1 });
logging.log = [];
logging.set({ y: 2, opacity: 0.5 });
assert.deepEqual([logging.log, logging.x, logging.y], [['y', 'opacity'], 1, 2]);

/** Has fields whose names the library may come to use. */
class Note extends ShapeGroup {
  id: string;
  userData = { likes: 0 };
  readonly #title = new ShapeText();

  constructor(id: string, { title = '', ...options }: ShapeGroupOptions & { title?: string } = {}) {
    super(options);
    this.id = id;
    this.push(this.#title);
    this.title = title;
  }

  get title(): string {
    return this.#title.text;
  }
  set title(title: string) {
    this.#title.text = title;
  }
}

class Brick extends ShapeRect {
  constructor(
    readonly id: number,
    public userData: string[],
    options?: ShapeRectOptions,
  ) {
    super(options);
  }
}

const note = new Note('n1', { x: 100, title: 'Milk' });
note.userData.likes++;
note.set({ title: 'Eggs' });
assert.deepEqual([note.id, note.userData, note.title], ['n1', { likes: 1 }, 'Eggs']);
const brick = new Brick(7, ['red'], { y: 100, width: 30, height: 30, fill: 'red' });
assert.deepEqual([brick.id, brick.userData], [7, ['red']]);

/** A widget with a plain setter, which takes its options through `set`. */
class Lamp extends Widget {
  readonly #bulb = new ShapeRect({ width: 20, height: 20 });
  #value = false;

  constructor(options?: WidgetOptions & { value?: boolean }) {
    super({ role: 'switch', focusable: true });
    this.push(this.#bulb);
    this.on('click', () => this.notifyChange((this.value = !this.value)));
    this.set(options);
  }

  get value(): boolean {
    return this.#value;
  }
  set value(value: boolean) {
    this.#value = value;
    this.setStates({ checked: value });
    this.refresh();
  }

  protected restyle(): void {
    this.#bulb.fill = this.#value ? 'yellow' : 'black';
  }

  protected measure() {
    return V(20, 20);
  }
}

class Shouting extends Button {
  get label(): string {
    return super.label;
  }
  set label(label: string) {
    super.label = label.toUpperCase();
  }
}

class Percent extends Slider {
  set(props?: Settable<this> | WidgetOptions): this {
    return super.set(props);
  }
}

/** Must list every kind of shape. */
function describe(shape: Shape): string {
  switch (shape.kind) {
    case 'group':
      return `(${shape.children.map(describe).join(' ')})`;
    case 'path':
      return `${shape.thickness}`;
    case 'text':
      return shape.text;
    case 'image':
    case 'raster':
      return `${shape.width}`;
  }
}
assert.equal(describe(note), '(Eggs)');

const win = new Window({ width: 400, height: 300 });
const lamp = new Lamp({ label: 'Power', value: true });
const button = new Shouting({ label: 'go' });
const percent = new Percent({ label: 'Share', value: 40 });
win.push(snapping, logging, note, brick, new Column({ x: 200, children: [lamp, button, percent] }));

const bases: [ShapeBase[], Accessible, InputRoot] = [
  [new ShapePath(), new ShapeRaster()],
  new Viewport(),
  win,
];
const heard: ShapeEvent[] = [];
win.on('change', (event) => heard.push(event));

const app = await openHeadless(bases[2] as Window);
assert.deepEqual(await app.pixel(brick), [255, 0, 0, 255]);
assert.equal(app.find({ label: 'GO' }), button);
await app.click(lamp);
assert.deepEqual([lamp.value, heard.length, percent.value], [false, 1, 40]);
win.animate(snapping, { x: 54 }, { duration: 0.1 });
await app.settle();
assert.equal(snapping.x, 50);
win.close();
