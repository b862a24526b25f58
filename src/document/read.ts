import type { Pixels } from '../paint/images/pixels.js';
import { assignBatch } from '../properties/batch.js';
import { alike, fail, isPlain, list, text, withinLimit } from '../properties/checks.js';
import * as LIMITS from '../properties/limits.js';
import type { ShapeGroup } from '../shapes/group.js';
import type { Shape } from '../shapes/shape.js';
import { Place, VERSION } from './format.js';
import { unpackPixels } from './pixels.js';
import { PAINT_TYPES, typesByClass, typesByName, type ShapeType } from './registry.js';
import { includeDrawing } from '../shapes/include-drawing.js';

// A document's faults are to be thrown with their place, and those of its clips cannot wait for code to arrive.
includeDrawing();

type Data = Record<string, unknown>;

/** Stands for a value that refers to a shape which has not been made yet. */
const LATER = Symbol('later');

/** Makes shapes from a document, which may hold anything. */
export class Reader {
  readonly #place = new Place();
  readonly #document: Data;
  /** For a clone: what `$live` refers to. */
  readonly #live: readonly unknown[] | null;
  readonly #shapes = new Map<unknown, Shape>();
  readonly #made = { paints: new Map<unknown, unknown>(), images: new Map<unknown, unknown>() };
  /** Assignments that wait for the rest of the shapes. Null once they are all there. */
  #waiting: (() => void)[] | null = [];

  constructor(document: unknown, live: readonly unknown[] | null) {
    this.#document = document as Data;
    this.#live = live;
  }

