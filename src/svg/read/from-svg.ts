import { includeExtras, type ShapeGroup } from '../../index.js';
import { Cascade } from '../css/cascade.js';
import { Refusal } from '../limits.js';
import type { SVGSource } from '../xml/decode.js';
import { buildDocument, rootScope, statedSize } from './document.js';
import { buildElement, label } from './elements.js';
import { Files, type LinkResolver } from './links.js';
import { Reader } from './scope.js';

includeExtras();

/** The options of {@link fromSVG}. */
export interface FromSVGOptions {
  /** Hears once of each thing that could not be kept as it was, by its name. */
  onWarning?: (message: string) => void;
  /** Loads what `image` and `use` elements link to. Without it nothing is fetched. */
  resolve?: LinkResolver;
}

/** These are never drawn by themselves, and may stand inside any element. */
const ACTIVE = /^(script|set|animate\w*)$/;

/**
 * Reads an SVG file into ordinary shapes, which keep their ids. The group is a panel of the file's own size, and
 * its images have loaded. Rejects if the file is not well-formed SVG, or is past a limit.
 */
export async function fromSVG(source: SVGSource, options: FromSVGOptions = {}): Promise<ShapeGroup> {
  const { onWarning, resolve, ...unknown } = options;
  for (const name in unknown) throw new TypeError(`fromSVG has no option "${name}".`);
  for (const [name, value] of Object.entries({ onWarning, resolve })) {
    if (value !== undefined && typeof value !== 'function')
      throw new TypeError(`${name} must be a function.`);
  }
  const warnings = new Set<string>();
  const warn = (message: string) => void warnings.add(message);

  const files = new Files(resolve, warn);
  const { elements } = await files.open(source);
  for (const { tag } of elements) if (ACTIVE.test(tag)) warn(`<${tag}> is not imported.`);

  const reader = new Reader(files, new Cascade(warn), warn, buildElement);
  const root = rootScope(reader, elements[0]);
  const size = statedSize(root);
  reader.cascade.rootFontSize = root.style['font-size'];
  reader.cascade.canvas = {
    width: size.width ?? root.viewport.width,
    height: size.height ?? root.viewport.height,
  };
  const drawing = buildDocument(root, size);
  label(drawing, root.element);

  for (const work of reader.deferred) {
    await work().catch((error: Error) => {
      if (error instanceof Refusal) throw error;
      warn(`A pattern or a filter could not be drawn: ${error.message}`);
    });
  }
  await Promise.all(reader.loading);
  for (const message of warnings) onWarning?.(message);
  return drawing;
}
