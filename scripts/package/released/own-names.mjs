// Written against the released commit, where all these names were free. A program's own use of them changes nothing.
import assert from 'node:assert/strict';
import { ShapeEllipse, ShapeGroup, ShapeText, toImageData, V, Window } from 'nixie-ui';
import { openHeadless } from 'nixie-ui/testing';

const NAMES =
  `id userData pivot skewX skewY matrix boundsIn clip mask maskMode blendMode filter reset pixelSnap
  isolate find findAll strokeScales strokeAlign startArrow endArrow smooth length pointAt startAngle endAngle
  innerRadius spans letterSpacing strikethrough verticalAlign path baseline a e t _a _e _t`.split(/\s+/);
const OWN = { owner: 'the program' };

/** Gives a class an instance field of each name, as `name = OWN` in its body would. */
const withFields = (Base) =>
  class extends Base {
    constructor(options) {
      super(options);
      for (const name of NAMES) {
        Object.defineProperty(this, name, {
          value: OWN,
          writable: true,
          enumerable: true,
          configurable: true,
        });
      }
    }
  };

async function use([Group, Ellipse, Text]) {
  const group = new Group({ x: 10, y: 10 });
  const disc = new Ellipse({ x: 30, y: 30, radiusX: 20, radiusY: 20, fill: 'teal', stroke: 'navy' });
  const text = new Text({ y: 60, text: 'Label' });
  group.push(disc, text);
  const win = new Window({ width: 120, height: 120 });
  win.push(group);
  const app = await openHeadless(win);
  group.set({ rotation: 0.2, opacity: 0.8 });
  disc.set({ scaleX: 1.5, thickness: 3 });
  text.set({ fontSize: 20 });
  await app.click(disc);
  win.poll();
  const seen = [win.isLeftClicked(disc), group.bounds, disc.toWindow(V(1, 1)), toImageData(win).data.join()];
  win.close();
  return { seen, shapes: [group, disc, text] };
}

const classes = [ShapeGroup, ShapeEllipse, ShapeText];
const plain = await use(classes);
const subclassed = await use(classes.map(withFields));
assert.deepEqual(subclassed.seen, plain.seen);
for (const shape of subclassed.shapes) for (const name of NAMES) assert.equal(shape[name], OWN, name);
