import { heightOf, widthOf } from '../../geometry/box.js';
import type { Matrix } from '../../geometry/matrix.js';
import type { PictureLeaf } from '../../shapes/nodes/leaves.js';
import { transformed, type Sheet } from './sheet.js';

export function drawPicture({ context }: Sheet, { picture }: PictureLeaf, m: Matrix, opacity: number): void {
  const source = picture?.bitmap.source;
  if (!source) return;
  const { from, to, smooth } = picture;
  transformed(context, m, () => {
    context.globalAlpha = opacity;
    context.imageSmoothingEnabled = smooth;
    const part = [from.minX, from.minY, widthOf(from), heightOf(from)] as const;
    context.drawImage(source, ...part, to.minX, to.minY, widthOf(to), heightOf(to));
    context.globalAlpha = 1;
  });
}
