import { ShapeEllipse, ShapePath, ShapeRect, toPathData, type Paint } from '../../index.js';
import { BLACK, parseColor } from '../css/color.js';
import { inflate, largestScale, toRect, type Matrix } from '../geometry.js';
import { formatNumber, markup, type Attributes, type Markup } from '../xml/markup.js';
import { writeBlendedFill, writeBlendedStroke } from './approximations.js';
import { paintAttributes } from './paints.js';
import { colorAttributes, type Place, type Writer } from './writer.js';

/** Rounds away the noise of computed coordinates. */
function dataOf(path: ShapePath, part?: Parameters<typeof toPathData>[1]): string {
  return toPathData(path, part).replace(/\d+\.\d{10,}(?![\de])/g, (digits) => formatNumber(Number(digits)));
}

/** The plainest element that has a path's outline. */
export function writeOutline(path: ShapePath, attributes: Attributes = {}): Markup {
  if (path instanceof ShapeRect && typeof path.radius === 'number' && path.width * path.height > 0) {
    const { width, height, radius } = path;
    return markup('rect', {
      width,
      height,
      rx: Math.min(radius, width / 2, height / 2) || undefined,
      ...attributes,
    });
  }
  if (path instanceof ShapeEllipse && isWhole(path)) {
    return markup('ellipse', { rx: path.radiusX, ry: path.radiusY, ...attributes });
  }
  return markup('path', { d: path.data || dataOf(path), ...attributes });
}

function isWhole({ radiusX, radiusY, startAngle, endAngle, innerRadius }: ShapeEllipse): boolean {
  return radiusX * radiusY > 0 && startAngle === 0 && endAngle === 2 * Math.PI && innerRadius === 0;
}

export function ruleOf({ fillRule }: ShapePath): string | undefined {
  return fillRule === 'nonzero' ? undefined : fillRule;
}

function hasPointColors({ points }: ShapePath): boolean {
  return points.some(({ color }) => color !== undefined);
}

/** What a point without a colour has. */
function plainColor(paint: Paint | null) {
  return (paint !== null && typeof paint !== 'object' && parseColor(paint)) || BLACK;
}

export function writePath(path: ShapePath, place: Place): Markup {
  const { writer } = place;
  const stroked = path.thickness > 0;
  const rule = { 'fill-rule': ruleOf(path) };
  if (place.mode === 'stencil') return writeOutline(path, rule);

  const fillBox = () => toRect((stroked ? new ShapePath({ data: toPathData(path) }) : path).bounds);
  if (!stroked && hasPointColors(path)) {
    return writeOutline(path, {
      fill: writeBlendedFill(writer, path.points, plainColor(path.fill), fillBox()),
      ...rule,
    });
  }
  const fill = {
    ...paintAttributes(writer, 'fill', path.fill ?? (stroked ? null : 'black'), fillBox),
    ...rule,
  };
  if (!stroked) return writeOutline(path, fill);

  const side = path.strokeAlign !== 'center' && toPathData(path).includes('Z') ? path.strokeAlign : null;
  if (!side && !path.startArrow && !path.endArrow && !hasPointStyles(path)) {
    const paint = paintAttributes(writer, 'stroke', path.stroke ?? 'black', () => toRect(path.bounds));
    return writeOutline(path, { ...fill, ...paint, ...strokeAttributes(path, place.toCanvas) });
  }
  // SVG strokes only along the middle, so a stroke to one side is half of one that is twice as thick.
  let stroke = writeStroke(side ? doubled(path) : path, path, place);
  if (side) stroke = markup('g', keepSide(writer, path, side), [stroke]);
  return path.fill === null ? stroke : markup('g', {}, [writeOutline(path, fill), stroke]);
}

function hasPointStyles(path: ShapePath): boolean {
  return hasPointColors(path) || path.points.some(({ cap }) => cap);
}

