// The format is described in docs/saving.md. What a released version has written must open in every later one.

export const VERSION = 1;

/** A drawing as `toJSON` gives it: plain data, ready for `JSON.stringify`. */
export interface SavedDocument {
  readonly format: 'nixie';
  readonly version: number;
  /** The shape that was saved. */
  readonly root: SavedShape;
  /** Shapes that others refer to, and that are in no group: clips, masks and rasters that serve as images. */
  readonly detached?: readonly SavedShape[];
  /** The gradients and textures, each once. */
  readonly paints?: readonly SavedPaint[];
  /** The images and the pixels of rasters, each once. */
  readonly images?: readonly SavedImage[];
}

/** One shape of a {@link SavedDocument}. */
export interface SavedShape {
  /** The name of its class: a built-in one, or one given to `registerShape`. */
  type: string;
  /** The properties that are not at their defaults. */
  props?: Record<string, unknown>;
  /** The pixels of a raster. */
  pixels?: unknown;
  children?: SavedShape[];
  /** What `{ "$shape": key }` refers to it by. */
  key?: number;
}

/** A gradient or a texture of a {@link SavedDocument}: its type, and the options of its constructor. */
export interface SavedPaint {
  readonly type: string;
  readonly [option: string]: unknown;
}

/** An image of a {@link SavedDocument}: its URL, or its RGBA bytes, compressed with zlib and in base64. */
export type SavedImage =
  { readonly url: string } | { readonly width: number; readonly height: number; readonly rgba: string };

/** Where in a document the work is, for errors to name. */
export class Place {
  readonly #steps: (string | number)[] = [];

  /** Runs `work` one step further in. After an error the place stays where that happened. */
  at<Result>(step: string | number, work: () => Result): Result {
    this.#steps.push(step);
    const result = work();
    this.#steps.pop();
    return result;
  }

  /** Returns the function that runs work at the present place, later on. */
  mark(): <Result>(work: () => Result) => Result {
    const marked = [...this.#steps];
    return (work) => this.#instead(marked, work);
  }

  /** Runs `work` at an entry of one of the document's lists. */
  inList<Result>(list: string, index: number, work: () => Result): Result {
    return this.#instead([list, index], work);
  }

  /** Runs all of the work, and has any error of it say `what` failed, and where. */
  report<Result>(what: string, work: () => Result): Result {
    try {
      return work();
    } catch (cause) {
      const steps = this.#steps.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`));
      const where = steps.length > 0 ? ` at ${steps.join('').slice(1)}` : '';
      throw new Error(`${what}${where}: ${(cause as Error)?.message ?? cause}`, { cause });
    }
  }

  #instead<Result>(steps: readonly (string | number)[], work: () => Result): Result {
    const outer = this.#steps.splice(0, Infinity, ...steps);
    const result = work();
    this.#steps.splice(0, Infinity, ...outer);
    return result;
  }
}
