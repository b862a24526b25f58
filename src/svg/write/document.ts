import { includeExtras, paintedArea, Window, type Shape, type Bounds, type Color } from '../../index.js';
import { parseColor } from '../css/color.js';
import type { Size } from '../css/values.js';
import { IDENTITY, scaling, toRect, type Rect } from '../geometry.js';
import { markup, serialize, type Markup } from '../xml/markup.js';
import { SVG_NAMESPACE, XLINK_NAMESPACE } from '../xml/tree.js';
import { toDataUrl } from './embed.js';
import { formatViewBox } from './images.js';
import { writeShape } from './shapes.js';
import { colorAttributes, Writer, type Place } from './writer.js';

includeExtras();

/** The options of {@link toSVG}. */
export interface ToSVGOptions {
  /** The part of the shape to show. By default, all that it paints. */
  area?: Bounds;
  /** What lies beneath the shape. Nothing by default. */
  background?: Color;
}

/**
 * An SVG file of a window or any shape as it is at the call: vectors, real text, embedded images, and the shapes' ids.
 * As with `toBlob`, the shape is taken in its own coordinates.
 */
export async function toSVG(shape: Shape, options: ToSVGOptions = {}): Promise<string> {
  const { area, background, ...unknown } = options;
  for (const name in unknown) throw new TypeError(`toSVG has no option "${name}".`);
  const color = background === undefined ? undefined : parseColor(background);
  if (color === null)
    throw new TypeError(`background must be a CSS colour or 0xRRGGBB, not ${String(background)}.`);
  const viewBox = toRect(paintedArea(shape, area));
  const backdrop = color ? [markup('rect', { ...viewBox, ...colorAttributes('fill', color) })] : [];
  return writeDocument(shape, viewBox, viewBox, 'picture', (content) => [...backdrop, ...content]);
}

/** An area of a shape as the data URL of an SVG image. `wrap` may put the shape's markup inside more. */
export async function writeImage(
  shape: Shape,
  area: Rect,
  size: Size,
  wrap = (content: Markup[]) => content,
): Promise<string> {
  const text = await writeDocument(shape, area, size, 'copy', wrap);
  return toDataUrl('image/svg+xml', new TextEncoder().encode(text));
}

async function writeDocument(
  shape: Shape,
  viewBox: Rect,
  { width, height }: Size,
  mode: Place['mode'],
  wrap: (content: Markup[]) => Markup[],
): Promise<string> {
  const named = shape.kind === 'group' ? shape.findAll(({ id }) => id !== null) : [];
  const writer = new Writer(new Set([shape, ...named].map(({ id }) => String(id))), writeShape);
  const place: Place = {
    writer,
    toCanvas: scaling(width / viewBox.width, height / viewBox.height),
    mode,
    clipped: false,
  };
  const content = wrap(
    writeShape(shape, place, { matrix: IDENTITY, visible: true, confined: !(shape instanceof Window) }),
  );
  await writer.finish();
  const attributes = {
    xmlns: SVG_NAMESPACE,
    'xmlns:xlink': XLINK_NAMESPACE,
    width,
    height,
    viewBox: formatViewBox(viewBox),
    preserveAspectRatio: mode === 'picture' ? undefined : 'none',
  };
  const definitions = writer.definitions.length > 0 ? [markup('defs', {}, writer.definitions)] : [];
  return serialize(markup('svg', attributes, [...definitions, ...content]));
}
