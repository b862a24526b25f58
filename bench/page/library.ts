export const VIEW = { width: 1280, height: 720 };
export const PANEL = { width: 160, height: 144 };
export const BUTTON = { width: 38, height: 16, radius: 4 };
export const LABEL = { x: 8, y: 3, width: 26, fontSize: 10, fontFamily: 'Inter', color: '#000000' };
export const SQUARE = 10;
export const EDGE = { color: '#64748b', thickness: 1.5 };

/** A rectangle, whose outline is 1 wide. */
export interface BoxLook {
  width: number;
  height: number;
  radius: number;
  fill: string;
  stroke?: string;
  shadow?: { color: string; blur: number; offsetY: number };
}

/** The four points of a cubic, as x, y, x, y… */
export type Curve = [number, number, number, number, number, number, number, number];

export function pathData([x, y, ...rest]: Curve): string {
  return `M${x} ${y}C${rest.join(' ')}`;
}

/** The corners of a hexagon of radius 1, a point at the top. */
export const CORNERS = [0, 1, 2, 3, 4, 5].map((i) => ({
  x: Math.sin((i * Math.PI) / 3),
  y: -Math.cos((i * Math.PI) / 3),
}));

/** A hexagon's corners as x, y, x, y… */
export function flatCorners(radius: number): number[] {
  return COORDINATES.map((coordinate) => coordinate * radius);
}
const COORDINATES = CORNERS.flatMap(({ x, y }) => [x, y]);

/** A panel tiles the view and is worth caching; a world is panned, and mostly out of view; an item may turn. */
export type GroupKind = 'panel' | 'world' | 'plain' | 'item';

/** What the benchmark asks of a library. Each `add…` makes a node and puts it on top of `parent`. */
export interface Library<Group = unknown, Shape = unknown> {
  root: Group;
  addGroup(parent: Group, x: number, y: number, kind: GroupKind): Group;
  /** A polygon from six points, centred on `x` and `y`. */
  addHexagon(parent: Group, x: number, y: number, radius: number, color: string): Shape;
  addSquare(parent: Group, x: number, y: number, color: string): Shape;
  /** A rounded rectangle at the parent's origin, which is returned, and a label on it. */
  addButton(parent: Group, label: string, color: string): Shape;
  /** A group at the root, through which the scene is zoomed. */
  addCamera(): Group;
  addBox(parent: Group, x: number, y: number, look: BoxLook): Shape;
  addDot(parent: Group, x: number, y: number, radius: number, color: string): Shape;
  addLabel(parent: Group, x: number, y: number, text: string, fontSize: number): Shape;
  addEdge(parent: Group, curve: Curve): Shape;
  /** Draws the first frame. */
  start(): Promise<void> | void;
  recolour(shape: Shape, color: string): void;
  shift(node: Group | Shape, dx: number, dy: number): void;
  rotate(group: Group, radians: number): void;
  setText(label: Shape, text: string): void;
  setCurve(edge: Shape, curve: Curve): void;
  /** Scales the scene, and puts its origin at (x, y) of the view. */
  aim(camera: Group, zoom: number, x: number, y: number): void;
  /** Turns the wheel over the middle of the view, in a library whose camera follows it. */
  wheel?(pixels: number): void;
  /** Waits for any drawing that the library has put off. */
  settle?(): Promise<void>;
  /** Turns off the caches of the panels. */
  uncache?(): void;
  /** Draws the changes at once. */
  draw(): void;
  /** The topmost node at a position in the view. */
  hit(x: number, y: number): unknown;
  canvas(): HTMLCanvasElement;
  version(): string;
  /** In the last frame, the window's own included. */
  cachesRepainted?(): number;
}

/** The default export of a file in libraries/. `variant` is what follows the dash in the library's name. */
export type CreateLibrary = (parent: HTMLDivElement, variant?: string) => Library | Promise<Library>;
