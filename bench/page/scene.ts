import { seededRandom } from '../../demo/random.js';
import { PANEL, type GroupKind, type Library } from './library.js';

export const COLORS = [
  '#e6553a',
  '#f2a541',
  '#8cc152',
  '#2bb5a0',
  '#4a9fe8',
  '#9b7be0',
  '#e870b0',
  '#8896a8',
];

interface GroupModel {
  x: number;
  y: number;
  kind: GroupKind;
  /** Its shapes are those from `start` up to `end`. */
  start: number;
  end: number;
}

/** A scene as plain numbers, kept in step with the library's copy: the truth that pixels and hits are checked against. */
export class Scene {
  readonly groups: GroupModel[] = [];
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly radius: Float64Array;
  readonly color: Uint8Array;
  /** How far the world has been panned. */
  readonly pan = { x: 0, y: 0 };
  /** The library's own objects. Allocated here, before the heap is first measured. */
  readonly shapes: unknown[];
  readonly groupNodes: unknown[] = [];
  world: unknown;

  constructor(
    readonly figure: 'hexagon' | 'square' | 'button',
    readonly count: number,
  ) {
    [this.x, this.y, this.radius] = [0, 0, 0].map(() => new Float64Array(count));
    const random = seededRandom(1);
    this.color = new Uint8Array(count).map(() => random() * COLORS.length);
    this.shapes = new Array(count).fill(null);
  }

  /** Shares the shapes out among groups on a grid. */
  divide(groups: number, kind: GroupKind, columns: number, pitchX: number, pitchY: number): this {
    const size = this.count / groups;
    for (let i = 0; i < groups; i++) {
      const [x, y] = [(i % columns) * pitchX, Math.floor(i / columns) * pitchY];
      this.groups.push({ x, y, kind, start: i * size, end: (i + 1) * size });
    }
    return this;
  }

  /** Lays each group's shapes out on a square grid. */
  grid(pitch: number, inset: number): this {
    for (const { start, end } of this.groups) {
      const side = Math.ceil(Math.sqrt(end - start));
      for (let i = 0; i < end - start; i++) {
        this.x[start + i] = inset + (i % side) * pitch;
        this.y[start + i] = inset + Math.floor(i / side) * pitch;
      }
    }
    return this;
  }

  buildIn(library: Library): void {
    const { figure, groups, shapes, x, y, radius, color } = this;
    const wrapped = groups[0].kind === 'plain';
    const parent = wrapped ? library.addGroup(library.root, 0, 0, 'world') : library.root;
    for (const model of groups) {
      const group = library.addGroup(parent, model.x, model.y, model.kind);
      this.groupNodes.push(group);
      for (let i = model.start; i < model.end; i++) {
        const fill = COLORS[color[i]];
        if (figure === 'hexagon') shapes[i] = library.addHexagon(group, x[i], y[i], radius[i], fill);
        else if (figure === 'square') shapes[i] = library.addSquare(group, x[i], y[i], fill);
        else shapes[i] = library.addButton(group, String(i), fill);
      }
    }
    this.world = wrapped ? parent : this.groupNodes[0];
  }
}

function panels(): Scene {
  const scene = new Scene('hexagon', 10_000).divide(40, 'panel', 8, PANEL.width, PANEL.height);
  // No shape leaves its panel, even as it moves, so the picture is the same with and without clipping.
  const margin = 12;
  const random = seededRandom(2);
  for (let i = 0; i < scene.count; i++) {
    scene.x[i] = margin + random() * (PANEL.width - 2 * margin);
    scene.y[i] = margin + random() * (PANEL.height - 2 * margin);
    scene.radius[i] = 3 + random() * 5;
  }
  return scene;
}

function world(count: number): Scene {
  const scene = new Scene('hexagon', count).divide(1, 'world', 1, 0, 0).grid(20, 10);
  scene.radius.fill(7);
  return scene;
}

export const makeScene = {
  panels,
  buttons: () => new Scene('button', 5000).divide(5000, 'plain', 32, 40, 18),
  'world-10k': () => world(10_000),
  'world-100k': () => world(100_000),
  'world-1m': () => world(1_000_000),
  blocks: () => new Scene('square', 1_000_000).divide(100, 'plain', 10, 1500, 1500).grid(13, 0),
};
