import type { ImageFit, ImageSource, ImageTexture, ShapeImage } from '../../index.js';
import {
  hasArea,
  inflate,
  intersection,
  invert,
  isIdentity,
  multiply,
  rotation,
  scaling,
  toRect,
  transformRect,
  translation,
  unitSquareTo,
  type Matrix,
  type Rect,
} from '../geometry.js';
import { formatNumber, markup, type Markup } from '../xml/markup.js';
import { sourceOf, type Embedded } from './embed.js';
import { formatTransform, type Writer } from './writer.js';

type Framing = Pick<ShapeImage, 'width' | 'height' | 'fit' | 'crop' | 'smooth'>;

export function formatViewBox({ x, y, width, height }: Rect): string {
  return [x, y, width, height].map(formatNumber).join(' ');
}

/** An image stretched over a box. One that is shared is stored once, among the definitions. */
function placeImage(writer: Writer, image: Embedded, isShared: boolean, box: Rect, smooth: boolean): Markup {
  // Browsers know only the second of these, and other readers only the first.
  const sharp = smooth ? {} : { 'image-rendering': 'optimizeSpeed', style: 'image-rendering:pixelated' };
  const { url, width, height } = image;
  const stretched = { preserveAspectRatio: 'none', 'xlink:href': url };
  if (!isShared || width * height === 0) return markup('image', { ...box, ...sharp, ...stretched });
  const id = writer.define(markup('image', { width, height, ...stretched }), image);
  const transform = formatTransform(multiply(unitSquareTo(box), scaling(1 / width, 1 / height)));
  return markup('use', { 'xlink:href': `#${id}`, transform, ...sharp });
}

export function writeImageShape(writer: Writer, source: ImageSource, framing: Framing): Markup {
  const { width, height, fit, crop, smooth } = framing;
  const holder = markup('g');
  writer.whenEmbedded(source, (image, isShared) => {
    const whole = { x: 0, y: 0, width: image.width, height: image.height };
    if (!hasArea(whole)) {
      const preserveAspectRatio = fit === 'fill' ? 'none' : fit === 'cover' ? 'xMidYMid slice' : undefined;
      const size = { width: width ?? undefined, height: height ?? undefined };
      holder.content.push(markup('image', { ...size, preserveAspectRatio, 'xlink:href': image.url }));
      return;
    }
    const part = crop ? intersection(toRect(crop), whole) : whole;
    if (!hasArea(part)) return;
    const ratio = part.width / part.height;
    const across = width ?? (height === null ? part.width : height * ratio);
    const box = { x: 0, y: 0, width: across, height: height ?? across / ratio };
    const toBox = fitMatrix(fit, part, box);
    const toPixels = invert(toBox);
    const shown = intersection(transformRect(toBox, part), box);
    if (!toPixels || !hasArea(shown)) return;
    if (!crop && fit !== 'cover' && fit !== 'none') {
      holder.content.push(placeImage(writer, image, isShared, shown, smooth));
      return;
    }
    const window = {
      ...shown,
      viewBox: formatViewBox(transformRect(toPixels, shown)),
      preserveAspectRatio: 'none',
    };
    holder.content.push(markup('svg', window, [placeImage(writer, image, isShared, whole, smooth)]));
  });
  return holder;
}

/** Centres part of an image in a box, as CSS's `object-fit` does. */
function fitMatrix(fit: ImageFit, part: Rect, box: Rect): Matrix {
  const [x, y] = [box.width / part.width, box.height / part.height];
  const uniform = {
    contain: Math.min(x, y),
    cover: Math.max(x, y),
    none: 1,
    'scale-down': Math.min(x, y, 1),
  };
  return multiply(
    translation(box.width / 2, box.height / 2),
    fit === 'fill' ? scaling(x, y) : scaling(uniform[fit]),
    translation(-part.x - part.width / 2, -part.y - part.height / 2),
  );
}

/** A pattern of one tile that covers `box`, whose content is in the coordinates of the shape. */
export function singleTile(box: Rect, content: Markup[]): Markup {
  return markup('pattern', { patternUnits: 'userSpaceOnUse', ...box, viewBox: formatViewBox(box) }, content);
}

/** A texture as a pattern. `box` is what it is stretched over, unless it repeats. */
export function writeTexture(writer: Writer, texture: ImageTexture, box: Rect): string {
  const { x, y, rotation: angle, scaleX, scaleY } = texture.transform;
  const matrix = multiply(texture.matrix, translation(x, y), rotation(angle), scaling(scaleX, scaleY));
  const holder = markup('g', { transform: texture.repeat ? undefined : formatTransform(matrix) });
  // A margin keeps the far side of the tile from showing at the edges.
  const pattern = texture.repeat
    ? markup('pattern', { patternUnits: 'userSpaceOnUse', patternTransform: formatTransform(matrix) }, [
        holder,
      ])
    : singleTile(isIdentity(matrix) ? box : inflate(box, 2), [holder]);
  writer.whenEmbedded(sourceOf(texture), (image, isShared) => {
    const tile = { x: 0, y: 0, width: image.width, height: image.height };
    if (texture.repeat) Object.assign(pattern.attributes, tile);
    holder.content.push(placeImage(writer, image, isShared, texture.repeat ? tile : box, texture.smooth));
  });
  return writer.link(pattern, texture.repeat ? texture : pattern);
}
