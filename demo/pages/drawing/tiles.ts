import { ShapeGroup, ShapeText, type Shape } from 'nixie-ui';
import { fontFamily, palette } from '../../palette.js';

const small = { fontFamily, fontSize: 12, fill: palette.muted };

/** Six tiles of 80 by 68, each with a caption. */
export function tiles(specimens: Record<string, Shape | Shape[]>): Shape[] {
  return Object.entries(specimens).map(([text, shapes], i) => {
    const tile = new ShapeGroup({ x: 20 + (i % 3) * 94, y: 46 + Math.floor(i / 3) * 98 });
    tile.push(...[shapes].flat(), new ShapeText({ ...small, y: 72, width: 80, text, align: 'center' }));
    return tile;
  });
}

/** A line at the foot of a card. */
export function hint(text: string): Shape {
  return new ShapeText({ ...small, x: 20, y: 216, text });
}
