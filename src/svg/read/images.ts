import { ShapeImage, V } from '../../index.js';
import type { Size } from '../css/values.js';
import { hasArea, invert, multiply, transformRect, translation, type Rect } from '../geometry.js';
import type { SvgFile } from '../xml/tree.js';
import { buildDocument, rootScope, statedSize } from './document.js';
import type { Bitmap } from './links.js';
import type { Part } from './part.js';
import { lengthOf, type Scope } from './scope.js';
import { confine, fitInto, parseAspectRatio } from './viewport.js';

export function buildImage(scope: Scope): Part | null {
  const linked = scope.reader.files.linkedBy(scope.element);
  if (!linked) return null;
  return 'source' in linked ? buildBitmap(scope, linked) : buildEmbedded(scope, linked);
}

/** The element's box. A side that it does not state follows from the image. */
function boxOf(scope: Scope, natural: Size): Rect {
  const [width, height] = ['width', 'height'].map((name) => lengthOf(scope, name));
  return {
    x: lengthOf(scope, 'x') ?? 0,
    y: lengthOf(scope, 'y') ?? 0,
    width: width ?? natural.width * (height === undefined ? 1 : height / natural.height),
    height: height ?? natural.height * (width === undefined ? 1 : width / natural.width),
  };
}

function buildBitmap(scope: Scope, bitmap: Bitmap): Part | null {
  const box = boxOf(scope, bitmap);
  if (!hasArea(box)) return null;
  const ratio = parseAspectRatio(scope.element.attributes.preserveAspectRatio);
  const smooth = !/^(pixelated|crisp-edges|optimizespeed)$/.test(scope.style['image-rendering']);
  const shape = new ShapeImage({ source: bitmap.source, smooth });
  // A failure has been reported already.
  scope.reader.loading.push(shape.loaded.catch(() => {}));

  let shown = box;
  const whole = { x: 0, y: 0, width: bitmap.width, height: bitmap.height };
  if (ratio.fit && (ratio.align.every((share) => share === 0.5) || !hasArea(whole))) {
    shape.fit = ratio.fit === 'meet' ? 'contain' : 'cover';
  } else if (ratio.fit === 'meet') {
    shown = transformRect(fitInto(box, whole, ratio), whole);
  } else if (ratio.fit === 'slice') {
    const toPixels = invert(fitInto(box, whole, ratio));
    const { x, y, width, height } = toPixels ? transformRect(toPixels, box) : whole;
    shape.crop = { min: V(x, y), max: V(x + width, y + height) };
  }
  shape.set({ width: shown.width, height: shown.height });
  return { shape, toUser: translation(shown.x, shown.y), box: () => box };
}

/** An SVG image becomes shapes, like the file around it. */
function buildEmbedded(scope: Scope, file: SvgFile): Part | null {
  const { reader, element } = scope;
  const root = rootScope(reader, file.elements[0]);
  const stated = statedSize(root);
  const width = stated.width ?? lengthOf(scope, 'width') ?? root.viewport.width;
  const height = stated.height ?? lengthOf(scope, 'height') ?? root.viewport.height;
  const box = boxOf(scope, { width, height });
  if (!hasArea(box) || width <= 0 || height <= 0) return null;
  const toUser = fitInto(
    box,
    { x: 0, y: 0, width, height },
    parseAspectRatio(element.attributes.preserveAspectRatio),
  );
  const inside: Scope = {
    ...root,
    toCanvas: multiply(scope.toCanvas, toUser),
    depth: scope.depth + 1,
    copy: 'anonymous',
  };
  const panel = reader.follow(root.element, () => buildDocument(inside, { width, height }));
  if (!panel) return null;
  panel.pixelSnap = false;
  return confine(scope, box, () => [{ shape: panel, toUser, box: () => box }]);
}
