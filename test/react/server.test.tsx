import { ShapeRect } from 'nixie-ui';
import { Canvas, component, Rect } from 'nixie-ui/react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';

test('a server renders a box of the right size, and makes no shape', () => {
  const Unmade = component(
    class extends ShapeRect {
      constructor() {
        super();
        throw new Error('Made on the server.');
      }
    },
  );
  const html = renderToString(
    <Canvas width={300} height={200} className="chart">
      <Unmade />
    </Canvas>,
  );
  expect(html).toMatch(/^<div class="chart" style="width:300px;height:200px"><div hidden/);
});

test('mistakes are named', () => {
  expect(() => renderToString(<Rect />)).toThrow('ShapeRect must be rendered within a <Canvas>.');
  expect(() => component(Date as never)).toThrow('a class of shapes or widgets, not Date');
});
