import type { Bitmap } from '../paint/bitmap.js';
import type { Pixels } from '../paint/images/pixels.js';
import { ImageTexture } from '../paint/images/texture.js';
import { alike, fail, isPlain, withinLimit } from '../properties/checks.js';
import * as LIMITS from '../properties/limits.js';
import { settleLayout } from '../scene/layout.js';
import { Stage } from '../scene/stage.js';
import { ShapeGroup } from '../shapes/group.js';
import { ShapeBase } from '../shapes/shape-base.js';
import type { Shape } from '../shapes/shape.js';
import {
  Place,
  VERSION,
  type SavedDocument,
  type SavedImage,
  type SavedPaint,
  type SavedShape,
} from './format.js';
import { packPixels, pixelsOf } from './pixels.js';
import { PAINT_TYPES, typesByClass, type ShapeType } from './registry.js';

/** What gradients and textures take for an option that is left out. */
const PAINT_DEFAULTS: Record<string, unknown> = {
  spread: 'pad',
  matrix: [1, 0, 0, 1, 0, 0],
  focusRadius: 0,
  repeat: false,
  smooth: true,
  transform: { x: 0, y: 0, rotation: 0, scaleX: 1, scaleY: 1 },
};

/** Turns shapes into a document. */
export class Writer {
  readonly #place = new Place();
  /** For a clone: what is handed over as it is, and not written out. Null for a document that is to be stored. */
  readonly #live: unknown[] | null;
  readonly #written = new Map<Shape, SavedShape>();
  /** The references to shapes, which are filled in once it is known what the document holds. */
  readonly #references: { shape: Shape; slot: Record<string, unknown>; there: ReturnType<Place['mark']> }[] =
    [];
  readonly #paints: SavedPaint[] = [];
  readonly #images: SavedImage[] = [];
  /** The index in `#paints` or `#images` of each paint, bitmap and image's text. */
  readonly #indexes = new Map<unknown, number>();

  constructor(live: unknown[] | null) {
    this.#live = live;
  }

