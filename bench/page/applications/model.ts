import { VIEW, type BoxLook, type Curve, type Library } from '../library.js';

interface Placed {
  x: number;
  y: number;
  /** The library's own object, once the scene is built. */
  node?: unknown;
}

export type GroupItem = Placed & { kind: 'group'; rotation: number; children: Item[] };
export type LabelItem = Placed & { kind: 'label'; text: string; fontSize: number };
export type EdgeItem = Placed & { kind: 'edge'; curve: Curve };
export type Item =
  | GroupItem
  | LabelItem
  | EdgeItem
  | (Placed & { kind: 'box'; look: BoxLook })
  | (Placed & { kind: 'dot'; radius: number; fill: string });

/** Shows the point (x, y) of the scene in the middle of the view. */
export interface CameraModel {
  x: number;
  y: number;
  zoom: number;
  node?: unknown;
}

/** A scene as an application has it, in plain data that is kept in step with the library's copy. */
export class Application {
  constructor(
    readonly items: Item[],
    readonly camera: CameraModel | null = null,
  ) {}

  get count(): number {
    return this.items.length;
  }

  get groups(): GroupItem[] {
    return this.items.filter((item) => item.kind === 'group');
  }

  buildIn(library: Library): void {
    const { camera } = this;
    if (camera) camera.node = library.addCamera();
    for (const item of this.items) add(library, camera?.node ?? library.root, item);
    if (camera) this.zoomTo(library, camera.zoom);
  }

  zoomTo(library: Library, zoom: number): void {
    const { camera } = this;
    if (!camera) throw new Error('The scene has no camera.');
    camera.zoom = zoom;
    library.aim(camera.node, zoom, VIEW.width / 2 - camera.x * zoom, VIEW.height / 2 - camera.y * zoom);
  }
}

function add(library: Library, parent: unknown, item: Item): void {
  const { x, y } = item;
  if (item.kind === 'box') item.node = library.addBox(parent, x, y, item.look);
  else if (item.kind === 'dot') item.node = library.addDot(parent, x, y, item.radius, item.fill);
  else if (item.kind === 'label') item.node = library.addLabel(parent, x, y, item.text, item.fontSize);
  else if (item.kind === 'edge') item.node = library.addEdge(parent, item.curve);
  else {
    item.node = library.addGroup(parent, x, y, 'item');
    for (const child of item.children) add(library, item.node, child);
  }
}
