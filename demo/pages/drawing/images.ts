import {
  ImageTexture,
  ShapeEllipse,
  ShapeImage,
  ShapeRaster,
  ShapeRect,
  ShapeText,
  V,
  type Shape,
} from 'nixie-ui';
import { fontFamily, palette } from '../../palette.js';
import sunset from './sunset.svg?url';

export function images(): Shape[] {
  const sun = { min: V(392, 150), max: V(408, 166) };
  const looks = {
    fill: { fit: 'fill' },
    contain: { fit: 'contain' },
    cover: { fit: 'cover' },
    crop: { crop: { min: V(200, 100), max: V(440, 300) } },
    smooth: { crop: sun },
    pixelated: { crop: sun, smooth: false },
  } as const;
  return Object.entries(looks).flatMap(([text, look], i) => {
    const frame = { x: 20 + (i % 3) * 94, y: 46 + Math.floor(i / 3) * 98, width: 80, height: 68 };
    const caption = { x: frame.x, y: frame.y + 72, width: 80, fontFamily, fontSize: 12, fill: palette.muted };
    return [
      new ShapeRect({ ...frame, fill: palette.night }),
      new ShapeImage({ ...frame, ...look, source: sunset }),
      new ShapeText({ ...caption, text, align: 'center' }),
    ];
  });
}

export function textures(): Shape[] {
  const source = new ShapeRaster({ width: 64, height: 64 });
  source.fill(palette.violet);
  source.fill(palette.amber, { min: V(0, 0), max: V(32, 64) });
  const transform = { rotation: Math.PI / 4, scaleX: 0.25, scaleY: 0.25 };
  const stripes = new ImageTexture({ source, repeat: true, transform });
  return [
    new ShapeEllipse({ x: 76, y: 102, radiusX: 54, radiusY: 54, fill: stripes }),
    new ShapeRect({ x: 166, y: 56, width: 112, height: 92, radius: 24, thickness: 16, stroke: stripes }),
    new ShapeText({
      x: 20,
      y: 160,
      text: 'Stripes',
      fontFamily,
      fontSize: 60,
      fontWeight: 600,
      fill: stripes,
    }),
  ];
}
