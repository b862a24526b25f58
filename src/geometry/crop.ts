import { encloses, padded, type Box } from './box.js';
import { verbsOf } from './measure.js';
import { CLOSE, coordCount, LINE, MOVE, type Outline, type Verb } from './outline.js';
import { isDashed, penReach, type StrokeStyle } from './stroke.js';

/** Cropping an outline of fewer coordinates spares too little, unless it has dashes. */
const LEAST_TO_CROP = 256;
const ALL_SIDES = 15;

/** Whether cropping may pay. Caps go by a point's index, and a long open line is handled in runs. */
export function mayBeCropped({ coords, verbs, caps }: Outline, style: StrokeStyle): boolean {
  if (style.dash.length > 0) return !!verbs;
  return coords.length >= LEAST_TO_CROP && !caps && !(!verbs && style.open && style.thickness);
}

/**
 * An outline whose fill and stroke are the same inside `area`, for a map or a drawing of which little is in view.
 * Subpaths that lie beyond one side of the area are left out. Segments in a row that do become one, unless that would
 * shift the dashes.
 */
export function cropped(outline: Outline, style: StrokeStyle, area: Box): Outline {
  if (!mayBeCropped(outline, style) || encloses(area, outline)) return outline;
  const { coords } = outline;
  const hasDashes = isDashed(style);
  const reach = padded(area, penReach(style));
  const { minX, minY, maxX, maxY } = reach;
  const keptCoords: number[] = [];
  const keptVerbs: Verb[] = [];
  // How much is kept so far, and how much was before the subpath. What lies past that is written over.
  let [coordsKept, verbsKept, coordsBefore, verbsBefore] = [0, 0, 0, 0];
  // Each has a bit for every side that it lies beyond: the present point, the last kept segment, and the subpath so far.
  let point = 0;
  let last = 0;
  let subpath = 0;
  let end = 0;
  for (const verb of verbsOf(outline, !style.open)) {
    if (verb === MOVE) {
      coordsKept = coordsBefore = subpath ? coordsBefore : coordsKept;
      verbsKept = verbsBefore = subpath ? verbsBefore : verbsKept;
      subpath = ALL_SIDES;
    }
    const start = end;
    let segment = verb === MOVE || verb === CLOSE ? 0 : point;
    for (; end < start + coordCount(verb); end += 2) {
      const x = coords[end];
      const y = coords[end + 1];
      point = +(x < minX) | (+(x > maxX) << 1) | (+(y < minY) << 2) | (+(y > maxY) << 3);
      segment &= point;
      subpath &= point;
    }
    if (last & segment) {
      keptCoords[coordsKept - 2] = coords[end - 2];
      keptCoords[coordsKept - 1] = coords[end - 1];
    } else {
      keptVerbs[verbsKept++] = verb;
      for (let i = start; i < end; i++) keptCoords[coordsKept++] = coords[i];
    }
    last = hasDashes ? 0 : last & segment || segment;
  }
  keptCoords.length = subpath ? coordsBefore : coordsKept;
  keptVerbs.length = subpath ? verbsBefore : verbsKept;
  if (hasDashes) trimLines(keptCoords, keptVerbs, reach, style.dash);
  return { ...outline, coords: keptCoords, verbs: keptVerbs };
}

/** Shortens the subpaths that are one line, as those of a grid are. A start moves by whole rounds of the pattern. */
function trimLines(coords: number[], verbs: readonly Verb[], area: Box, dash: readonly number[]): void {
  const period = dash.reduce((sum, length) => sum + length) * (dash.length % 2 ? 2 : 1);
  let at = 0;
  verbs.forEach((verb, i) => {
    if (verb === MOVE && verbs[i + 1] === LINE && (verbs[i + 2] ?? MOVE) === MOVE) {
      const [x, y] = [coords[at], coords[at + 1]];
      const [dx, dy] = [coords[at + 2] - x, coords[at + 3] - y];
      const [across, down] = [sharesIn(x, dx, area.minX, area.maxX), sharesIn(y, dy, area.minY, area.maxY)];
      const step = period / Math.hypot(dx, dy);
      const from = Math.floor(Math.max(0, across[0], down[0]) / step) * step;
      const to = Math.min(1, across[1], down[1]);
      if (from < to) coords.splice(at, 4, x + dx * from, y + dy * from, x + dx * to, y + dy * to);
    }
    at += coordCount(verb);
  });
}

/** The shares of the way at which a line enters and leaves a range, along one axis. */
function sharesIn(start: number, way: number, min: number, max: number): [number, number] {
  if (way === 0) return [0, 1];
  const [first, last] = way > 0 ? [min, max] : [max, min];
  return [(first - start) / way, (last - start) / way];
}
