import { ShapeGroup, V, type Vector, type Window } from '../../index.js';
import { clamp } from '../checks.js';
import { stopTweens } from '../stop-tweens.js';
import { STRENGTH, type Theme } from '../theme.js';

export type Axis = 'x' | 'y';

/** What a bar needs of its view. */
interface Scrolled {
  readonly window: Window | null;
  readonly theme: Theme;
  readonly enabled: boolean;
  scrollX: number;
  scrollY: number;
}

/** The breadth of the strip that takes the pointer. */
export const BAR = 12;
const SHORTEST_THUMB = 24;
/** Keeps the thumb clear of rounded corners. */
const END_GAP = 3;

/** A thumb on an unseen track. A press on the track brings the thumb there, and holds it. */
export class ScrollBar extends ShapeGroup {
  /** A panel and not a path, so that moving it paints nothing. */
  readonly #thumb = new ShapeGroup({ radius: BAR / 2 });
  readonly #axis: Axis;
  readonly #owner: Scrolled;
  #hovered = false;
  /** How far along the thumb the pointer holds it. */
  #grip: number | null = null;
  #layout = { start: 0, length: 0, travel: 0, range: 0 };

  constructor(owner: Scrolled, axis: Axis) {
    super({ cache: false, cursor: 'default', visible: false });
    this.#axis = axis;
    this.#owner = owner;
    this.push(this.#thumb);
    this.on('pointerenter', () => this.#setState(true, this.#grip));
    this.on('pointerleave', () => this.#setState(false, this.#grip));
    this.on('pointerdown', (event) => {
      if (event.button !== 'left') return;
      event.consume();
      stopTweens(owner, 'scrollX', 'scrollY');
      const { start, length } = this.#layout;
      const along = this.toLocal(event.position)[axis] - start;
      const onThumb = along >= 0 && along <= length;
      this.#setState(this.#hovered, onThumb ? along : length / 2);
      if (!onThumb) this.#follow(event.position);
    });
    this.on('pointermove', ({ position }) => this.#follow(position));
    this.on('pointerup', ({ button }) => button === 'left' && this.#setState(this.#hovered, null));
    this.on('pointercancel', () => this.#setState(this.#hovered, null));
  }

  /** Lies along an edge of the owner, from `start` to `end`. The other sizes are along the bar's own axis. */
  show(edge: number, start: number, end: number, view: number, range: number, offset: number): void {
    const track = Math.max(0, end - start);
    this.visible = range > 0;
    this.interactive = this.#owner.enabled;
    const room = Math.max(0, track - 2 * END_GAP);
    const share = Math.round((room * view) / (view + range || 1));
    const length = Math.max(share, Math.min(SHORTEST_THUMB, room / 2));
    const travel = room - length;
    this.#layout = { start: END_GAP + (travel * offset) / (range || 1), length, travel, range };
    this.#place(this, start, edge - BAR, track, BAR);
    this.#restyle();
  }

  #setState(hovered: boolean, grip: number | null): void {
    this.#hovered = hovered;
    this.#grip = grip;
    this.#restyle();
  }

  #restyle(): void {
    const { theme, enabled } = this.#owner;
    const held = this.#grip !== null;
    const inset = held || this.#hovered ? 2 : 3;
    this.#place(this.#thumb, this.#layout.start, inset, this.#layout.length, BAR - 2 * inset);
    this.#thumb.background = held ? theme.accent : this.#hovered ? theme.muted : theme.border;
    this.#thumb.opacity = enabled ? 1 : STRENGTH.disabled;
  }

  #place(panel: ShapeGroup, along: number, across: number, length: number, breadth: number): void {
    const isLevel = this.#axis === 'x';
    panel.position = isLevel ? V(along, across) : V(across, along);
    panel.width = isLevel ? length : breadth;
    panel.height = isLevel ? breadth : length;
  }

  #follow(pointer: Vector): void {
    const { travel, range } = this.#layout;
    if (this.#grip === null || travel <= 0 || !this.#owner.enabled) return;
    const share = clamp((this.toLocal(pointer)[this.#axis] - this.#grip - END_GAP) / travel, 0, 1);
    this.#owner[this.#axis === 'x' ? 'scrollX' : 'scrollY'] = share * range;
  }
}
