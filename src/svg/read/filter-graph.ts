// Works out whether the primitives of a `filter` element amount to CSS's filter functions. Editors spell a drop shadow
// in many ways, so the primitives are evaluated on a description of the picture, not matched against recipes.
import { BLACK, faded, fromChannels, toSrgb, WHITE, type Rgba } from '../css/color.js';
import { fromColorMatrix } from '../css/color-matrix.js';
import type { FilterFunction } from '../css/filter-list.js';
import { usedColor, type Style } from '../css/properties.js';
import { parseNumber, parseNumbers, type Size } from '../css/values.js';
import type { SvgElement } from '../xml/tree.js';

/** The element or its silhouette, recoloured, blurred and moved. */
interface Layer {
  /** The colour of a silhouette. Null for the element itself. */
  readonly tint: Rgba | null;
  readonly adjustments: readonly FilterFunction[];
  readonly blurX: number;
  readonly blurY: number;
  readonly dx: number;
  readonly dy: number;
}

/** Layers from the bottom up, or a flood of one colour. */
type Picture = readonly Layer[] | Rgba;

/** Filter functions that do what a filter does. */
export interface Equivalent {
  readonly functions: readonly FilterFunction[];
  /** How far the result is moved. */
  readonly dx: number;
  readonly dy: number;
  /** How much wider than high the blur is. */
  readonly stretch: number;
}

const SOURCE: Layer = { tint: null, adjustments: [], blurX: 0, blurY: 0, dx: 0, dy: 0 };
/** In a list of functions a shadow casts the next one too, which shows only if they are strong. */
const FAINT = 0.3;

export function primitivesOf(filter: SvgElement): SvgElement[] {
  return filter.children.filter(({ tag }) => /^fe(?!Func|MergeNode|\w+Light$)[A-Z]/.test(tag));
}

/** The equivalent of a filter, or the first primitive that has none. `unit` is the size of its primitives' unit. */
export function findEquivalent(
  primitives: readonly SvgElement[],
  styleOf: (element: SvgElement) => Style,
  unit: Size,
): Equivalent | SvgElement {
  const results = new Map<string | undefined, Picture>([
    ['SourceGraphic', [SOURCE]],
    ['SourceAlpha', [{ ...SOURCE, tint: BLACK }]],
  ]);
  let last: Picture = [SOURCE];
  for (const primitive of primitives) {
    const { attributes } = primitive;
    const previous: Picture = last;
    const input = (name: string | undefined): Picture => results.get(name) ?? previous;
    const hasSubregion = ['x', 'y', 'width', 'height'].some((name) => name in attributes);
    const result = hasSubregion ? null : evaluate(primitive, styleOf(primitive), input, unit);
    if (!result) return primitive;
    last = result;
    if (attributes.result) results.set(attributes.result, result);
  }
  return toFunctions(last) ?? primitives[primitives.length - 1];
}

function evaluate(
  primitive: SvgElement,
  style: Style,
  input: (name?: string) => Picture,
  unit: Size,
): Picture | null {
  const { tag, attributes, children } = primitive;
  const [first, second] = [input(attributes.in), input(attributes.in2)];
  const flood = faded(usedColor(style['flood-color'], style), style['flood-opacity']);
  const only = onlyLayer(first);
  switch (tag) {
    case 'feFlood':
      return flood.alpha === 0 ? [] : flood;
    case 'feMerge':
      return stack(
        children.filter((node) => node.tag === 'feMergeNode').map((node) => input(node.attributes.in)),
      );
    case 'feBlend':
      return (attributes.mode ?? 'normal') === 'normal' ? stack([second, first]) : null;
    case 'feComposite':
      return composite(attributes.operator ?? 'over', first, second);
    case 'feOffset':
      return only && [moved(only, primitive, unit, 0)];
    case 'feGaussianBlur':
      return only && [blurred(only, primitive, unit, 0)];
    case 'feDropShadow':
      return only && [tinted(moved(blurred(only, primitive, unit, 2), primitive, unit, 2), flood), only];
    case 'feColorMatrix':
      return only && recolored(only, primitive, style['color-interpolation-filters'] === 'linearrgb');
    case 'feComponentTransfer':
      return only && transferred(only, children);
    default:
      return null;
  }
}

function onlyLayer(picture: Picture): Layer | null {
  return 'length' in picture && picture.length === 1 ? picture[0] : null;
}

function isInPlace({ blurX, blurY, dx, dy }: Layer): boolean {
  return blurX === 0 && blurY === 0 && dx === 0 && dy === 0;
}

function stack(pictures: Picture[]): Picture | null {
  const layers = pictures.flat();
  return layers.length <= 8 && layers.every((layer) => 'tint' in layer) ? layers : null;
}

function composite(operator: string, top: Picture, bottom: Picture): Picture | null {
  if (operator === 'over') return stack([bottom, top]);
  const [above, below] = [onlyLayer(top), onlyLayer(bottom)];
  if (operator === 'in' && 'length' in top && top.length === 0) return top;
  if (operator === 'in' && 'hex' in top) return below && [tinted(below, top)];
  // A shadow with the element cut out of it looks like a whole one, once the element lies on top.
  return operator === 'out' && above?.tint && !isInPlace(above) && below && isInPlace(below) ? top : null;
}

