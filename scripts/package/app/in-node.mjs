import assert from 'node:assert/strict';
import { createRequire } from 'node:module';

const before = Reflect.ownKeys(globalThis);
const { ShapeEllipse, ShapeGroup, V, Window } = await import('nixie-ui');
const { Button } = await import('nixie-ui/widgets');
const { openHeadless } = await import('nixie-ui/testing');
await import('nixie-ui/editor');
const { fromSVG } = await import('nixie-ui/svg');
assert.deepEqual(Reflect.ownKeys(globalThis), before);
assert.ok(Button.prototype instanceof ShapeGroup);
// This fails on a top-level `await`, and would give another class if Node took the CommonJS build.
assert.equal(createRequire(import.meta.url)('nixie-ui/widgets').Button, Button);

const group = new ShapeGroup({ x: 100, y: 100 });
const disc = new ShapeEllipse({ radiusX: 10, radiusY: 10, fill: 'teal' });
group.push(disc);
assert.equal(group.contains(V(105, 105)).at(-1), disc);
assert.deepEqual(group.contains(V(109, 109)), []);

await assert.rejects(async () => new Window().open(), /browser|DOM/);

// The optional canvas package is not installed here, and input must work without it.
const win = new Window({ width: 200, height: 200 });
win.push(group);
const app = await openHeadless(win);
await app.click(disc);
win.poll();
assert.ok(win.isLeftClicked(disc));
win.close();

const logo = await fromSVG('<svg xmlns="http://www.w3.org/2000/svg"><rect width="9" height="9"/></svg>');
assert.equal(logo.contains(V(5, 5)).at(-1).kind, 'path');
