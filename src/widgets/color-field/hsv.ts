import type { Rgba } from '../../index.js';

/** A colour as a picker has it. `hue` is in degrees, and the others run from 0 to 1. */
export interface Hsva {
  readonly hue: number;
  readonly saturation: number;
  readonly brightness: number;
  readonly alpha: number;
}

/** A grey has no hue and black no saturation, so those stay as they were `before`. */
export function toHsva({ red, green, blue, alpha }: Rgba, before: Hsva): Hsva {
  const most = Math.max(red, green, blue);
  const chroma = most - Math.min(red, green, blue);
  const brightness = most / 255;
  if (chroma === 0)
    return { hue: before.hue, saturation: most === 0 ? before.saturation : 0, brightness, alpha };
  const [sector, rise] =
    most === red ? [6, green - blue] : most === green ? [2, blue - red] : [4, red - green];
  return { hue: ((sector + rise / chroma) * 60) % 360, saturation: chroma / most, brightness, alpha };
}

/** As `#rrggbb`, or `#rrggbbaa` if it is translucent. */
export function toHex({ hue, saturation, brightness, alpha }: Hsva): string {
  const channel = (offset: number) => {
    const sector = (offset + hue / 60) % 6;
    return brightness * (1 - saturation * Math.max(0, Math.min(sector, 4 - sector, 1)));
  };
  const pairs = [channel(5), channel(3), channel(1), alpha].map((share) =>
    Math.round(share * 255)
      .toString(16)
      .padStart(2, '0'),
  );
  return `#${pairs.slice(0, pairs[3] === 'ff' ? 3 : 4).join('')}`;
}
