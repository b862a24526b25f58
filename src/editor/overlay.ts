import { ShapeGroup, ShapePath, ShapeRect, V, type Bounds, type Color, type Vector } from '../index.js';
import { distance } from './affine.js';
import type { Handle, Marks } from './mode.js';

const HANDLE_SIZE = { square: 9, round: 10, active: 10, faint: 7 };
const GUIDE_COLOR = '#f0387a';

/** How far from a handle a mouse takes it. */
export const MOUSE_REACH = 8;

/** The editor's own shapes. They lie in the window and not in the drawing, so they keep their size under zoom. */
export class Overlay extends ShapeGroup {
  /** Holds the keyboard for the drawing, whose own properties the editor leaves alone. */
  readonly focusHolder = new ShapeGroup({
    role: 'application',
    focusable: true,
    interactive: false,
    focusRing: false,
  });
  readonly status = new ShapeGroup({
    role: 'status',
    states: { live: 'polite' },
    width: 1,
    height: 1,
    interactive: false,
  });
  readonly handleLayer = new ShapeGroup({ cache: false });
  #handles: readonly Handle[] = [];
  readonly #color: Color;
  /** A panel where the drawing has only a part of the window, to keep the marks off its neighbours. */
  readonly #clip = new ShapeGroup({ interactive: false, cache: false });
  readonly #marks = new ShapeGroup({ cache: false });
  readonly #areas = new ShapePath({ opacity: 0.2 });
  readonly #lines = new ShapePath({ thickness: 1.5, lineJoin: 'round' });
  readonly #guides = new ShapePath({ thickness: 1, stroke: GUIDE_COLOR });

  constructor(color: Color, label: string) {
    super({ transient: true, cache: false });
    this.#color = color;
    this.#areas.fill = this.#lines.stroke = color;
    this.focusHolder.label = label;
    this.#marks.push(this.#areas, this.#lines, this.#guides);
    this.#clip.push(this.#marks);
    this.push(this.focusHolder, this.status, this.#clip, this.handleLayer);
  }

  /** `area` is the part of the window that shows the drawing. */
  show({ lines = '', areas = '', guides = '', handles = [] }: Marks, { min, max }: Bounds): void {
    const [width, height] = [max.x - min.x, max.y - min.y];
    const { parent } = this;
    const fillsWindow = width >= (parent?.width ?? 0) && height >= (parent?.height ?? 0);
    this.focusHolder.set({ position: min, width, height });
    this.#clip.set({ position: min, width: fillsWindow ? null : width, height });
    this.#marks.position = V(-min.x, -min.y);
    this.#lines.data = lines;
    this.#areas.data = areas;
    this.#guides.data = guides;

    this.#handles = handles.filter(
      ({ position: { x, y } }) => x >= min.x && x <= max.x && y >= min.y && y <= max.y,
    );
    const layer = this.handleLayer;
    while (layer.childCount > this.#handles.length) layer.pop();
    while (layer.childCount < this.#handles.length)
      layer.push(new ShapeRect({ thickness: 1.5, stroke: this.#color }));
    this.#handles.forEach(({ position, look, cursor }, i) => {
      const size = HANDLE_SIZE[look];
      (layer.children[i] as ShapeRect).set({
        position: V(position.x - size / 2, position.y - size / 2),
        width: size,
        height: size,
        radius: look === 'square' ? 1.5 : size,
        fill: look === 'active' ? this.#color : 'white',
        opacity: look === 'faint' ? 0.6 : 1,
        hitMargin: Math.max(0, MOUSE_REACH - size / 2 - 1),
        cursor,
      });
    });
  }

  /** Through one pixel: the overlay as a whole covers the drawing, all of which would be painted again. */
  requestFrame(): void {
    this.status.setDirty();
  }

  /** The nearest handle within `reach`. */
  handleNear(position: Vector, reach: number): Handle | undefined {
    const away = (handle: Handle) => distance(handle.position, position);
    return this.#handles.filter((handle) => away(handle) <= reach).sort((a, b) => away(a) - away(b))[0];
  }
}
