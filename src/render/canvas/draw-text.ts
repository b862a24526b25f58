import { heightOf, overlaps, padded, widthOf } from '../../geometry/box.js';
import { transformBox, type Matrix } from '../../geometry/matrix.js';
import type { TextLeaf } from '../../scene/leaves.js';
import { styleOf } from './paints.js';
import { transformed, type DrawTarget } from './draw-target.js';

export function drawText({ context, wanted }: DrawTarget, text: TextLeaf, m: Matrix, opacity: number): void {
  const { font, pieces, underlines } = text.block;
  const near = padded(wanted, text.bleed);
  transformed(context, m, () => {
    context.globalAlpha = opacity;
    context.fillStyle = styleOf(context, text.paint, text.extent());
    context.font = font;
    context.textAlign = 'left';
    for (const piece of pieces) {
      if (!overlaps(transformBox(m, piece), near)) continue;
      context.direction = piece.direction;
      context.fillText(piece.text, piece.x, piece.y);
    }
    for (const line of underlines) context.fillRect(line.minX, line.minY, widthOf(line), heightOf(line));
    context.globalAlpha = 1;
  });
}
