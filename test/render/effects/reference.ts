import type { Shape, ShapeGroup, ShapePath, Window } from 'nixie-ui';
import { drawn } from '../../support/pixels.js';

type Context = CanvasRenderingContext2D;

/**
 * A window of groups and of paths with `data` and a plain fill, drawn with Canvas 2D's own `clip()`, composite
 * operations and `filter`. That filter takes its lengths in pixels, so a filtered shape must be neither scaled nor turned.
 */
export function referencePixels(win: Window): ImageData {
  const draw = (context: Context) => win.children.forEach((child) => drawShape(context, child));
  return drawn(win, draw, win.background as string | null);
}

function drawShape(context: Context, shape: Shape): void {
  const { clip, mask, maskMode, filter, opacity, blendMode, isolate } = shape;
  context.save();
  context.transform(...shape.matrix);
  if (clip) clipTo(context, clip);
  if (mask || filter || isolate || opacity < 1 || blendMode !== 'normal') {
    const content = apart(context, (own) => drawContent(own, shape));
    const layer = apart(context, (own) => {
      own.filter = filter ?? 'none';
      overlay(own, content);
      own.filter = 'none';
      own.globalCompositeOperation = 'destination-in';
      if (mask) overlay(own, maskOf(context, mask, maskMode));
    });
    context.globalAlpha = opacity;
    context.globalCompositeOperation = blendMode === 'normal' ? 'source-over' : blendMode;
    overlay(context, layer);
  } else drawContent(context, shape);
  context.restore();
}

function drawContent(context: Context, shape: Shape): void {
  if (shape.kind === 'path') {
    context.fillStyle = shape.fill as string;
    return context.fill(new Path2D(shape.data as string), shape.fillRule);
  }
  const { width, height, radius, background, children } = shape as ShapeGroup;
  if (width !== null && height !== null) {
    context.beginPath();
    context.roundRect(0, 0, width, height, radius as number);
    context.clip();
    context.fillStyle = (background as string | null) ?? 'transparent';
    context.fillRect(0, 0, width, height);
  }
  for (const child of children) drawShape(context, child);
}

/** The paths of a group must all wind one way, for their union to be one path. */
function clipTo(context: Context, clip: Shape): void {
  const before = context.getTransform();
  context.transform(...clip.matrix);
  const union = new Path2D();
  if (clip.kind === 'group') {
    for (const { data, matrix } of clip.children as ShapePath[]) {
      union.addPath(new Path2D(data as string), new DOMMatrix([...matrix]));
    }
    context.clip(union);
  } else if (clip.kind === 'path') context.clip(new Path2D(clip.data as string), clip.fillRule);
  if (clip.clip) clipTo(context, clip.clip);
  context.setTransform(before);
}

function maskOf(context: Context, mask: Shape, mode: Shape['maskMode']): Context {
  const layer = apart(context, (own) => drawShape(own, mask));
  if (mode === 'alpha') return layer;
  const image = layer.getImageData(0, 0, layer.canvas.width, layer.canvas.height);
  const { data } = image;
  for (let i = 0; i < data.length; i += 4) {
    data[i + 3] *= (0.2125 * data[i] + 0.7154 * data[i + 1] + 0.0721 * data[i + 2]) / 255;
  }
  layer.putImageData(image, 0, 0);
  return layer;
}

/** Room for what lies outside the window, and that a blur carries into it. */
const MARGIN = 120;
const layers = new WeakSet<Context>();

function apart(like: Context, draw: (context: Context) => void): Context {
  const margin = layers.has(like) ? 0 : MARGIN;
  const [width, height] = [like.canvas.width + 2 * margin, like.canvas.height + 2 * margin];
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  layers.add(context);
  context.setTransform(new DOMMatrix().translate(margin, margin).multiply(like.getTransform()));
  draw(context);
  return context;
}

function overlay(context: Context, layer: Context): void {
  const margin = layers.has(context) ? 0 : MARGIN;
  context.save();
  context.resetTransform();
  context.drawImage(layer.canvas, -margin, -margin);
  context.restore();
}
