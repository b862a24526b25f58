import { LinearGradient, ShapeEllipse, ShapeGroup, ShapePath, ShapeText, V } from 'nixie-ui';
import type { Shape, ShapeGroupOptions } from 'nixie-ui';
import { Connector, type ConnectorOptions } from 'nixie-ui/editor';
import { fontFamily } from '../../palette.js';
import { createBox, type Box, type Figure } from './box.js';
import { INK, tints, type Tint } from './style.js';
import { ARROW, PEN } from './tools.js';

function box(figure: Figure, tint: Tint, text: string, place: number[], options?: ShapeGroupOptions): Box {
  const [x, y, width, height] = place;
  const shape = createBox(figure, tint, { x, y, width, height, ...options });
  shape.caption.set({ text, fontWeight: figure === 'Note' ? 400 : 600 });
  return shape;
}

function arrow(from: Shape, to: Shape, options?: ConnectorOptions): Connector {
  return new Connector({ ...ARROW, stroke: tints.Graphite.stroke, from, to, ...options });
}

function flower(x: number, y: number): ShapeGroup {
  const group = new ShapeGroup({ name: 'Flower', x, y, rotation: 0.08 });
  const stops = [
    { offset: 0, color: '#ffb347' },
    { offset: 1, color: '#ff6f7d' },
  ];
  const fill = new LinearGradient({ from: V(0, 0), to: V(0, -54), stops });
  const leaves = 'M-3 108C6 80 28 72 46 74C42 96 22 110-3 108zM-3 88C-10 66-28 58-44 60C-42 78-24 90-3 88z';
  group.push(
    new ShapePath({
      ...PEN,
      name: 'Stem',
      data: 'M0 0C4 50-8 80-2 132',
      stroke: tints.Green.stroke,
      thickness: 4,
    }),
    new ShapePath({ name: 'Leaves', data: leaves, fill: '#4cb878' }),
  );
  for (let i = 0; i < 9; i++) {
    const rotation = (i * 2 * Math.PI) / 9;
    group.push(new ShapePath({ name: 'Petal', data: 'M0 0C-17-30-12-54 0-54S17-30 0 0z', fill, rotation }));
  }
  group.push(new ShapeEllipse({ name: 'Heart', radiusX: 14, radiusY: 14, fill: '#6b3a26' }));
  return group;
}

/** What a first visit opens on. */
export function example(): Shape[] {
  const borrow = box('Ellipse', tints.Violet, 'Borrow a packet', [0, 112, 130, 80]);
  const sow = box('Rectangle', tints.Blue, 'Sow in April', [190, 122, 136, 60]);
  const check = box('Diamond', tints.Yellow, 'Did it flower?', [386, 97, 150, 110]);
  const save = box('Rectangle', tints.Green, 'Bring back\nnew seeds', [604, 118, 146, 68]);
  const retry = box('Rectangle', tints.Coral, 'Try a sunnier spot', [190, 242, 136, 60]);
  const ask = box('Note', tints.Coral, 'Who can lend us a cold frame?', [362, 356, 138, 126], {
    id: 'question',
    rotation: -0.1,
  });
  const underline = [V(2, 58), V(90, 53), V(200, 54), V(270, 52), V(190, 62), V(120, 65)];
  const bloom = flower(678, 334);
  return [
    arrow(borrow, sow),
    arrow(sow, check),
    arrow(check, save, { label: 'yes' }),
    arrow(check, retry, { label: 'no', route: 'straight' }),
    arrow(retry, sow, { dash: [5, 5] }),
    arrow(save, bloom, { route: 'straight', dash: [5, 5], stroke: tints.Green.stroke, label: 'next year' }),
    new ShapePath({ ...PEN, name: 'Underline', points: underline, stroke: '#ffb020', thickness: 4 }),
    new ShapeText({
      text: 'The seed library',
      fontFamily,
      fontSize: 36,
      fontWeight: 600,
      fill: INK,
      letterSpacing: -0.6,
    }),
    ...[borrow, sow, check, retry, save],
    box('Note', tints.Yellow, 'Double-click anything to write on it', [4, 354, 138, 126], {
      rotation: -0.07,
    }),
    box('Note', tints.Green, 'Drag a step, and its arrows follow', [178, 342, 138, 126], { rotation: 0.05 }),
    ask,
    bloom,
  ];
}
