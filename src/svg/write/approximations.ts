// Colours that SVG has no words for, as patterns of many small parts.
import type { ConicGradient, Point, Vector } from '../../index.js';
import { BLACK, channelsOf, fromChannels, parseColor, type Rgba } from '../css/color.js';
import { clamp, inflate, invert, transformRect, type Rect } from '../geometry.js';
import { formatNumber, markup, type Markup } from '../xml/markup.js';
import { singleTile } from './images.js';
import { colorAttributes, formatTransform, type Writer } from './writer.js';

const WEDGES = 180;
const BANDS = 40;
const STOPS_PER_BAND = 16;

/** The weighted mean of colours. `premultiplied` lets the more opaque count for more. */
function mix(colors: readonly Rgba[], weights: readonly number[], premultiplied: boolean): Rgba {
  const sums = [0, 0, 0];
  let [alpha, total, colorTotal] = [0, 0, 0];
  colors.forEach((color, i) => {
    const weight = weights[i] * (premultiplied ? color.alpha : 1);
    channelsOf(color).forEach((channel, k) => (sums[k] += channel * weight));
    alpha += color.alpha * weights[i];
    total += weights[i];
    colorTotal += weight;
  });
  return fromChannels(
    sums.map((sum) => sum / colorTotal),
    alpha / total || 0,
  );
}

/**
 * Parts overlap so that no seam shows, and so have to be opaque. Where the colours are not, the parts are drawn
 * again in greys, as a mask. `draw` passes each of its colours through `shade`.
 */
function overlapping(
  writer: Writer,
  colors: readonly Rgba[],
  region: Rect,
  draw: (shade: (color: Rgba) => Rgba) => Markup[],
): Markup {
  const parts = draw(({ hex }) => ({ hex, alpha: 1 }));
  if (colors.every(({ alpha }) => alpha === 1)) return markup('g', {}, parts);
  const greys = draw(({ alpha }) => fromChannels([alpha, alpha, alpha], 1));
  return markup(
    'g',
    { mask: writer.link(markup('mask', { maskUnits: 'userSpaceOnUse', ...region }, greys)) },
    parts,
  );
}

function rounded({ x, y }: Vector): string {
  return [x, y].map((value) => formatNumber(Number(value.toPrecision(6)))).join(' ');
}

/** A conic gradient as wedges of one colour each. */
export function writeConic(writer: Writer, gradient: ConicGradient, box: Rect): string {
  const { center, startAngle, endAngle, matrix, spread } = gradient;
  const stops = gradient.stops.map(({ offset, color }) => ({ offset, color: parseColor(color) ?? BLACK }));
  const tile = inflate(box, 2);
  const area = transformRect(invert(matrix) ?? matrix, tile);
  const radius = Math.hypot(area.x - center.x, area.y - center.y) + Math.hypot(area.width, area.height);
  const sweep = endAngle - startAngle;
  const turn = sweep < 0 ? -2 * Math.PI : 2 * Math.PI;

  const colorAt = (share: number): Rgba => {
    let offset = (share * turn) / sweep;
    if (spread !== 'pad') offset = spread === 'repeat' ? offset % 1 : 1 - Math.abs((offset % 2) - 1);
    const next = stops.findIndex((stop) => stop.offset > offset);
    if (next <= 0) return stops[next < 0 ? stops.length - 1 : 0].color;
    const [from, to] = [stops[next - 1], stops[next]];
    return mix([from.color, to.color], [to.offset - offset, offset - from.offset], false);
  };
  const rim = (share: number) => {
    const angle = startAngle + share * turn;
    return rounded({ x: center.x + radius * Math.cos(angle), y: center.y + radius * Math.sin(angle) });
  };
  const even = Array.from({ length: WEDGES + 1 }, (_, i) => i / WEDGES);
  const atStops = stops.map(({ offset }) => clamp((offset * sweep) / turn, 0, 1));
  const edges = [...new Set([...even, ...atStops])].sort((a, b) => a - b);
  const wedges = (shade: (color: Rgba) => Rgba) =>
    edges.slice(1).map((end, i) => {
      const far = Math.min(1, end + 0.25);
      const d = `M${rounded(center)}L${[edges[i], (edges[i] + far) / 2, far].map(rim).join(' ')}Z`;
      return markup('path', { d, fill: shade(colorAt((edges[i] + end) / 2)).hex });
    });
  const colors = stops.map(({ color }) => color);
  const transform = formatTransform(matrix);
  const content = overlapping(writer, colors, tile, (shade) => [markup('g', { transform }, wedges(shade))]);
  return writer.link(singleTile(tile, [content]));
}