  read(): Shape {
    const place = this.#place;
    return place.report(this.#live ? 'The drawing cannot be cloned' : 'The document cannot be opened', () => {
      const { root, detached = [] } = checkHeader(this.#document);
      place.at('detached', () =>
        list('detached', detached as unknown[]).forEach((saved, i) =>
          place.at(i, () => this.#shape(saved, 1)),
        ),
      );
      const shape = place.at('root', () => this.#shape(root, 1));
      const waiting = this.#waiting ?? [];
      this.#waiting = null;
      for (const assign of waiting) assign();
      return shape;
    });
  }

  /** `part` is a child that its parent's constructor has made, and that is to take the saved state. */
  #shape(given: unknown, depth: number, part?: Shape): Shape {
    const place = this.#place;
    const saved = record('A shape', given, ['type', 'props', 'pixels', 'children', 'key']);
    const type = typeNamed(saved.type);
    const shape = place.at('props', () => this.#create(type, record('props', saved.props ?? {}), part));
    if (saved.key !== undefined) {
      if (this.#shapes.has(saved.key)) fail('key', saved.key, 'one that no other shape has');
      this.#shapes.set(saved.key, shape);
    }
    if (saved.pixels !== undefined) {
      if (shape.kind !== 'raster') throw new TypeError(`A ${type.name} has no pixels.`);
      place.at('pixels', () => shape.upload(this.#value(saved.pixels, 0) as Pixels));
    }
    const children = list('children', (saved.children ?? []) as unknown[]);
    if (shape.kind === 'group' && type.savesChildren) {
      withinLimit('children', depth, LIMITS.depth, 'nested groups in depth');
      place.at('children', () => this.#fill(shape, children, depth + 1));
    } else if (children.length > 0) throw new TypeError(`A ${type.name} has no children.`);
    return shape;
  }

  #create(type: ShapeType, saved: Data, part: Shape | undefined): Shape {
    const place = this.#place;
    const props: Data = {};
    const later: string[] = [];
    for (const name of Object.keys(saved)) {
      const isKnown = type.rows.some((row) => row.name === name) || type.members.includes(name);
      if (!isKnown) throw new TypeError(`A ${type.name} has no property "${name}".`);
      const value = place.at(name, () => this.#property(name, saved[name]));
      if (value === LATER) later.push(name);
      else props[name] = value;
    }
    const isBlank = type.startsBlank && !part;
    const shape = isBlank ? new type.create(props as never) : (part ?? construct(type, props));
    if (!isBlank) restore(shape, type, props);
    for (const name of later) {
      const there = place.at(name, () => place.mark());
      this.#waiting?.push(() =>
        there(() => assignBatch(shape, { [name]: this.#property(name, saved[name]) })),
      );
    }
    return shape;
  }

  /** Children that the group's constructor has made are kept, since its fields refer to them, and not made twice. */
  #fill(group: ShapeGroup, children: readonly unknown[], depth: number): void {
    const parts = group.childCount > 0 ? [...group.children] : [];
    children.forEach((saved, i) => {
      const { type, props } = (saved ?? {}) as { type?: unknown; props?: Data };
      const isSameType = (part: Shape) => typesByClass.get(part.constructor)?.name === type;
      let match = parts.findIndex((part) => isSameType(part) && part.name === (props?.name ?? ''));
      if (match < 0) match = parts.findIndex(isSameType);
      const [part] = match < 0 ? [] : parts.splice(match, 1);
      this.#place.at(i, () => group.push(this.#shape(saved, depth, part)));
    });
    for (const part of parts) group.lift(part);
  }

  #property(name: string, saved: unknown): unknown {
    if (name !== 'userData' || this.#live) return this.#value(saved, 0);
    // A copy, so that opening one parsed document twice gives two drawings.
    return JSON.parse(JSON.stringify(saved));
  }

  #value(saved: unknown, depth: number): unknown {
    if (!isPlain(saved)) return saved;
    withinLimit('The value', depth, LIMITS.depth, 'levels of nesting');
    const keys = Object.keys(saved);
    const mark = keys.length === 1 && keys[0].startsWith('$') ? keys[0] : null;
    if (mark && mark !== '$literal') return this.#follow(mark, saved[mark], depth + 1);
    return this.#entries(mark ? record(mark, saved[mark]) : saved, depth);
  }

  #entries(saved: Data, depth: number): unknown {
    const values = Object.values(saved).map((entry) => this.#value(entry, depth + 1));
    if (values.includes(LATER)) return LATER;
    return Array.isArray(saved)
      ? values
      : Object.fromEntries(Object.keys(saved).map((key, i) => [key, values[i]]));
  }

  #follow(mark: string, key: unknown, depth: number): unknown {
    if (mark === '$live' && this.#live) return this.#live[key as number];
    if (mark === '$shape')
      return this.#shapes.get(key) ?? (this.#waiting ? LATER : fail(mark, key, "some shape's key"));
    if (mark === '$paint') return this.#shared('paints', key, (saved) => this.#paint(saved, depth));
    if (mark !== '$image') return fail('A reference', mark, '$shape, $paint or $image');
    return this.#shared('images', key, (saved) =>
      'url' in saved ? text('url', saved.url as string) : unpackPixels(saved),
    );
  }

  #shared(name: 'paints' | 'images', index: unknown, make: (saved: Data) => unknown): unknown {
    const made = this.#made[name];
    if (made.has(index)) return made.get(index);
    const entries = list(name, (this.#document[name] ?? []) as unknown[]);
    if (typeof index !== 'number' || !(index in entries)) fail('The reference', index, `an index of ${name}`);
    const value = this.#place.inList(name, index, () => make(record('An entry', entries[index])));
    if (value !== LATER) made.set(index, value);
    return value;
  }

  #paint({ type, ...saved }: Data, depth: number): unknown {
    if (!Object.hasOwn(PAINT_TYPES, type as string))
      fail('type', type, `one of ${Object.keys(PAINT_TYPES).join(', ')}`);
    const [create, ...names] = PAINT_TYPES[type as keyof typeof PAINT_TYPES];
    const options = this.#entries(record(`A ${type} paint`, saved, names), depth);
    return options === LATER ? LATER : new create(options as never);
  }
}

function checkHeader(document: Data): Data {
  if (!isPlain(document) || document.format !== 'nixie') {
    throw new TypeError('It is not a Nixie document, which has "format": "nixie".');
  }
  const { version } = document;
  if (Number.isInteger(version) && (version as number) > VERSION) {
    throw new RangeError(
      `Its version is ${version}, and this release opens up to version ${VERSION}. Update nixie-ui.`,
    );
  }
  return version === VERSION ? document : fail('version', version, String(VERSION));
}

function record(name: string, value: unknown, keys?: readonly string[]): Data {
  if (!isPlain(value) || Array.isArray(value)) return fail(name, value, 'an object');
  for (const key in value) if (keys && !keys.includes(key)) throw new TypeError(`${name} has no "${key}".`);
  return value;
}

function typeNamed(name: unknown): ShapeType {
  const type = typesByName.get(text('type', name as string));
  if (type) return type;
  const advice =
    name === 'connector'
      ? "Call registerShape('connector', Connector, { children: false }), with Connector from nixie-ui/editor"
      : 'If it is a class of yours, call registerShape for it first';
  throw new TypeError(`The type "${name}" is unknown. ${advice}.`);
}

/** A constructor may need its options, or may not be able to pass them to `super`. A bad value fails in `restore`. */
function construct({ create }: ShapeType, props: Data): Shape {
  try {
    return new create({ ...props } as never);
  } catch (error) {
    try {
      return new create({} as never);
    } catch {
      throw error;
    }
  }
}

/** Gives a shape the saved values, and the defaults where nothing was saved, whatever its constructor has done. */
function restore(shape: Shape, { rows, members }: ShapeType, props: Data): void {
  // First, as their setters may assign any of the rest.
  const own = members.filter((name) => name in props && !alike(Reflect.get(shape, name), props[name]));
  for (const name of own) Object.assign(shape, { [name]: props[name] });
  const valueOf = (row: (typeof rows)[number]) => (row.name in props ? props[row.name] : row.default);
  const differing = rows.filter((row) => row.name === 'center' || !alike(row.assigned(shape), valueOf(row)));
  assignBatch(shape, Object.fromEntries(differing.map((row) => [row.name, valueOf(row)])));
}
