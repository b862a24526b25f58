import { heightOf, widthOf, type Box } from '../../geometry/box.js';
import { create, FILL, px } from './elements.js';

const FLASH_MS = 400;
const MOST_FLASHES = 200;

const layers = new WeakMap<HTMLElement, HTMLElement>();

/** Flashes boxes of the canvas in elements laid over it. The browser fades them: no frame of ours is needed. */
export function flash(over: HTMLElement, boxes: readonly Box[], cssPerPixel: number): void {
  const layer = layers.get(over) ?? create(over.ownerDocument, 'div', { ...FILL, 'pointer-events': 'none' });
  layers.set(over, layer);
  if (!layer.parentNode) over.append(layer);
  for (const box of boxes) {
    const mark = create(layer.ownerDocument, 'div', {
      position: 'absolute',
      left: px(box.minX * cssPerPixel),
      top: px(box.minY * cssPerPixel),
      width: px(widthOf(box) * cssPerPixel),
      height: px(heightOf(box) * cssPerPixel),
      background: '#ff2d9533',
      'box-shadow': 'inset 0 0 0 1px #ff2d95',
    });
    layer.append(mark);
    mark.animate({ opacity: [1, 0] }, { duration: FLASH_MS, fill: 'forwards' }).onfinish = () =>
      mark.remove();
  }
  while (layer.childElementCount > MOST_FLASHES) layer.firstElementChild?.remove();
}
