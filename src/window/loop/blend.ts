import { V, type Vector } from '../../geometry/vector.js';
import { fail } from '../../properties/checks.js';
import { parseColor } from '../../paint/color.js';

/** The value of a property at some progress, from 0 to 1 and perhaps a little beyond. */
export type Blend = (progress: number) => unknown;

/** Only its name tells that a property's number is `0xRRGGBB`. */
const COLOR_NAME = /^(fill|stroke|background|color)$|Color$/;

const mix = (from: number, to: number, progress: number) => from + (to - from) * progress;
const isNumber = (value: unknown): value is number => Number.isFinite(value);
const isVector = (value: unknown): value is Vector =>
  isNumber((value as Vector | null)?.x) && isNumber((value as Vector).y);

/** The way from one value of a property to another. Throws if there is none. */
export function blend(name: string, from: unknown, to: unknown): Blend {
  if (COLOR_NAME.test(name) || typeof from === 'string') return blendColors(name, from, to);
  if (isNumber(from)) {
    if (!isNumber(to)) fail(name, to, 'a finite number');
    return (progress) => mix(from, to, progress);
  }
  if (!isVector(from)) fail(name, from, 'a number, a colour or a vector, to be animated');
  if (!isVector(to)) fail(name, to, 'a finite vector');
  return (progress) => V(mix(from.x, to.x, progress), mix(from.y, to.y, progress));
}

/** With premultiplied alpha, so that a fade from `transparent`, or from no paint, does not pass through grey. */
function blendColors(name: string, from: unknown, to: unknown): Blend {
  const [start, end] = [from ?? 'transparent', to].map(
    (color) => parseColor(color as string) ?? fail(name, color, 'a colour, to be animated'),
  );
  return (overshooting) => {
    const progress = Math.min(Math.max(overshooting, 0), 1);
    const alpha = mix(start.alpha, end.alpha, progress);
    const share = alpha && (end.alpha * progress) / alpha;
    const channel = (shift: number) =>
      Math.round(mix((start.rgb >> shift) & 255, (end.rgb >> shift) & 255, share));
    return `rgba(${[16, 8, 0].map(channel)},${alpha.toFixed(3)})`;
  };
}
