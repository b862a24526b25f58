import { box, copyBox, emptyBox, encloses, includeBox, type Box } from '../geometry/box.js';
import { transformBox } from '../geometry/matrix.js';
import { withShadow } from '../paint/shadow.js';
import type { Font } from './font.js';
import { formatsOf } from './format.js';
import { decorationsOf, glyphBox } from './ink.js';
import { justified, widest, type Line } from './line.js';
import { directionOf, LONGEST_RUN } from './paragraph.js';
import type { WritingDirection } from './select-font.js';
import { lowerLines, snapped, stackLines } from './stack.js';
import { PLAIN, type RichStyle, type TextStyle } from './style.js';
import { TextOnPath } from './text-path.js';
import { wrap } from './wrap.js';

const SHARE_ABOVE = { top: 0, middle: 0.5, bottom: 1 };

let lastSerial = 0;

/** All there is to draw of a plain text of one run. (x, y) is the left end of its baseline. */
export interface Label {
  readonly text: string;
  readonly font: string;
  readonly direction: WritingDirection;
  readonly x: number;
  readonly y: number;
}

/** Text in lines, ready to draw. Never changed. */
export class Layout {
  /** The text's own. */
  readonly font: Font;
  readonly rich: RichStyle;
  readonly lines: readonly Line[];
  /** What lines are aligned in: the width of the box, or the length of the path. */
  readonly width: number;
  readonly linesHeight: number;
  readonly onPath: TextOnPath | null = null;
  readonly bounds: Box;
  /** `bounds` itself, unless some ink lies outside it. It leaves out the shadow. */
  readonly ink: Box;
  /** Most texts are such, and a frame may draw thousands. */
  readonly label: Label | null;
  /** How far ink may lie above or below its line. */
  overhang = 0;
  /** Equal for layouts that can share their paragraphs. Empty for one that is not worth it. */
  readonly #wrapping: string;
  #key = '';

  /** Paragraphs that have not changed since the `earlier` layout are taken from that. */
  constructor(style: TextStyle, earlier: Layout | null) {
    const { align, rich } = style;
    const { path } = (this.rich = rich);
    const formats = formatsOf(style);
    this.font = formats.base.font;
    const isLong = style.text.length > LONGEST_RUN && style.maxLines === null && !path;
    this.#wrapping = isLong ? `${style.width} ${style.direction} ${align === 'justify'}` : '';
    const kept = isLong && earlier && earlier.#wrapping === this.#wrapping ? earlier.lines : undefined;
    let lines = wrap(style, formats, path ? null : style.width, kept);
    const width = (this.width = path?.measure.length ?? style.width ?? widest(lines));
    if (path && align === 'justify') lines = lines.map((line) => justified(line, width));
    this.lines = lines;

    for (const line of lines)
      line.x = (width - line.width) * shareOnTheLeft(align, line.paragraph.levels.base);
    const height = (this.linesHeight = stackLines(lines, formats.base, style.lineHeight));
    if (path) {
      lowerLines(lines, -lines[0].baseline);
      this.onPath = new TextOnPath(lines, path, rich.pathOffset);
    } else if (rich.height !== null) {
      lowerLines(lines, snapped((rich.height - height) * SHARE_ABOVE[rich.verticalAlign], this.font));
    }
    this.bounds = this.onPath?.bounds ?? box(0, 0, width, rich.height ?? height);
    this.ink = this.#measureInk();
    this.label = rich === PLAIN && lines.length === 1 ? labelOf(lines[0]) : null;
  }

  /** All that it paints. */
  get extent(): Box {
    return withShadow(this.ink, this.rich.shadow);
  }

  /** Equal for layouts that draw the same pixels in the same fill. Only plain labels are ever found to. */
  get key(): string {
    if (this.#key) return this.#key;
    const last = this.lines[this.lines.length - 1];
    if (this.rich !== PLAIN || last.offset + last.end > LONGEST_RUN) return (this.#key = `#${++lastSerial}`);
    const lines = this.lines.map(({ runs, x, baseline }) => [
      baseline,
      runs.map((run) => [run.text, run.level, x + run.x]),
    ]);
    return (this.#key = JSON.stringify([this.font.key, lines]));
  }

  #measureInk(): Box {
    const { lines, bounds, onPath } = this;
    const ink = copyBox(emptyBox(), bounds);
    for (let i = 0; i < lines.length; i++) {
      const line = lines[i];
      for (let j = 0; j < line.runs.length; j++) {
        const cell = onPath?.cells[i][j];
        if (cell === null) continue;
        const include = (part: Box | null) => {
          if (!part) return;
          includeBox(ink, cell ? transformBox(cell.bend, part) : part);
          this.overhang = Math.max(this.overhang, line.top - part.minY, part.maxY - line.bottom);
        };
        include(glyphBox(line, line.runs[j]));
        decorationsOf(line, line.runs[j]).forEach(include);
      }
    }
    return encloses(bounds, ink) ? bounds : ink;
  }
}

function labelOf({ runs, x, baseline }: Line): Label | null {
  const run = runs[0];
  if (runs.length !== 1 || !run.metrics || run.format.font.size === 0) return null;
  return { text: run.text, font: run.format.font.css, direction: directionOf(run.level), x, y: baseline };
}

/** How much of the room that a line leaves lies to its left. */
function shareOnTheLeft(align: TextStyle['align'], level: number): number {
  if (align === 'start' || align === 'justify') return level;
  if (align === 'end') return 1 - level;
  return align === 'center' ? 0.5 : Number(align === 'right');
}
