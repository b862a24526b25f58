import { emptyBox, heightOf, includePoint, padded, touches, unionOf, widthOf, type Box } from './box.js';
import { slicePoints, type Polyline } from './flatten.js';
import { coordCount, CUBIC, cubicAt, polygon, type Outline } from './outline.js';
import { turningPoints } from './pen.js';
import { isDashed, penReach, strokeLines, strokePieces, type StrokeStyle } from './stroke.js';

/**
 * A long open line is measured, hit and painted in runs of a few segments, so that work on a part
 * of it, or a point added to its end, does not cost the whole line.
 */
export interface StrokeBox extends Box {
  /** The box of each run, or null for a stroke that is handled whole. */
  runs: Box[] | null;
}

const RUN_SEGMENTS = 16;
export const MIN_POINTS_FOR_RUNS = 128;

/** Runs overlap by one segment, so that every join lies inside one of them. */
export function runAt(outline: Outline, index: number): Polyline {
  return slicePoints(outline, index * RUN_SEGMENTS, (index + 1) * RUN_SEGMENTS + 2);
}

/** The first run that changes when points are added to a line of `count` points. */
export function firstOpenRun(count: number): number {
  return Math.max(0, Math.ceil((count - 2) / RUN_SEGMENTS) - 1);
}

/** A box around each run that is far quicker to find than the true one. */
export function roughRunBoxes({ coords }: Outline, style: StrokeStyle): Box[] {
  return Array.from({ length: firstOpenRun(coords.length / 2) + 1 }, (_, index) => {
    const start = 2 * index * RUN_SEGMENTS;
    return padded(polygon(coords.slice(start, start + 2 * (RUN_SEGMENTS + 2))), penReach(style));
  });
}

/** Whether a stroke runs unbroken around a figure, and so reaches half its thickness past the figure's box. */
export function isBand(outline: Outline, style: StrokeStyle): boolean {
  return !!outline.figure && !style.open && !isDashed(style);
}

/** Measures a stroke. `known` holds the boxes of leading runs that have not changed, and is taken over. */
export function measureStroke(outline: Outline, style: StrokeStyle, known: Box[] = []): StrokeBox {
  if (isBand(outline, style)) return { ...padded(outline, style.thickness / 2), runs: null };
  const size = Math.max(widthOf(outline), heightOf(outline), style.thickness);
  const boxAround = (lines: Polyline[]) => {
    const around = emptyBox();
    for (const line of lines) {
      strokePieces(line, outline.caps, style, style.thickness, (piece) => {
        for (let i = 0; i < piece.length; i += 2) includePoint(around, piece[i], piece[i + 1]);
      });
    }
    return around;
  };
  const tolerance = size / 2000;
  const count = outline.coords.length / 2;
  if (outline.verbs || !style.open || isDashed(style) || count < MIN_POINTS_FOR_RUNS) {
    // Dashes are left out, so that the box holds still while they march.
    const solid = boxAround(strokeLines(outline, { ...style, dash: [] }, tolerance));
    includeBulges(solid, outline, style.thickness / 2);
    return { ...(isDashed(style) ? withDashCaps(solid, outline, style) : solid), runs: null };
  }
  while (known.length <= firstOpenRun(count)) known.push(boxAround([runAt(outline, known.length)]));
  return { ...unionOf(known), runs: known };
}

/** Chords pass inside the outermost points of a curve, by a gap that shows under zoom. */
function includeBulges(around: Box, { coords, verbs }: Outline, half: number): void {
  let end = 0;
  for (const verb of verbs ?? []) {
    end += coordCount(verb);
    if (verb !== CUBIC) continue;
    const [x0, y0, x1, y1, x2, y2, x3, y3] = coords.slice(end - 8, end);
    const across = (t: number, dx: number, dy: number) => {
      const [x, y] = [cubicAt(x0, x1, x2, x3, t), cubicAt(y0, y1, y2, y3, t)];
      includePoint(around, x - dx, y - dy);
      includePoint(around, x + dx, y + dy);
    };
    for (const t of turningPoints(x0, x1, x2, x3)) across(t, half, 0);
    for (const t of turningPoints(y0, y1, y2, y3)) across(t, 0, half);
  }
}

/** A dash may end, with its cap, anywhere on the line. */
function withDashCaps(solid: Box, outline: Outline, { lineCap, thickness }: StrokeStyle): Box {
  if (lineCap === 'butt' && !outline.caps) return solid;
  const reach = (thickness / 2) * (lineCap === 'square' ? Math.SQRT2 : 1);
  includePoint(solid, outline.minX - reach, outline.minY - reach);
  includePoint(solid, outline.maxX + reach, outline.maxY + reach);
  return solid;
}

/** The lines of a stroke that may touch `area`. */
export function linesNear(
  outline: Outline,
  style: StrokeStyle,
  { runs }: StrokeBox,
  area: Box,
  tolerance: number,
): Polyline[] {
  if (!runs) {
    const reach = padded(area, penReach(style));
    return strokeLines(outline, style, tolerance, reach).filter(({ coords }) =>
      touches(polygon(coords), reach),
    );
  }
  const lines: Polyline[] = [];
  for (let i = 0; i < runs.length; i++) if (touches(runs[i], area)) lines.push(runAt(outline, i));
  return lines;
}
