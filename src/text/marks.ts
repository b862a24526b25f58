import { overlaps, padded, type Box } from '../geometry/box.js';
import { invert, transformBox, type Matrix } from '../geometry/matrix.js';
import { BLACK } from '../paint/color.js';
import type { ResolvedPaint } from '../paint/resolved-paint.js';
import { decorationsOf, glyphBox } from './ink.js';
import type { Layout } from './layout.js';
import type { Run } from './paragraph.js';
import { lastPassing } from './search.js';

interface Placed {
  readonly paint: ResolvedPaint;
  /** What takes it to its place on a path. */
  readonly bend: Matrix | undefined;
}

interface Glyphs extends Placed {
  readonly kind: 'fill' | 'stroke';
  readonly run: Run;
  /** The left end of its baseline. */
  readonly x: number;
  readonly y: number;
}

interface Bar extends Placed {
  readonly kind: 'bar';
  readonly box: Box;
}

/** One call to a canvas. */
export type Mark = Glyphs | Bar;

/** The marks of a layout that may touch the pixels in `near`, in order: fills, outlines, and then decorations. */
export function marksNear(layout: Layout, fill: ResolvedPaint, m: Matrix, near: Box): Mark[] {
  const { lines, onPath } = layout;
  const marks: Mark[] = [];
  const strokes: Glyphs[] = [];
  const bars: Bar[] = [];
  const [first, last] = linesNear(layout, m, near);
  for (let i = first; i <= last; i++) {
    const line = lines[i];
    const { runs } = line;
    for (let j = 0; j < runs.length; j++) {
      const cell = onPath?.cells[i][j];
      if (cell === null) continue;
      const run = runs[j];
      const { format } = run;
      const bend = cell?.bend;
      const paint = format.fill ?? fill;
      if (isNear(glyphBox(line, run), bend, m, near)) {
        const y = line.baseline - format.baselineShift;
        const glyphs: Glyphs = { kind: 'fill', paint, bend, run, x: line.x + run.x, y };
        marks.push(glyphs);
        if (format.thickness > 0) strokes.push({ ...glyphs, kind: 'stroke', paint: format.stroke ?? BLACK });
      }
      for (const box of decorationsOf(line, run)) addBar(bars, { kind: 'bar', paint, bend, box });
    }
  }
  return strokes.length + bars.length > 0 ? marks.concat(strokes, bars) : marks;
}

function isNear(box: Box | null, bend: Matrix | undefined, m: Matrix, near: Box): boolean {
  return !!box && overlaps(transformBox(m, bend ? transformBox(bend, box) : box), near);
}

function linesNear({ lines, onPath, overhang }: Layout, m: Matrix, near: Box): [first: number, last: number] {
  const last = lines.length - 1;
  const toLocal = last > 0 && !onPath && invert(m);
  if (!toLocal) return [0, last];
  const { minY, maxY } = padded(transformBox(toLocal, near), overhang);
  const first = lastPassing(0, last, 0, (i) => lines[i].bottom < minY) + 1;
  return [first, lastPassing(first, last, first, (i) => lines[i].top <= maxY)];
}

/** A bar that goes on from an earlier one becomes part of that, as two would show a seam. */
function addBar(bars: Bar[], bar: Bar): void {
  const { minX, minY, maxX, maxY } = bar.box;
  const goesOn = ({ box, paint, bend }: Bar) =>
    !bend &&
    paint.source === bar.paint.source &&
    box.minY === minY &&
    box.maxY === maxY &&
    Math.abs(box.maxX - minX) < 1e-6;
  const earlier = bars.slice(-2).find(goesOn);
  if (earlier) earlier.box.maxX = maxX;
  else bars.push(bar);
}
