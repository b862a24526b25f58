// One canvas that keeps the blurred shadows of figures, for the whole page.
import { heightOf, widthOf, type Box } from '../../geometry/box.js';
import { sameMatrix, type Matrix } from '../../geometry/matrix.js';
import type { Outline } from '../../geometry/outline.js';
import { createContext, type Context2D } from '../../paint/canvas-factory.js';
import { flush } from './draw-target.js';

const SIDE = 1024;
export const LARGEST_SPRITE = SIDE / 2;
/** Looking through more of one outline's sprites would take longer than blurring it again. */
const MOST_PER_OUTLINE = 64;

/** All that a shadow's pixels depend on, beside its outline. */
interface Look {
  readonly matrix: Matrix;
  readonly rule: CanvasFillRule;
  readonly margin: number;
  readonly color: string;
  readonly blur: number;
}

/** The origin of the shadow's pixels lies at (x, y) of the context. */
interface Sprite {
  readonly look: Look;
  readonly context: Context2D;
  readonly x: number;
  readonly y: number;
}

let atlas: Context2D | undefined;
let sprites = new WeakMap<Outline, Sprite[]>();
/** The row that is being filled. */
let row = { left: 0, top: 0, height: 0 };

/** The sprite that covers `area`, which `draw` paints if it is new. `reader` is the context that it is for. */
export function shadowSprite(
  outline: Outline,
  look: Look,
  area: Box,
  reader: Context2D,
  draw: (atlas: Context2D, x: number, y: number) => void,
): Sprite {
  const known = sprites.get(outline)?.find((sprite) => sameLook(sprite.look, look));
  if (known) return known;

  const [width, height] = [widthOf(area), heightOf(area)];
  if (row.left + width > SIDE) row = { left: 0, top: row.top + row.height, height: 0 };
  if (row.top + height > SIDE) {
    row = { left: 0, top: 0, height: 0 };
    sprites = new WeakMap();
  }
  // While the reader has yet to carry out a copy from the atlas, a write would first duplicate all of it.
  flush(reader);
  atlas ??= createContext(SIDE, SIDE);
  atlas.clearRect(row.left, row.top, width, height);
  const sprite: Sprite = { look, context: atlas, x: row.left - area.minX, y: row.top - area.minY };
  draw(atlas, sprite.x, sprite.y);
  row.left += width;
  row.height = Math.max(row.height, height);
  sprites.set(outline, [sprite, ...(sprites.get(outline) ?? []).slice(0, MOST_PER_OUTLINE - 1)]);
  return sprite;
}

function sameLook(a: Look, b: Look): boolean {
  return (
    sameMatrix(a.matrix, b.matrix) &&
    a.rule === b.rule &&
    a.margin === b.margin &&
    a.color === b.color &&
    a.blur === b.blur
  );
}
