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
import { accents, fontFamily, palette } from '../../palette.js';
import sunset from './sunset.svg?url';
import { hint, tiles } from './tiles.js';

export function images(): Shape[] {
  const sun = { min: V(392, 150), max: V(408, 166) };
  const looks = {
    fill: { fit: 'fill' },
    contain: { fit: 'contain' },
    cover: { fit: 'cover' },
    crop: { crop: { min: V(200, 100), max: V(440, 300) } },
    'sharp SVG': { crop: sun },
    pixelated: { crop: sun, smooth: false },
  } as const;
  const frame = { width: 80, height: 68 };
  const specimens = Object.entries(looks).map(([name, look]) => [
    name,
    [new ShapeRect({ ...frame, fill: palette.night }), new ShapeImage({ ...frame, ...look, source: sunset })],
  ]);
  return tiles(Object.fromEntries(specimens));
}

export function video(): Shape[] {
  const { element, toggle } = testSignal();
  const screen = new ShapeImage({
    source: element,
    x: 20,
    y: 46,
    width: 268,
    height: 150,
    cursor: 'pointer',
  });
  const fill = new ImageTexture({ source: element });
  screen.on('click', toggle);
  return [
    screen,
    hint('Click to play. Paused, it costs nothing.'),
    new ShapeRect({ x: 250, y: 212, width: 38, height: 22, radius: 6, fill }),
  ];
}

/** A video element that shows a stream, as it would a camera's. */
function testSignal(): { element: HTMLVideoElement; toggle(): void } {
  const canvas = Object.assign(document.createElement('canvas'), { width: 536, height: 300 });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  const element = Object.assign(document.createElement('video'), {
    srcObject: canvas.captureStream(),
    muted: true,
    playsInline: true,
  });
  let [frame, timer] = [0, 0];
  const draw = () => {
    context.fillStyle = palette.night;
    context.fillRect(0, 0, 536, 300);
    for (let bar = 0; bar < 18; bar++) {
      const height = 130 + 90 * Math.sin(bar / 2 + frame / 6) * Math.cos(bar / 5 - frame / 11);
      context.fillStyle = accents[Math.floor(bar / 3)];
      context.fillRect(20 + 28 * bar, 150 - height / 2, 20, height);
    }
    frame++;
  };
  draw();
  element.onplay = () => (timer = window.setInterval(draw, 1000 / 30));
  element.onpause = () => clearInterval(timer);
  // A stream is black until it has played, and `autoplay` does not start an element that is not in the page.
  // If the browser refuses, a click still plays it.
  element.play().then(
    () => setTimeout(() => element.pause(), 100),
    () => {},
  );
  return { element, toggle: () => void (element.paused ? element.play() : element.pause()) };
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
