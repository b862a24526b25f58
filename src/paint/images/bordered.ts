import { areaOf, heightOf, widthOf, type Box } from '../../geometry/box.js';
import { createContext } from '../canvas-factory.js';
import type { Bitmap } from '../bitmap.js';

interface Copies {
  readonly version: number;
  readonly byPart: Map<string, CanvasImageSource>;
  pixels: number;
}

const known = /* @__PURE__ */ new WeakMap<Bitmap, Copies>();

/** See {@link Bitmap.bordered}. Copies are kept until the bitmap changes, or they far outweigh it. */
export function bordered(bitmap: Bitmap, part: Box): CanvasImageSource {
  const { version, width, height } = bitmap;
  let copies = known.get(bitmap);
  if (copies?.version !== version || copies.pixels > 2 * width * height) {
    known.set(bitmap, (copies = { version, byPart: new Map(), pixels: 0 }));
  }
  const key = `${part.minX} ${part.minY} ${part.maxX} ${part.maxY}`;
  let copy = copies.byPart.get(key);
  if (copy) return copy;
  copies.byPart.set(key, (copy = copyWithBorder(bitmap.source as CanvasImageSource, part)));
  copies.pixels += areaOf(part);
  return copy;
}

function copyWithBorder(source: CanvasImageSource, part: Box): CanvasImageSource {
  const context = createContext(widthOf(part) + 2, heightOf(part) + 2);
  const bands = (min: number, max: number) => [
    { from: min, size: 1, to: 0 },
    { from: min, size: max - min, to: 1 },
    { from: max - 1, size: 1, to: max - min + 1 },
  ];
  for (const x of bands(part.minX, part.maxX)) {
    for (const y of bands(part.minY, part.maxY)) {
      context.drawImage(source, x.from, y.from, x.size, y.size, x.to, y.to, x.size, y.size);
    }
  }
  return context.canvas;
}
