import { kinds, Shape, ShapeGroup, ShapePath, V, type Color, type Kind } from '../index.js';
import { fail } from './checks.js';
import { onTrusted } from './events.js';
import type { Theme } from './theme.js';

/** The side of the box that an icon's path data is drawn in. */
const GRID = 24;

export const iconKind: Kind<string | Shape | null> = kinds.orNull({
  name: 'icon',
  check(name, icon: string | Shape) {
    if (icon instanceof Shape) return icon;
    if (typeof icon !== 'string') fail(name, icon, 'path data, a shape or null');
    try {
      new ShapePath({ data: icon });
    } catch (error) {
      throw new TypeError(`${name} must be path data. ${(error as Error).message}`, { cause: error });
    }
    return icon;
  },
});

/** The program's icon, about this group's origin and at the size of the theme's text. */
export class Icon extends ShapeGroup {
  size = 0;
  readonly #path: ShapePath | null = null;
  /** Centres the icon, whose own position is the program's. */
  readonly #holder = new ShapeGroup({ cache: false });

  constructor(source: string | Shape) {
    super({ cache: false, interactive: false });
    if (typeof source === 'string') {
      this.#path = new ShapePath({ data: source, thickness: 2, lineCap: 'round', lineJoin: 'round' });
    }
    this.#holder.push(this.#path ?? (source as Shape));
    this.push(this.#holder);
    // An image has no size until it has loaded.
    if (!this.#path) onTrusted(this, 'layout', () => this.#fit());
  }

  restyle({ fontSize }: Theme, color: Color): void {
    this.size = 2 * Math.round((fontSize * 9) / 14);
    this.#path?.set({ stroke: color });
    this.#fit();
  }

  #fit(): void {
    const { min, max } = this.#path ? { min: V(0, 0), max: V(GRID, GRID) } : this.#holder.bounds;
    const fitting = this.size / Math.max(max.x - min.x, max.y - min.y, 1);
    const scale = this.#path ? fitting : Math.min(1, fitting);
    const position = V((-scale * (min.x + max.x)) / 2, (-scale * (min.y + max.y)) / 2);
    this.#holder.set({ position, scaleX: scale, scaleY: scale });
  }
}
