import { ARROW_REACH, cutArrow } from '../geometry/arrows.js';
import { emptyBox, heightOf, includeBox, widthOf, type Box } from '../geometry/box.js';
import { ellipse, rectangle, type Radius } from '../geometry/figures.js';
import {
  invert,
  matrix,
  maxScale,
  minScale,
  moved,
  transformBox,
  UNMOVED,
  type Matrix,
} from '../geometry/matrix.js';
import { CLOSE, type Outline } from '../geometry/outline.js';
import { transformOutline } from '../geometry/pen.js';
import {
  measureStroke,
  MIN_POINTS_FOR_RUNS,
  roughRunBoxes,
  type StrokeBox,
} from '../geometry/stroke-runs.js';
import { BLACK } from '../paint/color.js';
import { same } from '../properties/checks.js';
import type { PathParts } from './extras.js';
import { PathNode } from './path-node.js';
import { PLAIN, restyled, type PathStyle } from './path-style.js';

const known = new WeakMap<PathNode, { key: unknown[]; parts: PathParts }>();

/** `toWindow` matters only to a stroke that does not scale. */
export function partsOf(path: PathNode, toWindow: Matrix): PathParts {
  const { outline, style, fill, colors } = path;
  const pen = style.strokeScales ? UNMOVED : matrix(toWindow.a, toWindow.b, toWindow.c, toWindow.d);
  const key = [outline, style, fill, colors, pen.a, pen.b, pen.c, pen.d];
  let entry = known.get(path);
  if (!entry || !same(entry.key, key)) known.set(path, (entry = { key, parts: takeApart(path, pen) }));
  return entry.parts;
}

/** How far past its outline a stroke may reach, in the units of its thickness. */
export function strokeReach({
  thickness,
  strokeAlign,
  lineJoin,
  miterLimit,
  startArrow,
  endArrow,
}: PathStyle): number {
  const corner = Math.max(Math.SQRT2, lineJoin === 'miter' ? miterLimit : 0);
  return (
    thickness *
    Math.max(strokeAlign === 'center' ? corner / 2 : corner, startArrow || endArrow ? ARROW_REACH : 0)
  );
}

/** `pen` leads to the coordinates in which the stroke has its thickness. */
function takeApart(path: PathNode, pen: Matrix): PathParts {
  const { style, blend } = path;
  const paint = path.strokePaint ?? BLACK;
  const scale = maxScale(pen);
  const isEven = minScale(pen) > scale * (1 - 1e-9);
  const unit = isEven ? 1 / scale : 1;
  let toPath = isEven ? UNMOVED : (invert(pen) ?? { ...UNMOVED, a: 0, d: 0 });
  let outline = isEven ? path.outline : transformOutline(path.outline, pen);
  let { lineJoin } = style;
  let thickness = style.thickness * unit;

  const isClosed = outline.verbs ? outline.verbs.includes(CLOSE) : !style.open;
  let side = style.strokeAlign === 'center' || !isClosed ? null : style.strokeAlign;
  const offset = (side === 'inside' ? -thickness : thickness) / 2;
  const parallel = side && style.dash.length === 0 && parallelFigure(outline, offset, style);
  if (parallel) {
    if (outline.figure?.type === 'rectangle') toPath = moved(UNMOVED, -offset, -offset);
    [outline, side, lineJoin] = [parallel, null, 'miter'];
  } else if (side) thickness *= 2;

  const heads: [Outline, number][] = [];
  for (const end of outline.verbs || !isClosed ? (['start', 'end'] as const) : []) {
    const arrow = end === 'start' ? style.startArrow : style.endArrow;
    if (arrow && heads.length === 0) outline = { ...outline, coords: [...outline.coords] };
    const head = arrow && cutArrow(outline, end, arrow, style.thickness * unit);
    if (head) heads.push([head, end === 'start' ? 0 : -1]);
  }

  const separable =
    !side && (!!blend || (paint.type === 'solid' && (paint.alpha === 1 || heads.length === 0)));
  const color = separable || blend ? paint : BLACK;
  const isLong = !outline.verbs && outline.coords.length >= 2 * MIN_POINTS_FOR_RUNS;
  // A texture is stretched over the true box.
  const line = isLong && !style.strokeScales && paint.type !== 'texture' ? new RoughLine() : new PathNode();
  line.setOutline(outline);
  line.style = lineStyle(style, unit, { stroke: color, thickness, lineJoin });
  line.colors = blend;
  const stroke = [
    line,
    ...heads.map(([head, at]) =>
      plainPath(head, restyled(PLAIN, 'hitMargin', style.hitMargin), blend?.at(at) ?? color),
    ),
  ];
  const fill = path.fill && plainPath(path.outline, restyled(PLAIN, 'fillRule', style.fillRule), path.fill);

  return new Parts(path.outline, fill, stroke, toPath, side, separable);
}

