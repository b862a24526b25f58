// Empty or undefined in a build for browsers (see `browser` in package.json), where a canvas knows the names.
import names from 'color-name';
import { tryContext, type Context2D } from './canvas-factory.js';
import { fail } from '../properties/checks.js';

/** Any CSS colour, or a number such as `0xff8800`. */
export type Color = string | number;

/** A parsed colour. Equal sources mostly share one. */
export interface Solid {
  readonly type: 'solid';
  readonly source: Color;
  readonly css: string;
  /** `0xRRGGBB`, not premultiplied. */
  readonly rgb: number;
  readonly alpha: number;
}

type Channels = readonly [red: number, green: number, blue: number, alpha?: number];

const MAX_KNOWN = 4096;
const known = new Map<Color, Solid>();

export function parseColor(source: Color): Solid | null {
  let color = known.get(source);
  if (color) return color;
  const channels = channelsOf(source);
  if (!channels) return null;
  const [r, g, b] = channels.map((channel = 0) => Math.round(clamp(channel, 255)));
  const alpha = clamp(channels[3] ?? 1, 1);
  const rgb = (r << 16) | (g << 8) | b;
  const css = alpha < 1 ? `rgba(${r},${g},${b},${alpha})` : `#${rgb.toString(16).padStart(6, '0')}`;
  if (known.size >= MAX_KNOWN) known.clear();
  known.set(source, (color = { type: 'solid', source, css, rgb, alpha }));
  return color;
}

/** The channels of a colour in sRGB, not premultiplied. */
export interface Rgba {
  /** From 0 to 255. */
  readonly red: number;
  /** From 0 to 255. */
  readonly green: number;
  /** From 0 to 255. */
  readonly blue: number;
  /** From 0 to 1. */
  readonly alpha: number;
}

/** The channels that a colour is painted with, or null for what is no colour. */
export function readColor(color: Color): Rgba | null {
  const parsed = parseColor(color);
  if (!parsed) return null;
  const { rgb, alpha } = parsed;
  return { red: rgb >> 16, green: (rgb >> 8) & 255, blue: rgb & 255, alpha };
}

export function solid(name: string, source: Color): Solid {
  return parseColor(source) ?? fail(name, source, 'a CSS colour or 0xRRGGBB');
}

export const BLACK = /* @__PURE__ */ solid('black', 0);

/** Red, green and blue from 0 to 255, each times alpha, and then alpha. Colours blend in this form. */
export function premultiplied({ rgb, alpha }: Solid): number[] {
  return [(rgb >> 16) * alpha, ((rgb >> 8) & 255) * alpha, (rgb & 255) * alpha, alpha];
}

function clamp(value: number, most: number): number {
  return Math.max(0, Math.min(most, value));
}

function channelsOf(source: Color): Channels | null {
  if (typeof source === 'number') {
    return (source & 0xffffff) === source ? [source >> 16, (source >> 8) & 255, source & 255] : null;
  }
  if (typeof source !== 'string') return null;
  const css = source.trim().toLowerCase();
  if (css === 'transparent') return [0, 0, 0, 0];
  if (Object.hasOwn(names ?? {}, css)) return names[css as keyof typeof names];
  return fromHex(css) ?? fromFunction(css) ?? fromCanvas(css);
}

function fromHex(css: string): Channels | null {
  if (!/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(css)) return null;
  const pairs = (css.length < 6 ? css.replace(/\w/g, '$&$&') : css).match(/\w\w/g) ?? [];
  const [r, g, b, a = 255] = pairs.map((pair) => parseInt(pair, 16));
  return [r, g, b, a / 255];
}

/** The everyday forms of rgb() and hsl(), so that scenes can be built where there is no canvas to ask. */
function fromFunction(css: string): Channels | null {
  const [, space, inside] = /^(rgb|hsl)a?\(([^)]*)\)$/.exec(css) ?? [];
  const parts = inside?.trim().split(/\s*[,/]\s*|\s+/) ?? [];
  const isNumber = (part: string) => /^[+-]?(\d+|\d*\.\d+)(e[+-]?\d\d?)?(%|deg)?$/.test(part);
  if (parts.length < 3 || parts.length > 4 || !parts.every(isNumber)) return null;
  const value = (i: number, whole: number) =>
    parseFloat(parts[i]) * (parts[i].endsWith('%') ? whole / 100 : 1);
  const alpha = parts[3] ? value(3, 1) : 1;
  if (space === 'rgb') return [value(0, 255), value(1, 255), value(2, 255), alpha];
  const [saturation, lightness] = [1, 2].map((i) => clamp(value(i, 100) / 100, 1));
  const channel = (offset: number) => {
    const k = (((offset + value(0, 360) / 30) % 12) + 12) % 12;
    const swing = saturation * Math.min(lightness, 1 - lightness);
    return 255 * (lightness - swing * Math.max(-1, Math.min(k - 3, 9 - k, 1)));
  };
  return [channel(0), channel(8), channel(4), alpha];
}

let probe: Context2D | null = null;

function fromCanvas(css: string): Channels | null {
  const context = (probe ??=
    tryContext(1, 1) ?? globalThis.document?.createElement('canvas').getContext('2d'));
  if (!context) return null;
  // A canvas ignores a colour that it cannot read, and keeps the one before.
  const [first, second] = ['#000', '#fff'].map((before) => {
    context.fillStyle = before;
    context.fillStyle = css;
    return context.fillStyle;
  });
  if (first !== second) return null;
  // Pixels are the last resort, as some browsers add noise to them against fingerprinting.
  const spelledOut = fromHex(first as string);
  if (spelledOut) return spelledOut;
  context.clearRect(0, 0, 1, 1);
  context.fillRect(0, 0, 1, 1);
  const [r, g, b, a] = context.getImageData(0, 0, 1, 1).data;
  return [r, g, b, a / 255];
}
