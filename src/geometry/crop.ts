import { encloses, padded, type Box } from './box.js';
import { verbsOf } from './measure.js';
import { CLOSE, coordCount, MOVE, type Outline, type Verb } from './outline.js';
import { isDashed, penReach, type StrokeStyle } from './stroke.js';

/** Cropping an outline of fewer coordinates spares too little. */
export const LEAST_TO_CROP = 256;
const ALL_SIDES = 15;

/**
 * An outline whose fill and stroke are the same inside `area`, for a map or a drawing of which little is in view.
 * Segments in a row that lie beyond one side of the area become one, and subpaths that do are left out.
 */
export function cropped(outline: Outline, style: StrokeStyle, area: Box): Outline {
  const { coords, verbs, caps } = outline;
  // Dashes and caps are counted from the start, and a long open line is handled in runs.
  const isCounted = caps || isDashed(style) || (!verbs && style.open && style.thickness);
  if (coords.length < LEAST_TO_CROP || isCounted || encloses(area, outline)) return outline;

  const { minX, minY, maxX, maxY } = padded(area, penReach(style));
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
    last = last & segment || segment;
  }
  keptCoords.length = subpath ? coordsBefore : coordsKept;
  keptVerbs.length = subpath ? verbsBefore : verbsKept;
  return { ...outline, coords: keptCoords, verbs: keptVerbs };
}
