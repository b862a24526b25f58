import { seededRandom } from '../../../demo/random.js';
import type { Change } from '../changes.js';
import { VIEW, type Library } from '../library.js';
import type { Application, EdgeItem, GroupItem, Item, LabelItem } from './model.js';
import { curveBetween, nextNode, OVERVIEW } from './scenes.js';

type MakeChange = (scene: Application, library: Library) => Change;

/** How much a wheel zooms for each pixel that it scrolls. */
const ZOOM_PER_PIXEL = 0.002;

function shift(library: Library, item: Item, dx: number, dy: number): void {
  item.x += dx;
  item.y += dy;
  library.shift(item.node, dx, dy);
}

/** Shows the scene at a zoom, before the timing starts. */
function startAt(scene: Application, library: Library, zoom: number): void {
  scene.zoomTo(library, zoom);
  library.draw();
}

/** No zoom comes twice, so that nothing can be kept from an earlier frame. */
function zoomNear(zoom: number): MakeChange {
  return (scene, library) => (frame) => scene.zoomTo(library, zoom * (0.98 + 0.02 * Math.sin(frame + 1)));
}

/** Eight steps out and eight in, by turns, with the pointer in the middle. */
const wheel: MakeChange = (scene, library) => {
  const { camera } = scene;
  if (!camera) throw new Error('The scene has no camera.');
  startAt(scene, library, OVERVIEW);
  return (frame) => {
    const pixels = frame % 16 < 8 ? 10 : -9.9;
    camera.zoom *= Math.exp(-pixels * ZOOM_PER_PIXEL);
    if (library.wheel) library.wheel(pixels);
    else scene.zoomTo(library, camera.zoom);
  };
};

/** To and fro across its neighbours. */
function dragStep(library: Library, item: Item, frame: number): void {
  const way = frame % 32 < 16 ? 1 : -1;
  shift(library, item, 5 * way, 3 * way);
}

const dragNode: MakeChange = (scene, library) => {
  const { groups: nodes, items } = scene;
  const dragged = 512;
  startAt(scene, library, 1);
  return (frame) => {
    dragStep(library, nodes[dragged], frame);
    for (const from of [dragged - 1, dragged]) {
      const edge = items[from] as EdgeItem;
      edge.curve = curveBetween(nodes[from], nodes[nextNode(from)]);
      library.setCurve(edge.node, edge.curve);
    }
  };
};

/** As a force layout does while it settles. */
const nudgeNodes: MakeChange = (scene, library) => {
  const nodes = scene.groups.slice(0, 300);
  startAt(scene, library, OVERVIEW);
  return (frame) => {
    const way = frame % 32 < 16 ? 1 : -1;
    nodes.forEach((node, i) => shift(library, node, way * 1.3 * Math.cos(i), way * 1.3 * Math.sin(i)));
  };
};

const dragCard: MakeChange = (scene, library) => {
  const card = scene.groups[104];
  return (frame) => dragStep(library, card, frame);
};

const turnNeedles: MakeChange = (scene, library) => {
  const needles = scene.groups.map(({ children }) => children[2] as GroupItem);
  return (frame) =>
    needles.forEach((needle, i) => {
      needle.rotation = 1.4 * Math.sin(i + frame / 5);
      library.rotate(needle.node, needle.rotation);
    });
};

const changeReadings: MakeChange = (scene, library) => {
  const readings = scene.groups.map(({ children }) => children[1] as LabelItem);
  const random = seededRandom(7);
  return () => {
    for (let i = 0; i < readings.length / 10; i++) {
      const reading = readings[Math.floor(random() * readings.length)];
      reading.text = (random() * 100).toFixed(1);
      library.setText(reading.node, reading.text);
    }
  };
};

/** Each drifts left at a speed of its own, and comes back in on the right. */
const moveSwarm: MakeChange = ({ items }, library) => {
  const random = seededRandom(8);
  const speeds = items.map(() => 1 + random());
  return () =>
    items.forEach((item, i) => shift(library, item, item.x < -50 ? VIEW.width + 50 : -speeds[i], 0));
};

export const applicationChanges = {
  'zoom-out': zoomNear(OVERVIEW),
  'zoom-in': zoomNear(1),
  wheel,
  'drag-node': dragNode,
  nudge: nudgeNodes,
  'drag-card': dragCard,
  zoom: zoomNear(0.5),
  turn: turnNeedles,
  readings: changeReadings,
  'move-all': moveSwarm,
};
