import { premultiplied } from '../../paint/color.js';
import type { FilterFunction } from '../../paint/filter.js';

/** Four rows of four, which map premultiplied red, green, blue and alpha. The result is clamped to a valid colour. */
export type ColorMatrix = readonly number[];

// The weights are those of the W3C's Filter Effects Module Level 1.
const LUMINANCE = [0.2126, 0.7152, 0.0722];
const SEPIA = [0.393, 0.769, 0.189, 0.349, 0.686, 0.168, 0.272, 0.534, 0.131];
const QUARTER_TURN_OF_HUE = [-0.213, -0.715, 0.928, 0.143, 0.14, -0.283, -0.787, 0.715, 0.072];

/** A pixel's brightness, times its alpha, becomes its alpha. */
export const LUMINANCE_TO_ALPHA = /* @__PURE__ */ matrixOf((row, column) =>
  row === 3 ? (LUMINANCE[column] ?? 0) : 0,
);

/** What a function does to colours. For a shadow, that is to give the silhouette its colour. */
export function colorMatrix({ name, amount, color }: FilterFunction): ColorMatrix {
  const tint = color && premultiplied(color);
  const angle = (amount * Math.PI) / 180;
  return matrixOf((row, column) => {
    const same = row === column ? 1 : 0;
    if (tint) return column === 3 ? tint[row] / (row === 3 ? 1 : 255) : 0;
    if (name === 'opacity') return same * amount;
    if (row === 3) return same;
    // With premultiplied colours, adding a constant is adding a share of alpha.
    if (column === 3) return name === 'contrast' ? (1 - amount) / 2 : name === 'invert' ? amount : 0;
    const grey = LUMINANCE[column];
    switch (name) {
      case 'invert':
        return same * (1 - 2 * amount);
      case 'saturate':
        return grey + (same - grey) * amount;
      case 'grayscale':
        return same + (grey - same) * amount;
      case 'sepia':
        return same + (SEPIA[3 * row + column] - same) * amount;
      case 'hue-rotate':
        return (
          grey + (same - grey) * Math.cos(angle) + QUARTER_TURN_OF_HUE[3 * row + column] * Math.sin(angle)
        );
      default:
        return same * amount;
    }
  });
}

function matrixOf(entry: (row: number, column: number) => number): ColorMatrix {
  return Array.from({ length: 16 }, (_, i) => entry(i >> 2, i & 3));
}
