import { ShapeImage } from '../../index.js';
import { formatFilterFunction, type FilterFunction } from '../css/filter-list.js';
import { usedColor } from '../css/properties.js';
import { formatColor } from '../css/color.js';
import {
  clamp,
  encloses,
  hasArea,
  IDENTITY,
  inflate,
  intersection,
  invert,
  largestScale,
  scaling,
  toRect,
  transformRect,
  translation,
  union,
  type Rect,
} from '../geometry.js';
import { writeImage } from '../write/document.js';
import { markup, type Attributes, type Markup } from '../xml/markup.js';
import type { SvgElement } from '../xml/tree.js';
import { findEquivalent, primitivesOf, type Equivalent } from './filter-graph.js';
import { group, transformed, type Part } from './part.js';
import { describe, findResource, resourceScope, type Scope } from './scope.js';
import { clipRectangle, regionOf } from './viewport.js';

/** So many deviations out, a blur is down to a hundredth, and cutting it off does not show. */
const BLUR_REACH = 2.3;
/** The most filters of a file that become images, and the most pixels along a side of one. */
const MOST_RENDERED = 500;
const LARGEST_IMAGE = 4096;

/** Applies an element's `filter`. The part has no effects yet. */
export function applyFilters(scope: Scope, given: Part): Part {
  const { reader } = scope;
  let part = given;
  let functions: FilterFunction[] = [];
  for (const step of scope.style.filter) {
    reader.made.filters++;
    if (step.name !== 'url') {
      functions.push(step);
      continue;
    }
    const filter = findResource(scope, step.url, ['filter']);
    if (!filter) continue;
    part = applyFilter(resourceScope(scope, filter), withFunctions(part, functions), given.box);
    functions = [];
  }
  return { ...withFunctions(part, functions), box: given.box };
}

/** Whether a shape's own lengths are those of user space, and nothing has been applied to it. */
function takesFilter({ shape, toUser }: Part): boolean {
  return !shape.filter && !shape.clip && [0, 1, 2, 3].every((i) => toUser[i] === IDENTITY[i]);
}

function withFunctions(part: Part, functions: readonly FilterFunction[]): Part {
  if (functions.length === 0) return part;
  const filtered = takesFilter(part) ? part : group([part]);
  filtered.shape.filter = functions.map(formatFilterFunction).join(' ');
  return filtered;
}

function applyFilter(scope: Scope, part: Part, box: Part['box']): Part {
  const { reader, element } = scope;
  const primitives = primitivesOf(element);
  const region = regionOf(scope, element.attributes.filterUnits, box);
  if (!region || primitives.length === 0) {
    part.shape.visible = false;
    return part;
  }
  reader.countCopy(element);
  const unit = (element.attributes.primitiveUnits === 'objectBoundingBox' && box()) || {
    width: 1,
    height: 1,
  };
  const found = findEquivalent(primitives, (primitive) => reader.cascade.styleOf(primitive), unit);
  if ('functions' in found) return applyEquivalent(part, found, region);

  const tags = [...new Set(primitives.map(({ tag }) => tag))].join(', ');
  const rendered = reader.made.renderedFilters++ < MOST_RENDERED;
  const outcome = rendered ? 'What it applies to is shown as an image' : 'It was left out';
  reader.warn(`${describe(element)} (${tags}) has no equivalent. ${outcome}.`);
  return rendered ? render(scope, part, region) : part;
}

