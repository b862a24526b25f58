import { ShapeRect, ShapeText, V, type Paint, type Shadow, type ShapeTextOptions } from '../../../index.js';
import { formatColor } from '../../css/color.js';
import {
  IDENTITY,
  largestScale,
  multiply,
  rotation,
  scaling,
  toRect,
  transformRect,
  translation,
  union,
  type Matrix,
  type Rect,
} from '../../geometry.js';
import { paintLayers, readPaint } from '../paints.js';
import { lazy, merge, type Part } from '../part.js';
import { Pattern } from '../patterns.js';
import type { Scope } from '../scope.js';
import { strokeOptions, strokeWidthInUserSpace } from '../stroke.js';
import { layOut, metricsOf, riseOf, type Run } from './layout.js';
import { isUpright, isVertical, readPieces } from './pieces.js';

type Box = Part['box'];

/** A text draws thinner lines than browsers do. Above this font size, in pixels, the difference shows. */
const LARGEST_WITH_OWN_LINES = 24;

/** One text, or a group of them where parts are placed apart. */
export function buildText(scope: Scope): Part | null {
  const runs = layOut(scope, readPieces(scope));
  if (runs.length === 0) return null;
  const vertical = isVertical(scope);
  const frames = runs.map((run) => frameOf(run, vertical));
  // Paints refer to the box of all the text, not to that of their run.
  const box = lazy(() => runs.reduce<Rect | null>((all, run, i) => union(all, boxOf(run, frames[i])), null));
  const named = new Set([scope.element]);
  const parts = runs.flatMap((run, i) => {
    const { element, style } = run.pieces[0].span.scope;
    const letters = buildLetters(run, frames[i], box);
    const layers = [
      ...buildLine('underline', run, frames[i], box),
      ...buildLine('overline', run, frames[i], box),
      ...(runs.length > 1 && !run.measured.text.trim() && !ownsLines(run) ? [] : [letters]),
      ...buildLine('line-through', run, frames[i], box),
    ];
    if (style.visibility !== 'visible') for (const { shape } of layers) shape.visible = false;
    if (element.attributes.id && scope.copy !== 'anonymous' && !named.has(element))
      letters.shape.id = element.attributes.id;
    named.add(element);
    return layers;
  });
  return { ...merge(parts), box };
}

/** From a run's own coordinates, in which its baseline starts at the origin, to user space. */
function frameOf(run: Run, vertical: boolean): Matrix {
  if (run.path) return IDENTITY;
  const [{ rotate = 0, span }] = run.pieces;
  const turn = rotation((rotate * Math.PI) / 180);
  const stretch = run.stretch === 1 ? IDENTITY : scaling(run.stretch, 1);
  const rise = riseOf(span);
  if (!vertical) return multiply(translation(run.along, run.across - rise), turn, stretch);
  if (!isUpright(run.pieces[0]))
    return multiply(translation(run.across + rise, run.along), turn, rotation(Math.PI / 2), stretch);
  const { width } = run.measured.measure();
  return multiply(translation(run.across, run.along), turn, translation(-width / 2, run.advance / 2 - rise));
}

/** The cells of a run's glyphs. */
function boxOf(run: Run, frame: Matrix): Rect {
  const metrics = run.pieces.map(({ span }) => metricsOf(span.scope));
  const ascent = metrics.reduce((most, each) => Math.max(most, each.ascent), 0);
  const descent = metrics.reduce((most, each) => Math.max(most, each.descent), 0);
  if (run.path) return toRect(new ShapeText({ ...run.options, ...pathOptions(run) }).bounds);
  return transformRect(frame, { x: 0, y: -ascent, width: run.advance, height: ascent + descent });
}

