import { seededRandom } from '../../../demo/random.js';
import { VIEW, type BoxLook, type Curve } from '../library.js';
import { COLORS } from '../scene.js';
import { Application, type EdgeItem, type GroupItem, type Item } from './model.js';

const OUTLINE = '#475569';
const NODE = { width: 120, height: 44, radius: 6, fill: '#dbeafe', stroke: OUTLINE };
const DIAGRAM = { nodes: 1000, columns: 25, pitchX: 180, pitchY: 64 };
/** The zoom at which all of the diagram is in view. */
export const OVERVIEW = 0.28;

const group = (x: number, y: number, ...children: Item[]): GroupItem => ({
  kind: 'group',
  x,
  y,
  rotation: 0,
  children,
});
const box = (x: number, y: number, look: BoxLook): Item => ({ kind: 'box', x, y, look });
const dot = (x: number, y: number, radius: number, fill: string): Item => ({
  kind: 'dot',
  x,
  y,
  radius,
  fill,
});
const label = (x: number, y: number, text: string, fontSize: number): Item => ({
  kind: 'label',
  x,
  y,
  text,
  fontSize,
});

/** The node that the edge from node `index` leads to: the next in its row, or else the one below. */
export function nextNode(index: number): number {
  if (index % DIAGRAM.columns < DIAGRAM.columns - 1) return index + 1;
  return index + DIAGRAM.columns < DIAGRAM.nodes ? index + DIAGRAM.columns : index - DIAGRAM.columns;
}

/** From the right side of one node to the left side of another. */
export function curveBetween(from: GroupItem, to: GroupItem): Curve {
  const [x0, y0] = [from.x + NODE.width, from.y + NODE.height / 2];
  const [x1, y1] = [to.x, to.y + NODE.height / 2];
  return [x0, y0, x0 + 30, y0, x1 - 30, y1, x1, y1];
}

function diagram(): Application {
  const random = seededRandom(5);
  const { columns, pitchX, pitchY } = DIAGRAM;
  const nodes = Array.from({ length: DIAGRAM.nodes }, (_, i) =>
    group(
      (i % columns) * pitchX + random() * 30,
      Math.floor(i / columns) * pitchY + random() * 14,
      box(0, 0, NODE),
      label(28, 15, `Node ${i}`, 14),
      dot(14, 22, 5, COLORS[i % COLORS.length]),
    ),
  );
  const edges = nodes.map((node, i): EdgeItem => ({
    kind: 'edge',
    x: 0,
    y: 0,
    curve: curveBetween(node, nodes[nextNode(i)]),
  }));
  const middle = { x: (columns * pitchX) / 2, y: ((DIAGRAM.nodes / columns) * pitchY) / 2 };
  return new Application([...edges, ...nodes], { ...middle, zoom: OVERVIEW });
}

function cards(): Application {
  const shadow = { color: '#00000040', blur: 12, offsetY: 4 };
  const items = Array.from({ length: 200 }, (_, i) =>
    group(
      24 + (i % 14) * 180,
      8 + Math.floor(i / 14) * 95,
      box(0, 0, { width: 160, height: 80, radius: 8, fill: '#fef3c7', shadow }),
      label(12, 14, `Card ${i}`, 16),
      label(12, 44, `Due in ${1 + (i % 30)} days`, 12),
    ),
  );
  return new Application(items, { x: VIEW.width, y: VIEW.height, zoom: 0.5 });
}

function gauges(): Application {
  const items = Array.from({ length: 600 }, (_, i) =>
    group(
      10 + (i % 30) * 42,
      1 + Math.floor(i / 30) * 36,
      box(0, 0, { width: 40, height: 34, radius: 4, fill: '#e2e8f0' }),
      label(3, 23, String(i % 100), 10),
      group(
        20,
        13,
        box(-1, -12, { width: 2, height: 12, radius: 0, fill: COLORS[0] }),
        dot(0, 0, 2.5, OUTLINE),
      ),
    ),
  );
  return new Application(items);
}

function swarm(): Application {
  const random = seededRandom(6);
  const items = Array.from({ length: 8000 }, () => {
    const size = 10 + random() * 40;
    const look = { width: size, height: size, radius: 0, fill: '#ffffff', stroke: '#000000' };
    return box(random() * VIEW.width, random() * VIEW.height, look);
  });
  return new Application(items);
}

export const makeApplication = { diagram, cards, gauges, swarm };