function doubled(path: ShapePath): ShapePath {
  const { points, smooth, open, lineCap, lineJoin, miterLimit, dash, dashOffset, strokeScales } = path;
  const outline = hasPointStyles(path) ? { points, smooth, open } : { data: dataOf(path) };
  const thickness = 2 * path.thickness;
  return new ShapePath({
    ...outline,
    thickness,
    lineCap,
    lineJoin,
    miterLimit,
    dash,
    dashOffset,
    strokeScales,
  });
}

function keepSide(writer: Writer, path: ShapePath, side: 'inside' | 'outside'): Attributes {
  if (side === 'inside') {
    return {
      'clip-path': writer.link(markup('clipPath', {}, [writeOutline(path, { 'clip-rule': ruleOf(path) })])),
    };
  }
  const region = inflate(toRect(path.bounds), path.thickness);
  const content = [
    markup('rect', { ...region, fill: '#fff' }),
    writeOutline(path, { 'fill-rule': ruleOf(path) }),
  ];
  return { mask: writer.link(markup('mask', { maskUnits: 'userSpaceOnUse', ...region }, content)) };
}

/** The stroke and the arrowheads of `line`, painted as those of `path` are. */
function writeStroke(line: ShapePath, path: ShapePath, { writer, toCanvas }: Place): Markup {
  const heads = dataOf(line, 'arrows');
  const arrows = heads ? [markup('path', { d: heads })] : [];
  const paint = path.stroke ?? 'black';
  if (!hasPointStyles(line) && (typeof paint !== 'object' || !heads)) {
    const d = heads ? dataOf(line, 'line') : line.data || dataOf(line);
    const attributes = { d, fill: 'none', ...strokeAttributes(line, toCanvas) };
    if (!heads)
      return markup('path', {
        ...attributes,
        ...paintAttributes(writer, 'stroke', paint, () => toRect(path.bounds)),
      });
    // The heads overlap the line, so they fade as one.
    const { hex, alpha } = plainColor(paint);
    const style = { ...colorAttributes('fill', { hex, alpha: 1 }), opacity: alpha < 1 ? alpha : undefined };
    return markup('g', style, [markup('path', { ...attributes, stroke: hex }), ...arrows]);
  }
  // SVG has one cap and one join for a whole path, so the area of the stroke is filled.
  const area = markup('path', { d: dataOf(line, 'stroke') });
  const box = toRect(path.bounds);
  let colors: Markup;
  if (hasPointColors(line)) {
    const points = line.open ? line.points : [...line.points, line.points[0]];
    colors = writeBlendedStroke(writer, points, plainColor(paint), line.thickness, box);
  } else {
    const fill = paintAttributes(writer, 'fill', paint, () => box);
    if (!heads) return markup('path', { ...area.attributes, ...fill });
    colors = markup('rect', { ...inflate(box, line.thickness), ...fill });
  }
  return markup('g', { 'clip-path': writer.link(markup('clipPath', {}, [area, ...arrows])) }, [colors]);
}

function strokeAttributes(path: ShapePath, toCanvas: Matrix): Attributes {
  const [a, b, c, d] = toCanvas;
  const keepsCircles = Math.abs(Math.hypot(a, b) - Math.hypot(c, d)) + Math.abs(a * c + b * d) < 1e-9;
  // Not every reader knows `vector-effect`, so a stroke in pixels is scaled to user units where that can be done.
  const unit = path.strokeScales || !keepsCircles ? 1 : 1 / (largestScale(toCanvas) || 1);
  const dashed = path.dash.some((length) => length > 0);
  return {
    'stroke-width': path.thickness * unit,
    'stroke-linecap': path.lineCap === 'butt' ? undefined : path.lineCap,
    'stroke-linejoin': path.lineJoin === 'miter' ? undefined : path.lineJoin,
    'stroke-miterlimit': path.lineJoin === 'miter' ? Math.max(path.miterLimit, 1) : undefined,
    'stroke-dasharray': dashed ? path.dash.map((length) => formatNumber(length * unit)).join(' ') : undefined,
    'stroke-dashoffset': (dashed && path.dashOffset * unit) || undefined,
    'vector-effect': !path.strokeScales && unit === 1 ? 'non-scaling-stroke' : undefined,
  };
}
