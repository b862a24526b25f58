import type { ImageSource, Shape } from '../../index.js';
import type { Rgba } from '../css/color.js';
import { isIdentity, type Matrix } from '../geometry.js';
import { formatNumber, serialize, type Attributes, type Markup } from '../xml/markup.js';
import { embed, type Embedded } from './embed.js';

/** What one export keeps track of. */
export class Writer {
  readonly definitions: Markup[] = [];
  /** For each shape that is a mask, its link for each way in which it is used. */
  readonly masks = new Map<Shape, Map<string, string>>();
  /** Writes a shape with its transform and effects. */
  readonly write: (shape: Shape, place: Place) => Markup[];
  readonly #takenIds: ReadonlySet<string>;
  readonly #defined = new Map<unknown, string>();
  readonly #images = new Map<ImageSource, { embedded: Promise<Embedded>; uses: number }>();
  readonly #pending: Promise<void>[] = [];
  #count = 0;

  constructor(takenIds: ReadonlySet<string>, write: Writer['write']) {
    this.#takenIds = takenIds;
    this.write = write;
  }

  /** Puts an element among the definitions, and returns its id. Equal elements, or equal keys, share one. */
  define(element: Markup, key: unknown = serialize(element)): string {
    let id = this.#defined.get(key);
    if (id) return id;
    do id = `${element.tag}-${++this.#count}`;
    while (this.#takenIds.has(id));
    this.#defined.set(key, id);
    element.attributes.id = id;
    this.definitions.push(element);
    return id;
  }

  /** As `define`, but returns `url(#id)`. */
  link(element: Markup, key?: unknown): string {
    return `url(#${this.define(element, key)})`;
  }

  /** Has `complete` fill in some markup once an image has been encoded. */
  whenEmbedded(source: ImageSource, complete: (image: Embedded, isShared: boolean) => void): void {
    const image = this.#images.get(source) ?? { embedded: embed(source), uses: 0 };
    image.uses++;
    this.#images.set(source, image);
    this.#pending.push(image.embedded.then((embedded) => complete(embedded, image.uses > 1)));
  }

  async finish(): Promise<void> {
    await Promise.all(this.#pending);
  }
}

/** Where in the document a shape is being written. */
export interface Place {
  readonly writer: Writer;
  /** From the coordinates at hand to the picture's pixels. */
  readonly toCanvas: Matrix;
  /** `picture` keeps ids and hidden shapes, and `copy` does not. A `stencil` is a copy with only its geometry. */
  readonly mode: 'picture' | 'copy' | 'stencil';
  /** Whether a clip lies between here and the nearest group that isolates blending. */
  readonly clipped: boolean;
}

export function formatTransform(matrix: Matrix): string | undefined {
  if (isIdentity(matrix)) return undefined;
  const [a, b, c, d, e, f] = matrix;
  const moves = a === 1 && b === 0 && c === 0 && d === 1;
  return moves
    ? `translate(${[e, f].map(formatNumber).join(' ')})`
    : `matrix(${matrix.map(formatNumber).join(' ')})`;
}

/** A colour as two attributes, since not every reader knows `rgba()`. */
export function colorAttributes(name: string, { hex, alpha }: Rgba): Attributes {
  const opacity = alpha < 1 ? Number(alpha.toFixed(4)) : undefined;
  return { [name]: hex, [`${name.replace('-color', '')}-opacity`]: opacity };
}
