// Joins pieces into runs, each of which becomes one text, and finds where SVG's rules put them.
import { ShapeText, type ShapeTextOptions } from '../../../index.js';
import { fontOf } from '../../css/cascade.js';
import type { FontMetrics } from '../../css/font.js';
import { parseLength, resolveLength } from '../../css/values.js';
import { basisOf, lengthOf, type Scope } from '../scope.js';
import { isPlaced, isUpright, isVertical, type Piece, type Span } from './pieces.js';
import { readTextPath, type TextPath } from './text-path.js';

export interface Run {
  readonly pieces: Piece[];
  /** Its text and fonts, without paint. */
  options: ShapeTextOptions;
  /** The same as a shape, for measuring. */
  measured: ShapeText;
  advance: number;
  /** How much `textLength` stretches its glyphs. */
  stretch: number;
  /** Where its baseline starts, along the line or the path, and across. */
  along: number;
  across: number;
  readonly path: TextPath | null;
}

const ANCHOR_SHARES = { start: 0, middle: 0.5, end: 1 };
/** What a text has one value of, for all its spans. */
const WHOLE_TEXT = ['stroke-linejoin', 'text-shadow'] as const;

export function metricsOf({ reader, style }: Scope): FontMetrics {
  return reader.cascade.fonts.measure(fontOf(style));
}

/** How far a span's letters stand above the line, by `baseline-shift` and by the baseline that they hang from. */
export function riseOf({ scope, rise }: Span): number {
  const { 'alignment-baseline': own, 'dominant-baseline': dominant } = scope.style;
  let baseline = own === 'auto' || own === 'baseline' ? dominant : own;
  if (baseline === 'auto') baseline = isVertical(scope) ? 'central' : 'alphabetic';
  if (baseline === 'alphabetic') return rise;
  const { ascent, descent, ex } = metricsOf(scope);
  if (baseline === 'middle') return rise - ex / 2;
  if (baseline === 'central') return rise - (ascent - descent) / 2;
  if (baseline === 'hanging') return rise - 0.8 * ascent;
  if (baseline === 'mathematical') return rise - ascent / 2;
  if (baseline.endsWith('before-edge')) return rise - ascent;
  return baseline.endsWith('after-edge') || baseline === 'ideographic' ? rise + descent : rise;
}

export function layOut(scope: Scope, pieces: Piece[]): Run[] {
  const paths = new Map<Scope | null, TextPath | null>([[null, null]]);
  const runs: Run[] = [];
  for (const joined of joinRuns(pieces)) {
    const { path } = joined[0].span;
    if (path && !paths.has(path)) paths.set(path, readTextPath(path));
    const track = paths.get(path) ?? null;
    if (track || !path)
      runs.push({ pieces: joined, ...measure(joined, 0), stretch: 1, along: 0, across: 0, path: track });
  }
  for (let i = 1; i < runs.length; i++) {
    const before = runs[i - 1];
    before.advance += kerning(before.pieces[before.pieces.length - 1], runs[i].pieces[0]);
  }
  for (const fitted of partition(
    runs,
    (run, last) => run.pieces[0].span.fitted !== last.pieces[0].span.fitted,
  )) {
    fitToLength(fitted, isVertical(scope));
  }
  advance(runs, isVertical(scope));
  return runs;
}

/** Cuts a list before each item that `starts` a new part. */
function partition<Item>(items: readonly Item[], starts: (item: Item, last: Item) => boolean): Item[][] {
  const parts: Item[][] = [];
  items.forEach((item, i) => {
    if (i === 0 || starts(item, items[i - 1])) parts.push([item]);
    else parts[parts.length - 1].push(item);
  });
  return parts;
}

/** Whether the spans of one text can say all that there is to say about a span. */
function isPlain({ scope }: Span): boolean {
  const { style, reader, element } = scope;
  const isPattern = (paint: typeof style.fill) =>
    typeof paint === 'object' && 'url' in paint && reader.files.find(element, paint.url)?.tag === 'pattern';
  const strokesFirst =
    style.stroke !== 'none' && style['paint-order'].indexOf('stroke') < style['paint-order'].indexOf('fill');
  return (
    style.visibility === 'visible' && !strokesFirst && !isPattern(style.fill) && !isPattern(style.stroke)
  );
}

function joinRuns(pieces: readonly Piece[]): Piece[][] {
  return partition(pieces, (piece, last) => {
    const [span, before] = [piece.span, last.span];
    if (isPlaced(piece, last) || span.path !== before.path || span.fitted !== before.fitted) return true;
    if (WHOLE_TEXT.some((name) => span.scope.style[name] !== before.scope.style[name])) return true;
    // A text does not kern across a shift.
    if (riseOf(span) !== riseOf(before) && kerning(last, piece) !== 0) return true;
    return (
      !isPlain(span) || !isPlain(before) || span.scope.decorations.size + before.scope.decorations.size > 0
    );
  });
}