function pathOptions(run: Run): ShapeTextOptions {
  if (!run.path) return {};
  const options: ShapeTextOptions = { path: run.path.shape.data, pathOffset: run.along, align: 'left' };
  const rise = riseOf(run.pieces[0].span) - run.across;
  if (rise === 0) return options;
  const spans = run.options.spans ?? [{ text: run.measured.text }];
  return {
    ...options,
    spans: spans.map((span) => ({ ...span, baselineShift: (span.baselineShift ?? 0) + rise })),
  };
}

function paintOptions(scope: Scope, fill: Paint | Pattern | null, stroke: Paint | Pattern | null) {
  const stroked = stroke !== null && !(stroke instanceof Pattern);
  return {
    fill: fill === null || fill instanceof Pattern ? 'transparent' : fill,
    ...(stroked ? { stroke, thickness: strokeWidthInUserSpace(scope) } : { thickness: 0 }),
  };
}

function buildLetters(run: Run, frame: Matrix, box: Box): Part {
  const { scope } = run.pieces[0].span;
  const toUser = run.path ? frame : multiply(frame, translation(0, -run.measured.baseline));
  const target = { toUser, box };
  const options = { ...run.options, ...pathOptions(run) };
  const lineJoin = scope.style['stroke-linejoin'];
  let shadow = shadowOf(scope);
  if (options.spans) delete options.text;
  if (run.pieces.length > 1) {
    const spans = options.spans?.map((span, i) => {
      const { scope } = run.pieces[i].span;
      return {
        ...span,
        ...paintOptions(scope, readPaint(scope, 'fill', target), readPaint(scope, 'stroke', target)),
      };
    });
    return {
      ...target,
      shape: run.measured.set({ ...options, spans, fill: spans?.[0].fill, lineJoin, shadow }),
    };
  }
  const lines = { underline: ownsLine(run, 'underline'), strikethrough: ownsLine(run, 'line-through') };
  let unused: ShapeText | null = run.path ? null : run.measured;
  return paintLayers(scope, target, (fill, stroke) => {
    const text = unused ?? new ShapeText(options);
    text.set({ ...lines, ...paintOptions(scope, fill, stroke), lineJoin, shadow });
    // Only the lowest layer casts it.
    unused = shadow = null;
    return text;
  });
}

function shadowOf({ style, clipping }: Scope): Shadow | null {
  const [first] = clipping ? [] : style['text-shadow'];
  // The third length of a text's shadow is its blur, and not a deviation as in a filter.
  return first
    ? { color: formatColor(first.color), blur: first.deviation, offset: V(first.dx, first.dy) }
    : null;
}

/** Whether a line has the paint and size of the letters, so that the text can draw it itself. */
function ownsLine({ pieces: [{ span }], path }: Run, line: string): boolean {
  const asker = span.scope.decorations.get(line)?.style;
  const { fill, 'font-size': size } = span.scope.style;
  const isAlike = asker?.fill === fill && asker['font-size'] === size && asker.stroke === 'none';
  return (
    !!asker && (!!path || (isAlike && size * largestScale(span.scope.toCanvas) <= LARGEST_WITH_OWN_LINES))
  );
}

function ownsLines(run: Run): boolean {
  return ownsLine(run, 'underline') || ownsLine(run, 'line-through');
}

/** A line that the text cannot draw, as a rectangle. */
function buildLine(line: string, run: Run, frame: Matrix, box: Box): Part[] {
  const scope = run.pieces[0].span.scope.decorations.get(line);
  if (!scope || run.path || (line !== 'overline' && ownsLine(run, line))) return [];
  const { ascent } = metricsOf(scope);
  const height = scope.style['font-size'] / 10;
  const top =
    line === 'underline' ? 0.7 * height : line === 'overline' ? -ascent - height : -ascent / 3 - height / 2;
  const create = (fill: Paint | null, stroke: Paint | null) =>
    new ShapeRect({
      width: Math.max(run.advance, 0),
      height,
      fill: fill ?? 'transparent',
      ...(stroke && { stroke, ...strokeOptions(scope, 1) }),
    });
  return [paintLayers(scope, { toUser: multiply(frame, translation(0, top)), box }, create)];
}
