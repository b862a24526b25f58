import { ConicGradient, LinearGradient, RadialGradient } from '../paint/gradient.js';
import { ImageTexture } from '../paint/images/texture.js';
import { boolean, fail, list, text } from '../properties/checks.js';
import { tableAt, type Row } from '../properties/table.js';
import { ShapeEllipse } from '../shapes/ellipse.js';
import { ShapeGroup } from '../shapes/group.js';
import { ShapeImage } from '../shapes/image.js';
import { ShapePath } from '../shapes/path.js';
import { ShapePolygon } from '../shapes/polygon.js';
import { ShapeRaster } from '../shapes/raster.js';
import { ShapeRect } from '../shapes/rect.js';
import { ShapeBase } from '../shapes/shape-base.js';
import type { Shape } from '../shapes/shape.js';
import { ShapeText } from '../shapes/text.js';
import { Viewport } from '../shapes/viewport/viewport.js';
import { observeSetter } from './observe.js';

/** The options of {@link registerShape}. */
export interface RegisterOptions {
  /** The class's own fields and accessors to save. Those of `declareProperties` are saved without being named. */
  properties?: readonly string[];
  /** When false, the children are not saved, as the class makes them all from its properties. */
  children?: boolean;
}

type ShapeClass = new (options: never) => Shape;

/** What saving knows of a class. */
export interface ShapeType {
  readonly name: string;
  readonly create: ShapeClass;
  /** The declared properties that are saved. */
  readonly rows: readonly Row[];
  /** The plain members that are saved. */
  readonly members: readonly string[];
  readonly savesChildren: boolean;
  /** Whether a new instance has every default and no children, so that loading need not see to either. */
  readonly startsBlank: boolean;
}

export const typesByName = new Map<string, ShapeType>();
export const typesByClass = new Map<unknown, ShapeType>();

/** The kinds of paint, and the options of each besides `type`. */
export const PAINT_TYPES = {
  linear: [LinearGradient, 'from', 'to', 'stops', 'spread', 'matrix'],
  radial: [RadialGradient, 'center', 'radius', 'focus', 'focusRadius', 'stops', 'spread', 'matrix'],
  conic: [ConicGradient, 'center', 'startAngle', 'endAngle', 'stops', 'spread', 'matrix'],
  texture: [ImageTexture, 'source', 'repeat', 'smooth', 'transform', 'matrix'],
} as const;

const BUILT_IN = {
  group: ShapeGroup,
  path: ShapePath,
  rect: ShapeRect,
  ellipse: ShapeEllipse,
  polygon: ShapePolygon,
  text: ShapeText,
  image: ShapeImage,
  raster: ShapeRaster,
  viewport: Viewport,
};

for (const [name, create] of Object.entries(BUILT_IN)) add(name, create, [], true, create !== Viewport);

/**
 * Lets a class of your own be saved, loaded and cloned as itself. Its constructor must take an object of options.
 * `name` is what documents call it, so it cannot change once there are some.
 */
export function registerShape(name: string, type: ShapeClass, options: RegisterOptions = {}): void {
  if (!text('name', name) || Object.hasOwn(BUILT_IN, name))
    fail('name', name, 'one that no built-in shape has');
  const isOwnClass = type?.prototype instanceof ShapeBase && !Object.values<unknown>(BUILT_IN).includes(type);
  if (!isOwnClass) fail('The class', type, 'a subclass of a shape');
  const { rows } = tableAt(type.prototype);
  const named = list('properties', options.properties ?? []).map((key, i) => text(`properties[${i}]`, key));
  // What a registered base class saves, its subclasses do too.
  const inherited = [...typesByClass.values()].filter(({ create }) => type.prototype instanceof create);
  const members = new Set([...inherited.flatMap((base) => base.members), ...named]);
  for (const member of named) if (!rows.has(member)) observeSetter(type.prototype, member);
  add(name, type, [...members], boolean('children', options.children ?? true), false);
}

function add(
  name: string,
  create: ShapeClass,
  members: string[],
  savesChildren: boolean,
  startsBlank: boolean,
): void {
  // An element belongs to the page, as a listener does to the program.
  const isSaved = (row: Row) =>
    row.default !== undefined && row.kind.name !== 'element' && !members.includes(row.name);
  const rows = [...tableAt(create.prototype).rows.values()].filter(isSaved);
  const type = { name, create, rows, members, savesChildren, startsBlank };
  typesByName.set(name, type);
  typesByClass.set(create, type);
}