function colorsOf(points: readonly Point[], fallback: Rgba): Rgba[] {
  return points.map(({ color }) => (color === undefined ? fallback : (parseColor(color) ?? fallback)));
}

function linear(writer: Writer, from: Vector, to: Vector, colors: readonly Rgba[]): string {
  const stops = colors.map((color, i) =>
    markup('stop', {
      offset: Number((i / (colors.length - 1)).toFixed(4)),
      ...colorAttributes('stop-color', color),
    }),
  );
  const ends = { x1: from.x, y1: from.y, x2: to.x, y2: to.y };
  return writer.link(markup('linearGradient', { gradientUnits: 'userSpaceOnUse', ...ends }, stops));
}

/** The colours of a polygon's corners, blended across it, as bands that each have a linear gradient. */
export function writeBlendedFill(
  writer: Writer,
  points: readonly Point[],
  fallback: Rgba,
  box: Rect,
): string {
  const colors = colorsOf(points, fallback);
  const tile = inflate(box, 0.02 * Math.min(box.width, box.height));
  const height = tile.height / BANDS;
  const rows = Array.from({ length: BANDS }, (_, row) =>
    Array.from({ length: STOPS_PER_BAND }, (_, i) => {
      const at = { x: tile.x + (tile.width * i) / (STOPS_PER_BAND - 1), y: tile.y + (row + 0.5) * height };
      return mix(colors, meanValueWeights(points, at), true);
    }),
  );
  const content = overlapping(writer, colors, tile, (shade) =>
    rows.map((samples, row) => {
      const fill = linear(writer, { x: tile.x, y: 0 }, { x: tile.x + tile.width, y: 0 }, samples.map(shade));
      return markup('rect', { ...tile, y: tile.y + row * height, fill });
    }),
  );
  return writer.link(singleTile(tile, [content]));
}

/** Floater's mean value coordinates of a point, not normalised. */
function meanValueWeights(corners: readonly Vector[], { x, y }: Vector): number[] {
  const spokes = corners.map((corner) => {
    const [dx, dy] = [corner.x - x, corner.y - y];
    return { dx, dy, length: Math.hypot(dx, dy) || 1e-9 };
  });
  const halfTangents = spokes.map((a, i) => {
    const b = spokes[(i + 1) % spokes.length];
    return (a.dx * b.dy - a.dy * b.dx) / (a.length * b.length + a.dx * b.dx + a.dy * b.dy || 1e-9);
  });
  return spokes.map(({ length }, i) => ((halfTangents.at(i - 1) ?? 0) + halfTangents[i]) / length);
}

/** The colours of a line's points, as a gradient along each segment. The result is to be cut to the stroke. */
export function writeBlendedStroke(
  writer: Writer,
  points: readonly Point[],
  fallback: Rgba,
  thickness: number,
  box: Rect,
): Markup {
  const colors = colorsOf(points, fallback);
  const segment = (i: number, shade: (color: Rgba) => Rgba) => {
    const shares = colors[i].alpha === colors[i + 1].alpha ? [0, 1] : [0.001, 0.25, 0.5, 0.75, 0.999];
    const ramp = shares.map((share) => shade(mix([colors[i], colors[i + 1]], [1 - share, share], true)));
    const stroke = ramp.every(({ hex }) => hex === ramp[0].hex)
      ? ramp[0].hex
      : linear(writer, points[i], points[i + 1], ramp);
    return markup('path', {
      d: `M${rounded(points[i])}L${rounded(points[i + 1])}`,
      stroke,
      'stroke-width': thickness,
    });
  };
  return overlapping(writer, colors, inflate(box, thickness), (shade) => [
    // Spots under the segments colour the joins, the caps and the arrowheads.
    ...[5 * thickness, thickness].flatMap((r) =>
      points.map(({ x, y }, i) => markup('circle', { cx: x, cy: y, r, fill: shade(colors[i]).hex })),
    ),
    ...points.slice(1).map((_, i) => segment(i, shade)),
  ]);
}
