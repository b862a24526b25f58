import { readColor, type Color } from '../../index.js';
import { clamp } from '../geometry.js';

/** A colour as SVG writes it: opaque, with its opacity beside it. */
export interface Rgba {
  /** `#rrggbb`. */
  readonly hex: string;
  readonly alpha: number;
  /** The name that it was given by, if any. */
  readonly name?: string;
}

export const BLACK: Rgba = { hex: '#000000', alpha: 1, name: 'black' };
export const WHITE: Rgba = { hex: '#ffffff', alpha: 1, name: 'white' };

/** Null if it is no colour. */
export function parseColor(source: Color): Rgba | null {
  const color = readColor(source);
  if (!color) return null;
  const { red, green, blue, alpha } = color;
  const hex = `#${((red << 16) | (green << 8) | blue).toString(16).padStart(6, '0')}`;
  return typeof source === 'string' && /^[a-z]+$/.test(source)
    ? { hex, alpha, name: source }
    : { hex, alpha };
}

/** From red, green and blue between 0 and 1. */
export function fromChannels(channels: readonly number[], alpha: number): Rgba {
  const pairs = channels.map((channel) =>
    Math.round(255 * clamp(channel || 0, 0, 1))
      .toString(16)
      .padStart(2, '0'),
  );
  return { hex: `#${pairs.join('')}`, alpha: clamp(alpha, 0, 1) };
}

/** Red, green and blue between 0 and 1. */
export function channelsOf({ hex }: Rgba): number[] {
  return [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16) / 255);
}

export function toSrgb(linear: number): number {
  return linear <= 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055;
}

export function toLinear(srgb: number): number {
  return srgb <= 0.04045 ? srgb / 12.92 : ((srgb + 0.055) / 1.055) ** 2.4;
}

export function faded(color: Rgba, opacity: number): Rgba {
  return opacity === 1 ? color : { hex: color.hex, alpha: color.alpha * opacity };
}

export function formatColor(color: Rgba): string {
  if (color.name || color.alpha === 1) return color.name ?? color.hex;
  const levels = channelsOf(color).map((channel) => Math.round(255 * channel));
  return `rgba(${levels.join(', ')}, ${Number(color.alpha.toFixed(4))})`;
}
