import { paintedArea, ShapeRect, Viewport, type Shape, type ShapeGroup } from '../../index.js';
import { IDENTITY, inflate, multiply, scaling, toRect, translation, type Matrix } from '../geometry.js';
import { markup, type Attributes, type Markup } from '../xml/markup.js';
import {
  clipAttribute,
  filtered,
  filterFunctionsOf,
  maskAttribute,
  reachOf,
  toDropShadow,
} from './effects.js';
import { sourceOf } from './embed.js';
import { writeImageShape } from './images.js';
import { paintAttributes } from './paints.js';
import { writeOutline, writePath } from './paths.js';
import { writeText } from './text.js';
import { colorAttributes, formatTransform, type Place } from './writer.js';

const BLEND = 'mix-blend-mode:';

/** How a shape sits in what is around it. The root of an export has no transform, and is never hidden. */
interface Placement {
  readonly matrix: Matrix;
  readonly visible: boolean;
  /** Whether it is cut to its `width` and `height`, if it is a panel. */
  readonly confined: boolean;
}

/** One element, unless blending inside a clip splits a group into several. */
export function writeShape(shape: Shape, outer: Place, placement?: Placement): Markup[] {
  const { matrix, visible, confined } = placement ?? {
    matrix: shape.matrix,
    visible: shape.visible,
    confined: true,
  };
  if (!visible && outer.mode !== 'picture') return [];
  if (!placement && shape.kind === 'group' && shape.transient) return [];
  const place = { ...outer, toCanvas: multiply(outer.toCanvas, matrix) };
  const effects = effectsOf(shape, place);
  const own = { transform: formatTransform(matrix), display: visible ? undefined : 'none' };

  let elements: Markup[];
  if (shape.kind !== 'group')
    elements = [wrap([withFilters(shape, writeLeaf(shape, place), place)], [...effects, own])];
  else if (isolates(shape)) {
    const content = markup('g', {}, writeContent(shape, { ...place, clipped: false }, confined));
    elements = [wrap([withFilters(shape, content, place)], [...effects, own])];
  } else {
    const clipped = place.clipped || !!shape.clip;
    elements = wrapGroup(writeContent(shape, { ...place, clipped }, confined), [...effects, own], clipped);
  }
  if (place.mode === 'picture') {
    const label = {
      id: shape.id === null ? undefined : String(shape.id),
      'data-name': shape.name || undefined,
    };
    elements[0] = { ...elements[0], attributes: { ...label, ...elements[0].attributes } };
  }
  return elements;
}

function isolates(group: ShapeGroup): boolean {
  return group.isolate || group.opacity < 1 || !!group.mask || !!group.filter || group.blendMode !== 'normal';
}

function withFilters(shape: Shape, content: Markup, { writer, mode }: Place): Markup {
  const functions = mode === 'stencil' ? [] : filterFunctionsOf(shape);
  if (functions.length === 0) return content;
  const region = inflate(toRect(paintedArea(shape)), reachOf(functions));
  return functions.reduce((inner, step) => filtered(writer, [inner], step, region), content);
}

/** The attributes for each effect after the filter, from the innermost. */
function effectsOf(shape: Shape, place: Place): Attributes[] {
  const clip = shape.clip ? [clipAttribute(shape.clip, place)] : [];
  if (place.mode === 'stencil') return clip;
  const isolation = shape.kind === 'group' && shape.isolate ? 'isolation:isolate' : undefined;
  return [
    ...clip,
    shape.mask ? maskAttribute(shape.mask, shape.maskMode, place) : {},
    { opacity: shape.opacity < 1 ? shape.opacity : undefined },
    { style: shape.blendMode === 'normal' ? isolation : BLEND + shape.blendMode },
  ];
}

/** The order in which SVG applies the attributes of one element. */
const ORDER = ['filter', 'clip-path', 'mask', 'opacity', 'style', 'transform'];