function measure(
  pieces: readonly Piece[],
  extraSpacing: number,
): Pick<Run, 'options' | 'measured' | 'advance'> {
  const [first] = pieces;
  const spans = pieces.map(({ text, span }) => ({
    text,
    ...fontOf(span.scope.style),
    letterSpacing: span.scope.style['letter-spacing'] + extraSpacing,
    baselineShift: riseOf(span) - riseOf(first.span),
  }));
  const { text, baselineShift, ...font } = spans[0];
  const { direction } = first.span.scope.style;
  const options = { ...font, direction, ...(spans.length > 1 || baselineShift ? { spans } : { text }) };
  const measured = new ShapeText(options);
  // A letter that is stood upright takes its height in the column, and not its width.
  if (isVertical(first.span.scope) && first.span.scope.style['text-orientation'] === 'upright') {
    const { ascent, descent } = metricsOf(first.span.scope);
    return { options, measured, advance: ascent + descent };
  }
  return { options, measured, advance: measured.measure().width };
}

/** Letters of one font that are shifted, turned or hidden one by one are still kerned as the pairs that they make. */
function kerning(before: Piece, next: Piece): number {
  const { style, reader } = before.span.scope;
  const pair = before.text.slice(-1) + next.text[0];
  if ((next.x ?? next.y) !== undefined || before.span.path !== next.span.path) return 0;
  if (style['font-kerning'] === 'none' || !/^[!-\u052f]{2}$/.test(pair)) return 0;
  if (isVertical(before.span.scope) && isUpright(before)) return 0;
  const font = fontOf(style);
  const isSameFont = JSON.stringify(font) === JSON.stringify(fontOf(next.span.scope.style));
  return isSameFont ? reader.cascade.fonts.kerning(font, pair) : 0;
}

/** Spreads or stretches the runs of an element to its `textLength`. */
function fitToLength(runs: Run[], vertical: boolean): void {
  const { fitted } = runs[0].pieces[0].span;
  if (!fitted) return;
  const wanted = lengthOf(fitted, 'textLength') ?? 0;
  const shifts = runs.slice(1).map(({ pieces }) => pieces[0][vertical ? 'dy' : 'dx'] ?? 0);
  const natural = [...shifts, ...runs.map((run) => run.advance)].reduce((sum, length) => sum + length);
  if (fitted.element.attributes.lengthAdjust === 'spacingAndGlyphs' && !runs[0].path) {
    for (const run of runs) run.stretch = natural > 0 ? wanted / natural : 1;
    return;
  }
  const letters = runs.flatMap((run) => run.measured.text.match(/\P{M}/gu) ?? []).length;
  if (letters < 2) return;
  const spacing = (wanted - natural) / (letters - 1);
  for (const run of runs) Object.assign(run, measure(run.pieces, spacing));
  runs[runs.length - 1].advance -= spacing;
}

/** Walks the pen through the runs. Each absolute position starts a chunk, which its `text-anchor` then moves. */
function advance(runs: Run[], vertical: boolean): void {
  const [alongName, acrossName, alongShift, acrossShift] = vertical
    ? (['y', 'x', 'dy', 'dx'] as const)
    : (['x', 'y', 'dx', 'dy'] as const);
  const startsChunk = ({ pieces: [piece], path }: Run, last: Run) =>
    path !== last.path || piece[alongName] !== undefined || (!path && piece[acrossName] !== undefined);
  let pen = { along: 0, across: 0 };
  let onPath: TextPath | null = null;
  for (const chunk of partition(runs, startsChunk)) {
    const { path, pieces } = chunk[0];
    const { style } = pieces[0].span.scope;
    if (path !== onPath) pen = path ? { along: 0, across: 0 } : penAfter(onPath, vertical);
    onPath = path;
    const backwards = style.direction === 'rtl';
    let [least, most] = [Infinity, -Infinity];
    let start: number | undefined;
    for (const run of chunk) {
      const [piece] = run.pieces;
      pen.along = (piece[alongName] ?? pen.along) + (piece[alongShift] ?? 0);
      pen.across = ((path ? undefined : piece[acrossName]) ?? pen.across) + (piece[acrossShift] ?? 0);
      start ??= pen.along;
      const length = run.advance * run.stretch;
      [run.along, run.across] = [backwards ? pen.along - length : pen.along, pen.across];
      pen.along += backwards ? -length : length;
      [least, most] = [Math.min(least, run.along), Math.max(most, run.along + length)];
    }
    const share = backwards ? 1 - ANCHOR_SHARES[style['text-anchor']] : ANCHOR_SHARES[style['text-anchor']];
    const shift = (start ?? 0) - least - share * (most - least) + startOffsetOf(pieces[0].span.path, path);
    for (const run of chunk) run.along += shift;
  }
}

/** Text that follows a `textPath` goes on from the end of the path. */
function penAfter(path: TextPath | null, vertical: boolean): { along: number; across: number } {
  const { x, y } = path?.shape.pointAt(path.shape.length) ?? { x: 0, y: 0 };
  return vertical ? { along: y, across: x } : { along: x, across: y };
}

function startOffsetOf(scope: Scope | null, path: TextPath | null): number {
  const offset = scope && parseLength(scope.element.attributes.startOffset, basisOf(scope));
  if (!offset || !path) return 0;
  return resolveLength({ ...offset, units: offset.units * path.unit }, path.shape.length);
}