/** Measuring a stroke takes longer than drawing it, so the parts are measured only when asked. */
class Parts implements PathParts {
  readonly #outline: Outline;
  #bounds: Box | undefined;

  constructor(
    outline: Outline,
    readonly fill: PathNode | null,
    readonly stroke: readonly PathNode[],
    readonly toPath: Matrix,
    readonly side: PathParts['side'],
    readonly separable: boolean,
  ) {
    this.#outline = outline;
  }

  get bounds(): Box {
    return (this.#bounds ??= (this.side === 'inside' ? [] : this.stroke).reduce(
      (around, part) => includeBox(around, transformBox(this.toPath, part.bounds())),
      includeBox(emptyBox(), this.#outline),
    ));
  }
}

/** A long line that does not scale is another part at every zoom, and its true box is not among the path's bounds. */
class RoughLine extends PathNode {
  #box?: StrokeBox;

  override get strokeBox(): StrokeBox {
    return (this.#box ??= measureStroke(this.outline, this.style, roughRunBoxes(this.outline, this.style)));
  }
}

const SIMPLE = {
  smooth: false,
  strokeScales: true,
  strokeAlign: 'center',
  startArrow: null,
  endArrow: null,
  shadow: null,
} as const;

const lineStyles = new WeakMap<PathStyle, { unit: number; line: PathStyle }>();

/** Paths that share a style share this one too, as a zoom may take thousands apart. `unit` scales the dashes. */
function lineStyle(
  style: PathStyle,
  unit: number,
  pen: Pick<PathStyle, 'stroke' | 'thickness' | 'lineJoin'>,
): PathStyle {
  const last = lineStyles.get(style);
  const { stroke, thickness, lineJoin } = last?.line ?? {};
  if (
    last?.unit === unit &&
    stroke === pen.stroke &&
    thickness === pen.thickness &&
    lineJoin === pen.lineJoin
  )
    return last.line;
  const dashes = { dash: style.dash.map((length) => length * unit), dashOffset: style.dashOffset * unit };
  const line = { ...style, ...SIMPLE, ...pen, ...dashes };
  lineStyles.set(style, { unit, line });
  return line;
}

function plainPath(outline: Outline, style: PathStyle, fill: PathNode['fill']): PathNode {
  const node = new PathNode();
  node.setOutline(outline);
  node.style = style;
  node.fill = fill;
  return node;
}

/** The figure that lies `offset` outside another, where a centred stroke on it is exactly the stroke to one side. */
function parallelFigure(
  outline: Outline,
  offset: number,
  { lineJoin, miterLimit }: PathStyle,
): Outline | null {
  const { figure } = outline;
  const [width, height] = [widthOf(outline) + 2 * offset, heightOf(outline) + 2 * offset];
  if (!figure || Math.min(width, height) <= 2 * Math.abs(offset) || miterLimit < Math.SQRT2) return null;
  if (figure.type === 'ellipse')
    return Math.abs(width - height) < 1e-9 * width ? ellipse(width / 2, width / 2) : null;
  const fits = (radius: number) => (radius ? radius + offset > 0 : offset < 0 || lineJoin === 'miter');
  if (!figure.radii.every(fits)) return null;
  return rectangle(
    width,
    height,
    figure.radii.map((radius) => radius && radius + offset) as unknown as Radius,
  );
}
