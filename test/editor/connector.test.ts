import { fromJSON, ShapeEllipse, ShapeGroup, toJSON, V } from 'nixie-ui';
import { Connector } from 'nixie-ui/editor';
import { expect, test, vi } from 'vitest';
import { box, near, openEditor } from './support.js';

const endsOf = (connector: Connector, digits = 6) =>
  [0, connector.length].map((at) => near(connector.pointAt(at), digits));

function diagram() {
  const [root, inner] = [new ShapeGroup(), new ShapeGroup()];
  const [from, to] = [box(0, 0), new ShapeEllipse({ x: 230, y: 20, radiusX: 30, radiusY: 30 })];
  const connector = new Connector({ from, to, endArrow: 'triangle', label: 'yes' });
  inner.push(to);
  root.push(connector, from, inner);
  return { root, inner, from, to, connector };
}

test('it runs from outline to outline, and follows a shape whose group moves', () => {
  const { inner, connector } = diagram();
  expect([V(60, 20), V(200, 20)]).toEqual(endsOf(connector));
  inner.y = 200;
  const inset = 30 * Math.SQRT1_2;
  expect([V(50, 40), V(230 - inset, 220 - inset)]).toEqual(endsOf(connector, 1));
});

test('an elbow and a curve leave by the sides that face one another', () => {
  const { to, connector } = diagram();
  to.position = V(100, 300);
  connector.route = 'elbow';
  expect([[V(30, 40), V(100, 270)], connector.length]).toEqual([endsOf(connector), 300]);
  connector.route = 'curved';
  expect(connector.pointAt(0).angle).toBeCloseTo(Math.PI / 2);
});

test('it saves and loads with its ends', () => {
  const saved = JSON.stringify(diagram().root);
  const root = fromJSON<ShapeGroup>(saved);
  expect(JSON.stringify(root)).toBe(saved);
  const [connector, from] = root.children as [Connector, ShapeGroup];
  from.x = -100;
  expect([V(-40, 20), V(200, 20)]).toEqual(endsOf(connector));
});

test('it survives the deletion of an end, and takes hold again at the undo', async () => {
  const { root, inner, to, connector } = diagram();
  const { editor, view } = await openEditor([...root.children]);
  editor.selection = [inner];
  editor.delete();
  expect([V(60, 20), V(200, 20)]).toEqual(endsOf(connector));
  expect(toJSON(view).root.children?.[0].props?.to).toEqual(near(V(200, 20)));
  editor.history.undo();
  to.x += 50;
  expect([V(60, 20), V(250, 20)]).toEqual(endsOf(connector));
});

test('an end is dragged onto another shape, or off all of them', async () => {
  const { root, connector } = diagram();
  const other = box(300, 200);
  const { editor, drag } = await openEditor([...root.children, other]);
  editor.selection = [connector];
  await drag(V(200, 20), V(320, 220));
  expect(connector.to).toBe(other);
  await drag(connector.pointAt(0), V(100, 300));
  expect(connector.from).toEqual(V(100, 300));
});

test('a panel without a background is met at the figure that it holds', () => {
  const { inner, to, connector } = diagram();
  inner.set({ width: 300, height: 80 });
  to.position = V(260, 40);
  connector.set({ from: V(150, 240), to: inner });
  inner.push(new ShapeEllipse({ x: 150, y: 40, radiusX: 10, radiusY: 10 }));
  expect(V(150, 50)).toEqual(endsOf(connector)[1]);
  inner.background = 'red';
  expect(V(150, 80)).toEqual(endsOf(connector)[1]);
});

test('it is routed once for a move of an end, and not at all for a move of another shape', () => {
  const { root, from, to, connector } = diagram();
  const other = box(0, 300);
  root.push(other);
  endsOf(connector);
  const routes = vi.spyOn(to, 'boundsIn');
  other.x = 50;
  endsOf(connector);
  expect(routes).not.toHaveBeenCalled();
  from.x = 10;
  expect([V(70, 20), V(200, 20)]).toEqual(endsOf(connector));
  expect(routes).toHaveBeenCalledOnce();
});

test('its ends stay on their shapes when it is moved, or put into a moved group, or an end is reshaped', () => {
  const { inner, from, connector } = diagram();
  endsOf(connector);
  connector.x = 10;
  expect([V(50, 20), V(190, 20)]).toEqual(endsOf(connector));
  const moved = new ShapeGroup({ y: 5 });
  inner.push(moved);
  moved.push(connector);
  expect([V(50, 15), V(190, 15)]).toEqual(endsOf(connector));
  moved.y = 0;
  from.width = 80;
  expect([V(70, 20), V(190, 20)]).toEqual(endsOf(connector));
});