function applyEquivalent(part: Part, { functions, dx, dy, stretch }: Equivalent, region: Rect): Part {
  let reach = transformRect(part.toUser, toRect(part.shape.bounds));
  for (const step of functions) {
    if (step.name === 'blur') reach = inflate(reach, BLUR_REACH * step.amount * Math.max(stretch, 1));
    if (step.name !== 'drop-shadow') continue;
    const shadow = inflate(
      { ...reach, x: reach.x + step.dx, y: reach.y + step.dy },
      BLUR_REACH * step.deviation,
    );
    reach = union(reach, shadow) ?? reach;
  }
  // A blur is round in its shape's coordinates, so an oval one is a round one on something that is then stretched.
  const squeezed = stretch === 1 ? part : transformed(part, scaling(1 / stretch, 1));
  const blurred = withFunctions(squeezed, functions);
  let result = transformed(
    stretch === 1 ? blurred : transformed(blurred, scaling(stretch, 1)),
    translation(dx, dy),
  );
  if (encloses(region, { ...reach, x: reach.x + dx, y: reach.y + dy })) return result;
  if (result.shape.clip) result = group([result]);
  result.shape.clip = clipRectangle(region, invert(result.toUser) ?? IDENTITY);
  return result;
}

/** Has the platform apply the filter, in an SVG image. The shapes stay beside it, hidden. */
function render(scope: Scope, part: Part, region: Rect): Part {
  const { reader, viewport, toCanvas } = scope;
  const scale = largestScale(toCanvas);
  const inView = transformRect(invert(toCanvas) ?? IDENTITY, { ...reader.cascade.canvas, x: 0, y: 0 });
  const area =
    scale * Math.max(region.width, region.height) > LARGEST_IMAGE ? intersection(region, inView) : region;
  if (!hasArea(area)) return part;
  const [width, height] = [area.width, area.height].map((side) =>
    clamp(Math.ceil(side * scale), 1, LARGEST_IMAGE),
  );

  const original = group([part]);
  const image = new ShapeImage({ width: area.width, height: area.height });
  const result = group([original, { shape: image, toUser: translation(area.x, area.y), box: () => null }]);
  const filter = copyPrimitive(scope, scope.element);
  Object.assign(filter.attributes, region, { id: 'rendered-filter', filterUnits: 'userSpaceOnUse' });
  // The inner svg gives percentages the meaning that they had.
  const wrap = (content: Markup[]) => [
    markup('svg', { width: viewport.width, height: viewport.height, overflow: 'visible' }, [
      filter,
      markup('g', { filter: 'url(#rendered-filter)' }, content),
    ]),
  ];
  reader.deferred.push(async () => {
    const source = await writeImage(original.shape, area, { width, height }, wrap);
    reader.countCharacters(source.length);
    const loaded = image.set({ source }).loaded.catch((error: Error) => {
      result.shape.lift(image);
      original.shape.visible = true;
      reader.warn(`${describe(scope.element)} could not be drawn: ${error.message}`);
    });
    original.shape.visible = false;
    reader.loading.push(loaded);
  });
  return result;
}

/** A filter or a part of one, with its style spelled out. Links are kept only if they embed their file. */
function copyPrimitive(scope: Scope, element: SvgElement): Markup {
  const { reader } = scope;
  const style = reader.cascade.styleOf(element);
  const attributes: Attributes = {};
  for (const [name, value] of Object.entries(element.attributes)) {
    if (/^(?!on|xmlns$|style$|id$|href$)[a-z]\w*$/i.test(name)) attributes[name] = value;
  }
  const { href } = element.attributes;
  if (href?.startsWith('data:')) attributes.href = href;
  else if (href) reader.warn(`The link ${href} of <${element.tag}> was left out.`);
  attributes['color-interpolation-filters'] =
    style['color-interpolation-filters'] === 'linearrgb' ? 'linearRGB' : 'sRGB';
  attributes['flood-color'] = formatColor(usedColor(style['flood-color'], style));
  attributes['flood-opacity'] = style['flood-opacity'];
  attributes['lighting-color'] = formatColor(usedColor(style['lighting-color'], style));
  const parts = element.children.filter(({ tag }) => /^fe[A-Z]\w+$/.test(tag));
  return markup(
    element.tag,
    attributes,
    parts.map((child) => copyPrimitive(scope, child)),
  );
}
