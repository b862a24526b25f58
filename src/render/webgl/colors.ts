import type { Solid } from '../../paint/color.js';

/** A colour as the shaders take it: premultiplied, with red in the lowest byte. */
export function packed({ rgb, alpha }: Pick<Solid, 'rgb' | 'alpha'>, opacity = 1): number {
  const share = alpha * opacity;
  return packedChannels((rgb >> 16) * share, ((rgb >> 8) & 255) * share, (rgb & 255) * share, share);
}

export function packedChannels(red: number, green: number, blue: number, alpha: number): number {
  return (red + 0.5) | ((green + 0.5) << 8) | ((blue + 0.5) << 16) | ((alpha * 255 + 0.5) << 24);
}

/** The colour that fades whatever is multiplied by it. */
export function packedWhite(opacity: number): number {
  return packedChannels(255 * opacity, 255 * opacity, 255 * opacity, opacity);
}
