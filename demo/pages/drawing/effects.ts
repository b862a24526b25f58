import {
  LinearGradient,
  RadialGradient,
  ShapeEllipse,
  ShapeGroup,
  ShapeImage,
  ShapePath,
  ShapeRect,
  ShapeText,
  V,
  type Shape,
  type ShapeImageOptions,
} from 'nixie-ui';
import { fontFamily, palette } from '../../palette.js';
import sunset from './sunset.svg?url';
import { tiles } from './tiles.js';

function photo(options?: ShapeImageOptions): ShapeImage {
  return new ShapeImage({ source: sunset, width: 80, height: 68, fit: 'cover', ...options });
}

export function clipsAndMasks(): Shape[] {
  const slats = new ShapeGroup({ skewX: -0.2, x: 14 });
  for (let i = 0; i < 4; i++) slats.push(new ShapeRect({ x: 17 * i, width: 14, height: 68, radius: 4 }));
  const ring = 'M6 34a34 34 0 1 1 68 0a34 34 0 1 1-68 0M27 34a13 13 0 1 1 26 0a13 13 0 1 1-26 0';
  const heart = 'M40 66C-28 24 12-22 40 14C68-22 108 24 40 66Z';
  const wash = (fill: LinearGradient | RadialGradient) => new ShapeRect({ width: 80, height: 68, fill });
  const fade = new LinearGradient({ to: V(80, 0), stops: ['white', 'white', '#fff0'] });
  const spot = new RadialGradient({ center: V(40, 34), radius: 36, stops: ['white', 'white', 'black'] });
  const letters = {
    y: -10,
    width: 80,
    align: 'center',
    fontFamily,
    fontSize: 88,
    lineHeight: 1,
    fontWeight: 600,
  } as const;
  return tiles({
    path: photo({ clip: new ShapePath({ data: heart }) }),
    'even-odd': photo({ clip: new ShapePath({ data: ring, fillRule: 'evenodd' }) }),
    group: photo({ clip: slats }),
    alpha: photo({ mask: wash(fade) }),
    luminance: photo({ mask: wash(spot), maskMode: 'luminance' }),
    text: photo({ mask: new ShapeText({ ...letters, text: 'N' }) }),
  });
}

export function blendModes(): Shape[] {
  const modes = ['multiply', 'screen', 'overlay', 'difference', 'color-dodge', 'luminosity'] as const;
  const specimens = modes.map((blendMode) => {
    const discs = new ShapeGroup({ isolate: true });
    [palette.coral, palette.teal, palette.amber].forEach((fill, i) => {
      const angle = (i * 2 * Math.PI) / 3;
      const position = V(40 + 15 * Math.sin(angle), 38 - 15 * Math.cos(angle));
      discs.push(new ShapeEllipse({ position, radiusX: 22, radiusY: 22, fill, blendMode }));
    });
    return [blendMode, discs];
  });
  return tiles(Object.fromEntries(specimens));
}

export function filters(): Shape[] {
  const star = 'M40 4l9 20 22 2-17 15 5 21-19-11-19 11 5-21L9 26l22-2z';
  const glow = `drop-shadow(0 0 2px ${palette.amber}) drop-shadow(0 0 5px ${palette.coral})`;
  return tiles({
    blur: photo({ filter: 'blur(2px)' }),
    sepia: photo({ filter: 'sepia(1)' }),
    'hue-rotate': photo({ filter: 'hue-rotate(150deg)' }),
    grayscale: photo({ filter: 'grayscale(1) contrast(1.4)' }),
    invert: photo({ filter: 'invert(1)' }),
    'drop-shadow': new ShapePath({
      data: star,
      thickness: 3,
      stroke: '#fff3e0',
      lineJoin: 'round',
      filter: glow,
    }),
  });
}
