import { addVertex, SMOOTH, type Polyline } from './flatten.js';

/** Cuts a line into its dashes, as Canvas 2D does. `pattern` must have a positive sum. */
export function dashes(line: Polyline, pattern: readonly number[], offset: number): Polyline[] {
  const { coords, tags, closed } = line;
  const lengths = pattern.length % 2 ? [...pattern, ...pattern] : pattern;
  const period = lengths.reduce((sum, length) => sum + length);
  let entry = 0;
  let skipped = ((offset % period) + period) % period;
  while (skipped > 0 && skipped >= lengths[entry]) {
    skipped -= lengths[entry];
    entry = (entry + 1) % lengths.length;
  }
  let left = lengths[entry] - skipped;
  const startsOn = entry % 2 === 0;

  const result: Polyline[] = [];
  let current: Polyline | null = null;
  for (let i = 0; i < (closed ? tags.length : tags.length - 1); i++) {
    const j = (i + 1) % tags.length;
    const [x, y] = [coords[2 * i], coords[2 * i + 1]];
    const [dx, dy] = [coords[2 * j] - x, coords[2 * j + 1] - y];
    const length = Math.hypot(dx, dy);
    const cut = (dash: Polyline, t: number) => {
      const tag = tags[i] < 0 ? SMOOTH : tags[i] + t;
      addVertex(dash, x + dx * t, y + dy * t, tag);
    };
    for (let walked = 0; ; entry = (entry + 1) % lengths.length, left = lengths[entry]) {
      if (entry % 2 === 0 && !current) {
        result.push((current = { coords: [], tags: [], closed: false, heading: Math.atan2(dy, dx) }));
        cut(current, walked / length);
      }
      if (left >= length - walked) {
        left -= length - walked;
        break;
      }
      walked += left;
      if (current && left > 0) cut(current, walked / length);
      current = null;
    }
    if (current) addVertex(current, coords[2 * j], coords[2 * j + 1], tags[j]);
  }

  if (startsOn && (result.length === 0 || (closed && current === result[0]))) return [line];
  if (startsOn && closed && current) {
    // The dash that runs over the start of a closed line is one dash, with a join.
    const [first] = result.splice(0, 1);
    for (const [i, tag] of first.tags.entries())
      addVertex(current, first.coords[2 * i], first.coords[2 * i + 1], tag);
  }
  return result;
}
