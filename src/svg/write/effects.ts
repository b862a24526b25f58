// Filters, shadows, clips and masks, as the attributes that refer to their definitions.
import { paintedArea, type Shadow, type Shape } from '../../index.js';
import { BLACK, parseColor } from '../css/color.js';
import { toColorMatrix } from '../css/color-matrix.js';
import { parseFilterList, type DropShadow, type FilterFunction } from '../css/filter-list.js';
import { IDENTITY, inflate, multiply, toRect, transformRect, type Matrix, type Rect } from '../geometry.js';
import { formatNumber, markup, type Attributes, type Markup } from '../xml/markup.js';
import { ruleOf, writeOutline } from './paths.js';
import { colorAttributes, formatTransform, type Place, type Writer } from './writer.js';

/** A shape's filter has only pixels for lengths. */
const NO_UNITS = { fontSize: 0, rootFontSize: 0, canvas: { width: 0, height: 0 }, glyphUnit: () => 0 };
const WHITEN = '0 0 0 0 1 0 0 0 0 1 0 0 0 0 1 0 0 0 1 0';

export function toDropShadow({ color = '#00000080', blur = 0, offset }: Shadow): DropShadow {
  return {
    name: 'drop-shadow',
    dx: offset?.x ?? 0,
    dy: offset?.y ?? 0,
    deviation: blur / 2,
    color: parseColor(color) ?? BLACK,
  };
}

/** A shape's shadow and its filter functions, in the order in which they apply. */
export function filterFunctionsOf(shape: Shape): FilterFunction[] {
  const steps = parseFilterList(shape.filter ?? 'none', NO_UNITS, BLACK) ?? [];
  const shadow = (shape.kind === 'path' || shape.kind === 'text') && shape.shadow;
  return [...(shadow ? [toDropShadow(shadow)] : []), ...steps.filter((step) => step.name !== 'url')];
}

/** How far beyond what they are applied to some functions read and draw. */
export function reachOf(functions: readonly FilterFunction[]): number {
  const reach = (step: FilterFunction) => {
    if (step.name === 'drop-shadow')
      return 3 * step.deviation + Math.max(Math.abs(step.dx), Math.abs(step.dy));
    return step.name === 'blur' ? 3 * step.amount : 0;
  };
  return Math.ceil(functions.reduce((sum, step) => sum + reach(step), 1));
}

/** Written as an element, since readers other than browsers cut off CSS's functions, or do not know them. */
export function filtered(writer: Writer, content: Markup[], step: FilterFunction, region: Rect): Markup {
  return applyPrimitives(writer, content, primitivesOf(step), region);
}

function hasFilter(node: Markup | string): boolean {
  return typeof node !== 'string' && (!!node.attributes.filter || node.content.some(hasFilter));
}

function applyPrimitives(writer: Writer, content: Markup[], primitives: Markup[], region: Rect): Markup {
  const attributes = { filterUnits: 'userSpaceOnUse', ...region, 'color-interpolation-filters': 'sRGB' };
  const filter = writer.link(markup('filter', attributes, primitives));
  // Chromium cuts a filter's input to the box of its geometry, which leaves out what inner filters have added.
  if (content.some(hasFilter))
    return markup('g', { filter }, [markup('rect', { ...region, fill: 'none' }), ...content]);
  const [only] = content;
  const isBare =
    content.length === 1 &&
    !['clip-path', 'mask', 'opacity', 'style', 'transform', 'id'].some(
      (name) => only.attributes[name] !== undefined,
    );
  const element = isBare ? only : markup('g', {}, content);
  element.attributes.filter = filter;
  return element;
}

function primitivesOf(step: FilterFunction): Markup[] {
  if (step.name === 'blur') return [markup('feGaussianBlur', { stdDeviation: step.amount })];
  if (step.name === 'drop-shadow') {
    const { dx, dy, deviation, color } = step;
    // Spelled out, since `feDropShadow` is too new for some readers.
    return [
      markup('feGaussianBlur', { in: 'SourceAlpha', stdDeviation: deviation }),
      markup('feOffset', { dx, dy, result: 'shade' }),
      markup('feFlood', colorAttributes('flood-color', color)),
      markup('feComposite', { in2: 'shade', operator: 'in', result: 'shadow' }),
      markup('feComposite', { in: 'SourceGraphic', in2: 'shadow' }),
    ];
  }
  if (step.name === 'hue-rotate')
    return [markup('feColorMatrix', { type: 'hueRotate', values: step.amount })];
  return [markup('feColorMatrix', { values: toColorMatrix(step).map(formatNumber).join(' ') })];
}

/** A `clipPath` where the clip is nothing but outlines, and else a mask. */
export function clipAttribute(clip: Shape, place: Place): Attributes {
  const outlines: Markup[] = [];
  const collect = (shape: Shape, outer: Matrix): boolean => {
    if (!shape.visible) return true;
    if (shape.clip) return false;
    const matrix = multiply(outer, shape.matrix);
    if (shape.kind === 'group') return shape.children.every((child) => collect(child, matrix));
    if (shape.kind !== 'path') return false;
    outlines.push(writeOutline(shape, { transform: formatTransform(matrix), 'clip-rule': ruleOf(shape) }));
    return true;
  };
  if (!collect(clip, IDENTITY)) return maskAttribute(clip, 'alpha', { ...place, mode: 'stencil' });
  return { 'clip-path': place.writer.link(markup('clipPath', {}, outlines), clip) };
}

export function maskAttribute(mask: Shape, mode: Shape['maskMode'], place: Place): Attributes {
  const { writer } = place;
  const links = writer.masks.get(mask) ?? new Map<string, string>();
  const use = place.mode === 'stencil' ? 'clip' : mode;
  const known = links.get(use);
  if (known) return { mask: known };
  const region = inflate(transformRect(mask.matrix, toRect(paintedArea(mask))), 1);
  let content = writer.write(mask, {
    ...place,
    mode: place.mode === 'stencil' ? 'stencil' : 'copy',
    clipped: false,
  });
  // Not every reader knows `mask-type`. In white, alpha and luminance are the same.
  if (mode === 'alpha') {
    content = [applyPrimitives(writer, content, [markup('feColorMatrix', { values: WHITEN })], region)];
  }
  const element = markup('mask', { maskUnits: 'userSpaceOnUse', ...region }, content);
  writer.masks.set(mask, links.set(use, writer.link(element, element)));
  return { mask: links.get(use) };
}
