import { V, type Vector } from '../../geometry/vector.js';
import { px, setStyle } from './elements.js';

/** A canvas's own default, for a parent that has no size to give. */
export const DEFAULT_SIZE = V(300, 150);
const NO_LEAST_SIZE = { 'min-width': '0', 'min-height': '0' };

/** Layout sizes, which CSS transforms do not touch. Rounded down, so that no scroll bar appears. */
function contentSize(element: Element): Vector {
  const style = getComputedStyle(element);
  const length = (name: string) => parseFloat(style.getPropertyValue(name)) || 0;
  const inner = (size: string, client: number, from: string, to: string) => {
    const padding = length(`padding-${from}`) + length(`padding-${to}`);
    return Math.floor(Math.min(length(size), client - padding) + 0.02);
  };
  return V(
    inner('width', element.clientWidth, 'left', 'right'),
    inner('height', element.clientHeight, 'top', 'bottom'),
  );
}

/** The room in a parent whose height is not definite: that of its `min-height`, or none. */
function spareHeight(slot: HTMLElement, parent: Element): number {
  const before = contentSize(parent).y;
  setStyle(slot, { height: px(before) });
  const growth = contentSize(parent).y - before;
  setStyle(slot, { height: '100%' });
  return before - growth;
}

/** A body is as tall as its content, so there the window takes what is left of the viewport. */
function fallbackHeight(slot: HTMLElement): number {
  const { body, documentElement, defaultView } = slot.ownerDocument;
  if (slot.parentNode !== body || !defaultView) return DEFAULT_SIZE.y;
  setStyle(slot, { 'min-height': px(defaultView.innerHeight) });
  const others = documentElement.getBoundingClientRect().height - defaultView.innerHeight;
  const left = Math.floor(defaultView.innerHeight - Math.max(0, others));
  return left < DEFAULT_SIZE.y ? DEFAULT_SIZE.y : left;
}

/** Measuring shortens the page for a moment, which would pull its scroll positions back. */
function keepingScroll(element: Element, measure: () => Vector): Vector {
  const scrolled: [Element, number][] = [];
  for (let node: Node | null = element; node; node = node.parentNode ?? (node as ShadowRoot).host) {
    if ((node as Element).scrollTop) scrolled.push([node as Element, (node as Element).scrollTop]);
  }
  const size = measure();
  for (const [node, top] of scrolled) if (node.scrollTop !== top) node.scrollTo({ top, behavior: 'instant' });
  return size;
}

/**
 * Sizes `slot`, the window's place in the page's flow, and returns its size; null if that needs it displayed.
 * A side that is not `fixed` follows the parent. The slot takes room only where the parent has none to
 * give, so the window never holds its parent open and its size cannot feed back into the measure.
 */
export function fitSlot(slot: HTMLElement, fixed: { x: number | null; y: number | null }): Vector | null {
  const side = (length: number | null) => (length === null ? '100%' : px(length));
  setStyle(slot, { width: side(fixed.x), height: side(fixed.y), flex: fixed.x && fixed.y ? 'none' : '' });
  // Asking for a layout here would only make the browser do it twice.
  if (fixed.x !== null && fixed.y !== null) {
    setStyle(slot, NO_LEAST_SIZE);
    return V(fixed.x, fixed.y);
  }
  const parent = slot.parentElement ?? (slot.parentNode as ShadowRoot | null)?.host;
  if (!parent || slot.getClientRects().length === 0) return null;
  return keepingScroll(slot, () => {
    setStyle(slot, NO_LEAST_SIZE);
    let y = fixed.y ?? (contentSize(slot).y || spareHeight(slot, parent));
    if (fixed.y === null && y < 1) setStyle(slot, { 'min-height': px((y = fallbackHeight(slot))) });
    let x = fixed.x ?? contentSize(slot).x;
    if (fixed.x === null && x < 1) setStyle(slot, { 'min-width': px((x = DEFAULT_SIZE.x)) });
    return V(x, y);
  });
}