/**
 * Applies sets of attributes to some content, from the innermost. A `g` is added only where an element cannot take the
 * next set.
 */
function wrap(content: Markup[], layers: readonly Attributes[], asGroup = false): Markup {
  let element = asGroup || content.length !== 1 ? markup('g', {}, content) : content[0];
  for (const layer of layers) {
    const given = Object.entries(layer).filter(([, value]) => value !== undefined);
    const first = ORDER.findIndex((name) => layer[name] !== undefined);
    const taken = first >= 0 && ORDER.slice(first).some((name) => element.attributes[name] !== undefined);
    if (taken) element = markup('g', {}, [element]);
    for (const [name, value] of given) element.attributes[name] = value;
  }
  return element;
}

/**
 * In SVG a clip keeps what is inside from blending with what is outside, and in a scene it does not. So under a clip
 * the group is repeated around each element that blends, and the blend mode moves outside it.
 */
function wrapGroup(content: Markup[], layers: readonly Attributes[], clipped: boolean): Markup[] {
  const blendOf = ({ attributes: { style } }: Markup) =>
    String(style).startsWith(BLEND) ? style : undefined;
  if (!clipped || !content.some(blendOf)) return [wrap(content, layers, true)];
  const runs: Markup[][] = [];
  content.forEach((element, i) => {
    if (i === 0 || blendOf(element) || blendOf(content[i - 1])) runs.push([]);
    runs[runs.length - 1].push(element);
  });
  return runs.map((run) => {
    const style = blendOf(run[0]);
    if (style) run[0].attributes.style = undefined;
    return wrap(run, [...layers, { style }], true);
  });
}

function writeLeaf(shape: Exclude<Shape, ShapeGroup>, place: Place): Markup {
  const { writer } = place;
  if (shape.kind === 'path') return writePath(shape, place);
  if (shape.kind === 'text') return writeText(writer, shape);
  if (shape.kind === 'image') {
    const source = sourceOf(shape);
    return source ? writeImageShape(writer, source, shape) : markup('g');
  }
  return writeImageShape(writer, shape, {
    width: null,
    height: null,
    fit: 'fill',
    crop: null,
    smooth: shape.smooth,
  });
}

/** A group's children, and for a panel its shadow, background and clip. */
function writeContent(group: ShapeGroup, outer: Place, confined: boolean): Markup[] {
  const { width, height, radius, background, shadow } = group;
  const isPanel = width !== null && height !== null;
  const camera =
    group instanceof Viewport
      ? multiply(scaling(group.zoom), translation(-group.view.min.x, -group.view.min.y))
      : IDENTITY;
  const place = {
    ...outer,
    toCanvas: multiply(outer.toCanvas, camera),
    clipped: outer.clipped || (isPanel && confined),
  };
  let content = group.children.flatMap((child) => writeShape(child, place));
  if (!isPanel) return content;

  const { writer } = place;
  const panel = new ShapeRect({ width, height, radius });
  if (camera !== IDENTITY)
    content = wrapGroup(content, [{ transform: formatTransform(camera) }], place.clipped);
  if (confined && content.length > 0) {
    content = wrapGroup(
      content,
      [{ 'clip-path': writer.link(markup('clipPath', {}, [writeOutline(panel)])) }],
      true,
    );
  }
  const box = () => toRect(panel.bounds);
  if (background !== null)
    content.unshift(writeOutline(panel, paintAttributes(writer, 'fill', background, box)));
  if (shadow) {
    const { dx, dy, deviation, color } = toDropShadow(shadow);
    const blur = { name: 'blur', amount: deviation } as const;
    const sharp = writeOutline(panel, colorAttributes('fill', color));
    const soft = deviation > 0 ? filtered(writer, [sharp], blur, inflate(box(), reachOf([blur]))) : sharp;
    content.unshift(wrap([soft], [{ transform: formatTransform(translation(dx, dy)) }]));
  }
  return content;
}