function moved(layer: Layer, { attributes }: SvgElement, unit: Size, fallback: number): Layer {
  const [dx, dy] = [attributes.dx, attributes.dy].map((text) => parseNumber(text) ?? fallback);
  return { ...layer, dx: layer.dx + dx * unit.width, dy: layer.dy + dy * unit.height };
}

function blurred(layer: Layer, { attributes }: SvgElement, unit: Size, fallback: number): Layer {
  const deviations = parseNumbers(attributes.stdDeviation);
  const [x = fallback, y = x] = deviations.length > 2 ? [] : deviations;
  if (x < 0 || y < 0) return layer;
  return {
    ...layer,
    blurX: Math.hypot(layer.blurX, x * unit.width),
    blurY: Math.hypot(layer.blurY, y * unit.height),
  };
}

function tinted(layer: Layer, color: Rgba): Layer {
  const opacities = layer.adjustments.map((step) => (step.name === 'opacity' ? step.amount : 1));
  const alpha = opacities.reduce((product, opacity) => product * opacity, layer.tint?.alpha ?? 1);
  return { ...layer, tint: faded(color, alpha), adjustments: [] };
}

function adjusted(layer: Layer, step: FilterFunction): Layer {
  return { ...layer, adjustments: [...layer.adjustments, step] };
}

function withOpacity(layer: Layer, amount: number): Picture | null {
  if (amount === 1) return [layer];
  if (amount < 0 || amount > 1) return null;
  return [
    layer.tint ? { ...layer, tint: faded(layer.tint, amount) } : adjusted(layer, { name: 'opacity', amount }),
  ];
}

function recolored(layer: Layer, { attributes }: SvgElement, linear: boolean): Picture | null {
  const { type } = attributes;
  const values = parseNumbers(attributes.values);
  if (type === 'luminanceToAlpha') return null;
  if (type === 'saturate' || type === 'hueRotate') {
    const [amount] = values;
    if (values.length !== 1) return [layer];
    if (linear || layer.tint || (type === 'saturate' && amount < 0)) return null;
    return [adjusted(layer, { name: type === 'saturate' ? type : 'hue-rotate', amount })];
  }
  if (values.length !== 20) return [layer];
  const opacity = values[18];
  const step = fromColorMatrix(values);
  if (step?.name === 'opacity') return withOpacity(layer, Math.min(opacity, 1));
  const paintsOneColor = values.every((value, i) => value === 0 || [4, 9, 14, 18].includes(i));
  if (!paintsOneColor) return step && !linear && !layer.tint ? [adjusted(layer, step)] : null;
  const channels = [values[4], values[9], values[14]].map((value) => (linear ? toSrgb(value) : value));
  // More than 1 makes a sharp silhouette solid, which that of an opaque element is already.
  const sharp = layer.blurX === 0 && layer.blurY === 0;
  return withOpacity(tinted(layer, fromChannels(channels, 1)), sharp ? Math.min(opacity, 1) : opacity);
}

function transferred(layer: Layer, functions: readonly SvgElement[]): Picture | null {
  const [only, ...others] = functions.filter(
    ({ attributes }) => (attributes.type ?? 'identity') !== 'identity',
  );
  if (!only) return [layer];
  const { type, slope, intercept } = only.attributes;
  const fades = only.tag === 'feFuncA' && type === 'linear' && !parseNumber(intercept) && others.length === 0;
  return fades ? withOpacity(layer, parseNumber(slope) ?? 1) : null;
}

function toFunctions(picture: Picture): Equivalent | null {
  if ('hex' in picture) return null;
  const top = picture.at(-1) ?? { ...SOURCE, tint: faded(BLACK, 0) };
  if (picture.length <= 1) return alone(top);
  if (top.tint || top.adjustments.length > 0 || !isInPlace(top)) return null;
  const functions: FilterFunction[] = [];
  for (const { tint, dx, dy, blurX, blurY } of picture.slice(0, -1)) {
    if (!tint || blurX !== blurY || (picture.length > 2 && tint.alpha > FAINT)) return null;
    functions.unshift({ name: 'drop-shadow', dx, dy, deviation: blurX, color: tint });
  }
  return { functions, dx: 0, dy: 0, stretch: 1 };
}

function alone({ tint, adjustments, blurX, blurY, dx, dy }: Layer): Equivalent | null {
  if ((tint && tint.hex !== BLACK.hex && tint.hex !== WHITE.hex) || (blurX === 0) !== (blurY === 0))
    return null;
  const functions = [...adjustments];
  if (tint) functions.push({ name: 'brightness', amount: 0 });
  if (tint?.hex === WHITE.hex) functions.push({ name: 'invert', amount: 1 });
  if (tint && tint.alpha < 1) functions.push({ name: 'opacity', amount: tint.alpha });
  if (blurY > 0) functions.push({ name: 'blur', amount: blurY });
  return { functions, dx, dy, stretch: blurX === blurY ? 1 : blurX / blurY };
}
