import { box, type Box } from '../geometry/box.js';
import { apply, transformBox } from '../geometry/matrix.js';
import { V, type Vector } from '../geometry/vector.js';
import type { Layout } from './layout.js';
import type { Line } from './line.js';
import type { Run } from './paragraph.js';
import { lastPassing } from './search.js';

export type Affinity = 'before' | 'after';

/** The top of the caret at an offset. */
export function positionAt(layout: Layout, offset: number, affinity: Affinity): Vector {
  const line = layout.lines[lineIndexAt(layout, offset, affinity)];
  const { paragraph } = line;
  const local = paragraph.graphemes.floor(clamp(offset - line.offset, line.start, line.end));
  const runs = line.runs.filter(({ start, end }) => start <= local && local <= end && start < end);
  const run = runs.find(({ start, end }) => (affinity === 'after' ? local < end : local > start)) ?? runs[0];
  const x = run ? xInRun(line, run, local) : xPastEnd(layout, line, local);
  return layout.onPath ? apply(layout.onPath.bendAt(x), x, line.top) : V(x, line.top);
}

/** The grapheme boundary nearest to a position. */
export function offsetAt({ lines, onPath }: Layout, position: Vector): number {
  const { x, y } = onPath?.straighten(position) ?? position;
  const line = lines[lastPassing(1, lines.length - 1, 1, (i) => lines[i].top <= y)];
  const { paragraph, start, shown, end } = line;
  const isPastEnd = paragraph.levels.base ? x < line.x : x > line.x + line.width;
  if (isPastEnd && shown < end && end === paragraph.text.length) return line.offset + end;
  const runs = line.runs.filter((run) => run.start < run.end);
  const run = runs.find((each) => x < line.x + each.x + each.width) ?? runs.at(-1);
  if (!run) return line.offset + start;

  const { graphemes } = paragraph;
  const sign = run.level % 2 ? -1 : 1;
  const beyond = (offset: number) => sign * (x - xInRun(line, run, graphemes.floor(offset)));
  const before = graphemes.floor(
    lastPassing(run.start + 1, run.end, run.start, (offset) => beyond(offset) >= 0),
  );
  const after = Math.min(run.end, graphemes.ceil(before + 1));
  return line.offset + (beyond(before) <= -beyond(after) ? before : after);
}

/** The boxes that a selection covers, by line and from left to right. On a path, each letter has one. */
export function rangeBoxes(layout: Layout, start: number, end: number): Box[] {
  const { lines, onPath } = layout;
  const boxes: Box[] = [];
  for (
    let i = lineIndexAt(layout, start, 'after'), last = lineIndexAt(layout, end, 'before');
    i <= last;
    i++
  ) {
    const { offset, top, bottom } = lines[i];
    let open: Box | undefined;
    for (const [left, right] of intervalsIn(layout, lines[i], start - offset, end - offset)) {
      const middle = (left + right) / 2;
      if (onPath) {
        if (onPath.shows(middle))
          boxes.push(transformBox(onPath.bendAt(middle), box(left, top, right, bottom)));
      } else if (open && left - open.maxX < 1e-3) open.maxX = right;
      else boxes.push((open = box(left, top, right, bottom)));
    }
  }
  return boxes;
}

function intervalsIn(layout: Layout, line: Line, start: number, end: number): number[][] {
  const { graphemes } = line.paragraph;
  const [from, to] = [graphemes.floor(Math.max(start, line.start)), graphemes.ceil(Math.min(end, line.end))];
  const intervals = line.runs
    .filter((run) => Math.max(from, run.start) < Math.min(to, run.end))
    .map((run) => [xInRun(line, run, from), xInRun(line, run, to)]);
  if (to > line.shown)
    intervals.push([Math.max(from, line.shown), to].map((at) => xPastEnd(layout, line, at)));
  return intervals
    .map(([a, b]) => [Math.min(a, b), Math.max(a, b)])
    .filter(([left, right]) => left < right)
    .sort(([a], [b]) => a - b);
}

function lineIndexAt({ lines }: Layout, offset: number, affinity: Affinity): number {
  return lastPassing(1, lines.length - 1, 1, (i) => {
    const { start } = lines[i];
    return lines[i].offset + start + Number(affinity === 'before' && start > 0) <= offset;
  });
}

function xInRun(line: Line, run: Run, offset: number): number {
  let advance = offset <= run.start ? 0 : run.width;
  if (offset > run.start && offset < run.end)
    advance = Math.min(run.width, line.paragraph.advance(run, offset));
  return line.x + run.x + (run.level % 2 ? run.width - advance : advance);
}

/** Among the blanks that hang over the end of a line, the caret stays inside the box. */
function xPastEnd(layout: Layout, { paragraph, shown, x, width }: Line, offset: number): number {
  const { font, letterSpacing } = paragraph.formats.at(shown);
  const hanging = (offset - shown) * (font.spaceWidth + letterSpacing);
  return clamp(paragraph.levels.base ? x - hanging : x + width + hanging, 0, layout.width);
}

function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}
