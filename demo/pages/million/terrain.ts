/** A thousand by a thousand hexagons. */
export const SIDE = 1000;
export const RADIUS = 10;
const PITCH = { x: RADIUS * Math.sqrt(3), y: RADIUS * 1.5 };
export const WORLD = { min: { x: 0, y: 0 }, max: { x: SIDE * PITCH.x, y: SIDE * PITCH.y } };

const BANDS: [upTo: number, color: string][] = [
  [0.36, '#12305a'],
  [0.42, '#174276'],
  [0.47, '#1f5a96'],
  [0.5, '#2f7fb8'],
  [0.515, '#e3cf9a'],
  [0.56, '#8fc46a'],
  [0.61, '#5aa55c'],
  [0.66, '#37805a'],
  [0.71, '#7d7a6e'],
  [0.75, '#a9a69d'],
  [1, '#f1f3f6'],
];

function hash(x: number, y: number): number {
  const mixed = Math.imul(x * 374761393 + y * 668265263 + 7, 1274126177);
  return (Math.imul(mixed ^ (mixed >>> 13), 1103515245) >>> 8) / 2 ** 24;
}

/** Value noise: random heights on a grid, blended smoothly. */
function noise(x: number, y: number): number {
  const [left, top] = [Math.floor(x), Math.floor(y)];
  const ease = (t: number) => t * t * (3 - 2 * t);
  const row = (at: number) => hash(left, at) + (hash(left + 1, at) - hash(left, at)) * ease(x - left);
  return row(top) + (row(top + 1) - row(top)) * ease(y - top);
}

/** The place and the colour of one hexagon of an archipelago. */
export function hexagonAt(column: number, row: number): { x: number; y: number; fill: string } {
  let height = 0;
  for (let octave = 1; octave <= 32; octave *= 2)
    height += noise((column * octave) / 130, (row * octave) / 150) / octave;
  const [, fill] = BANDS.find(([upTo]) => height / 2 < upTo) ?? BANDS[0];
  return { x: (column + (row % 2) / 2) * PITCH.x, y: row * PITCH.y, fill };
}
