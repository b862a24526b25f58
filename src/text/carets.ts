import { box, type Box } from '../geometry/box.js';
import { V, type Vector } from '../geometry/vector.js';
import type { Layout } from './layout.js';
import type { Run } from './paragraph.js';
import { lastPassing } from './search.js';
import type { Line } from './wrap.js';

export type Affinity = 'before' | 'after';

const JOINS = /^[\p{sc=Arabic}\p{sc=Syriac}\p{sc=Nko}]/u;

/** The top of the caret at an offset. */
export function positionAt(layout: Layout, offset: number, affinity: Affinity): Vector {
  const index = lineIndexAt(layout, offset, affinity);
  const line = layout.lines[index];
  const { paragraph } = line;
  const local = paragraph.graphemes.floor(clamp(offset - paragraph.offset, line.start, line.end));
  const runs = line.runs.filter(({ start, end }) => start <= local && local <= end && start < end);
  const run = runs.find(({ start, end }) => (affinity === 'after' ? local < end : local > start)) ?? runs[0];
  return V(run ? xInRun(line, run, local) : xPastEnd(layout, line, local), index * layout.pitch);
}

/** The grapheme boundary nearest to a position. */
export function offsetAt({ lines, pitch }: Layout, { x, y }: Vector): number {
  const line = lines[clamp(Math.floor(y / pitch) || 0, 0, lines.length - 1)];
  const { paragraph, start, shown, end } = line;
  const isPastEnd = paragraph.levels.base ? x < line.x : x > line.x + line.width;
  if (isPastEnd && shown < end && end === paragraph.text.length) return paragraph.offset + end;
  const runs = line.runs.filter((run) => run.start < run.end);
  const run = runs.find((each) => x < line.x + each.x + each.width) ?? runs.at(-1);
  if (!run) return paragraph.offset + start;

  const { graphemes } = paragraph;
  const sign = run.level % 2 ? -1 : 1;
  const beyond = (offset: number) => sign * (x - xInRun(line, run, graphemes.floor(offset)));
  const before = graphemes.floor(
    lastPassing(run.start + 1, run.end, run.start, (offset) => beyond(offset) >= 0),
  );
  const after = Math.min(run.end, graphemes.ceil(before + 1));
  return paragraph.offset + (beyond(before) <= -beyond(after) ? before : after);
}

/** The boxes that a selection covers, by line and from left to right. */
export function rangeBoxes(layout: Layout, start: number, end: number): Box[] {
  const { lines, pitch } = layout;
  const boxes: Box[] = [];
  for (
    let i = lineIndexAt(layout, start, 'after'), last = lineIndexAt(layout, end, 'before');
    i <= last;
    i++
  ) {
    const { offset } = lines[i].paragraph;
    let open: Box | undefined;
    for (const [left, right] of spansIn(layout, lines[i], start - offset, end - offset)) {
      if (open && left - open.maxX < 1e-3) open.maxX = right;
      else boxes.push((open = box(left, i * pitch, right, (i + 1) * pitch)));
    }
  }
  return boxes;
}

function spansIn(layout: Layout, line: Line, start: number, end: number): number[][] {
  const { graphemes } = line.paragraph;
  const [from, to] = [graphemes.floor(Math.max(start, line.start)), graphemes.ceil(Math.min(end, line.end))];
  const spans = line.runs
    .filter((run) => Math.max(from, run.start) < Math.min(to, run.end))
    .map((run) => [xInRun(line, run, from), xInRun(line, run, to)]);
  if (to > line.shown) spans.push([Math.max(from, line.shown), to].map((at) => xPastEnd(layout, line, at)));
  return spans
    .map(([a, b]) => [Math.min(a, b), Math.max(a, b)])
    .filter(([left, right]) => left < right)
    .sort(([a], [b]) => a - b);
}

function lineIndexAt({ lines }: Layout, offset: number, affinity: Affinity): number {
  return lastPassing(1, lines.length - 1, 1, (i) => {
    const { paragraph, start } = lines[i];
    return paragraph.offset + start + Number(affinity === 'before' && start > 0) <= offset;
  });
}

function xInRun(line: Line, run: Run, offset: number): number {
  const { paragraph } = line;
  let advance = offset <= run.start ? 0 : run.width;
  if (offset > run.start && offset < run.end) {
    // A joiner keeps the last letter in the form that it has inside its word.
    const joiner = JOINS.test(paragraph.text[offset]) ? '\u200d' : '';
    advance = Math.min(run.width, paragraph.run(run.start, offset, joiner).width);
  }
  return line.x + run.x + (run.level % 2 ? run.width - advance : advance);
}

/** Among the blanks that hang over the end of a line, the caret stays inside the box. */
function xPastEnd({ bounds }: Layout, { paragraph, shown, x, width }: Line, offset: number): number {
  const hanging = (offset - shown) * paragraph.font.spaceWidth;
  return clamp(paragraph.levels.base ? x - hanging : x + width + hanging, 0, bounds.maxX);
}

function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}