  write(shape: Shape): SavedDocument {
    if (!(shape instanceof ShapeBase)) fail('shape', shape, 'a shape');
    settleLayout(shape._node);
    return this.#place.report(`The drawing cannot be ${this.#live ? 'cloned' : 'saved'}`, () => {
      const root = this.#place.at('root', () => this.#shape(shape));
      const lists = { detached: this.#detached(shape), paints: this.#paints, images: this.#images };
      const filled = Object.entries(lists).filter(([, list]) => list.length > 0);
      return { format: 'nixie', version: VERSION, root, ...Object.fromEntries(filled) };
    });
  }

  #shape(shape: Shape): SavedShape {
    const place = this.#place;
    const isWindow = shape._node.parent instanceof Stage;
    const type = isWindow ? (typesByClass.get(ShapeGroup) as ShapeType) : typeOf(shape);
    const saved: SavedShape = { type: type.name };
    this.#written.set(shape, saved);
    const add = (name: string, value: unknown) => {
      (saved.props ??= {})[name] = place.at('props', () =>
        place.at(name, () => this.#property(shape, name, value)),
      );
    };
    for (const row of type.rows) {
      const value = (row.saved ?? row.assigned)(shape);
      if (!alike(value, row.default)) add(row.name, value);
    }
    for (const name of type.members) {
      if (!(name in shape))
        throw new TypeError(`${shape.constructor.name} has no property "${name}" to save.`);
      const value = Reflect.get(shape, name);
      if (value !== undefined) add(name, value);
    }
    if (shape.kind === 'raster' && !shape._store.isBlank) {
      saved.pixels = this.#live ? this.#keep(shape.read()) : this.#image(packPixels(shape.read()));
    }
    const children =
      shape.kind === 'group' && type.savesChildren
        ? shape.children.filter((child) => !child._peekTraits?.transient)
        : [];
    if (children.length > 0) {
      saved.children = place.at('children', () =>
        children.map((child, i) => place.at(i, () => this.#shape(child))),
      );
    }
    return saved;
  }

  #property(shape: Shape, name: string, value: unknown): unknown {
    if (name === 'userData') return this.#live ? this.#keep(copyOf(value, new Map())) : asJson(value);
    const bitmap = name === 'source' && shape.kind === 'image' && shape._node.style.bitmap;
    return bitmap ? this.#source(value, bitmap) : this.#value(value, 0);
  }

  #value(value: unknown, depth: number): unknown {
    if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value))
      return value;
    if (value instanceof ShapeBase) return this.#reference(value as Shape);
    if (!isPlain(value)) return this.#live ? this.#keep(value) : this.#paint(value);
    withinLimit('The value', depth, LIMITS.depth, 'levels of nesting');
    if (Array.isArray(value)) return value.map((entry) => this.#value(entry ?? null, depth + 1));
    const entries = Object.entries(value).filter(([, entry]) => entry !== undefined);
    const written = Object.fromEntries(entries.map(([key, entry]) => [key, this.#value(entry, depth + 1)]));
    return entries.length === 1 && entries[0][0].startsWith('$') ? { $literal: written } : written;
  }

  #paint(paint: unknown): unknown {
    const found = Object.entries(PAINT_TYPES).find(([, [create]]) => paint instanceof create);
    if (!found) return fail('The value', paint, 'plain data, a paint or a shape');
    const [type, [, ...options]] = found;
    if (!this.#indexes.has(paint)) {
      const saved: Record<string, unknown> = {};
      for (const name of options) {
        const value = Reflect.get(paint as object, name);
        if (alike(value, PAINT_DEFAULTS[name])) continue;
        const isSource = name === 'source' && paint instanceof ImageTexture;
        saved[name] = isSource ? this.#source(value, paint._resolved.bitmap) : this.#value(value, 0);
      }
      this.#indexes.set(paint, this.#paints.push({ type, ...saved }) - 1);
    }
    return { $paint: this.#indexes.get(paint) };
  }

  #source(source: unknown, bitmap: Bitmap): unknown {
    if (source instanceof ShapeBase) return this.#reference(source as Shape);
    if (this.#live) return this.#keep(source);
    const { href, currentSrc, src } = source as Record<string, string | undefined>;
    // A video's URL would not load as an image, so its present frame is saved.
    const isVideo = typeof source === 'object' && 'videoWidth' in (source as object);
    const ownUrl = typeof source === 'string' ? source : href || currentSrc || src;
    const url = isVideo ? undefined : (bitmap.dataUrl ?? ownUrl);
    // A blob: URL ends with the page.
    if (url !== undefined && !url.startsWith('blob:')) return this.#image({ url });
    if (!this.#indexes.has(bitmap)) {
      // Where there is no canvas, pixels wait as they were given.
      const pixels =
        pixelsOf(bitmap) ??
        (typeof source === 'object' && 'data' in (source as object) && (source as Pixels));
      if (!pixels)
        throw new Error('The image has neither a URL nor any pixels yet. Await its `loaded` first.');
      this.#indexes.set(bitmap, this.#image(packPixels(pixels)).$image);
    }
    return { $image: this.#indexes.get(bitmap) };
  }

  #image(image: SavedImage): { $image: number } {
    const text = 'url' in image ? `url ${image.url}` : `${image.width} ${image.rgba}`;
    if (!this.#indexes.has(text)) this.#indexes.set(text, this.#images.push(image) - 1);
    return { $image: this.#indexes.get(text) as number };
  }

  #keep(value: unknown): { $live: number } {
    return { $live: (this.#live as unknown[]).push(value) - 1 };
  }

  #reference(shape: Shape): object {
    const slot = {};
    this.#references.push({ shape, slot, there: this.#place.mark() });
    return slot;
  }

  /** Writes the shapes that are referred to from outside the tree, and fills in all references. */
  #detached(root: Shape): SavedShape[] {
    const detached: SavedShape[] = [];
    // The list grows meanwhile, as a mask may have a mask of its own.
    for (const { shape, there } of this.#references) {
      const isClipOrMask = !shape.parent && !!shape._node.parent && shape !== root.root;
      const belongs = this.#live
        ? isClipOrMask
        : shape.kind === 'raster' || (!shape.parent && shape !== root.root);
      if (belongs && !this.#written.has(shape)) detached.push(there(() => this.#shape(shape)));
    }
    let keys = 0;
    for (const { shape, slot, there } of this.#references) {
      const saved = this.#written.get(shape);
      if (saved) slot.$shape = saved.key ??= keys++;
      else if (this.#live) Object.assign(slot, this.#keep(shape));
      else there(() => fail('The shape that it refers to', shape, 'inside the one that is saved'));
    }
    return detached;
  }
}

function typeOf(shape: Shape): ShapeType {
  const type = typesByClass.get(shape.constructor);
  if (type) return type;
  const { name } = shape.constructor;
  throw new TypeError(
    `${name} is not a class that can be saved. If it is a widget, keep it outside the group that you save, and save ` +
      `its value. If it is your own, call registerShape('${name.toLowerCase()}', ${name}, { properties }) first.`,
  );
}

function asJson(value: unknown): unknown {
  const text = JSON.stringify(value);
  return text === undefined ? fail('userData', value, 'something that JSON can hold') : JSON.parse(text);
}

/** Copies arrays and object literals all the way down, and shares the rest. */
function copyOf(value: unknown, copies: Map<unknown, object>): unknown {
  if (!isPlain(value)) return value;
  let copy = copies.get(value);
  if (copy) return copy;
  copies.set(value, (copy = Array.isArray(value) ? [] : {}));
  for (const [key, entry] of Object.entries(value)) {
    // Defined and not assigned, so that a key of __proto__ is only data.
    Object.defineProperty(copy, key, {
      value: copyOf(entry, copies),
      writable: true,
      enumerable: true,
      configurable: true,
    });
  }
  return copy;
}
