import { areaOf, heightOf, roundedOut, shifted, widthOf } from '../../geometry/box.js';
import type { Matrix } from '../../geometry/matrix.js';
import type { PictureLeaf } from '../../scene/leaves.js';
import { transformed, type DrawTarget } from './draw-target.js';

export function drawPicture({ context }: DrawTarget, node: PictureLeaf, m: Matrix, opacity: number): void {
  const picture = node.pictureAt(m);
  if (!picture?.bitmap.source) return;
  const { bitmap, to, smooth } = picture;
  const pixels = roundedOut(picture.from);
  const hasNeighbours = areaOf(pixels) > 0 && areaOf(pixels) < bitmap.width * bitmap.height;
  const [source, from] =
    smooth && hasNeighbours
      ? [bitmap.bordered(pixels), shifted(picture.from, 1 - pixels.minX, 1 - pixels.minY)]
      : [picture.bitmap.source, picture.from];
  transformed(context, m, () => {
    context.globalAlpha = opacity;
    context.imageSmoothingEnabled = smooth;
    const part = [from.minX, from.minY, widthOf(from), heightOf(from)] as const;
    context.drawImage(source, ...part, to.minX, to.minY, widthOf(to), heightOf(to));
    context.globalAlpha = 1;
  });
}
