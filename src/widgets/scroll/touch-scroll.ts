import { V, type Shape, type ShapeEvents, type Tween, type Vector } from '../../index.js';
import { isRtl } from '../inheritance.js';
import { stopTweens } from '../stop-tweens.js';
import { preferences } from '../system.js';
import type { Scroller } from './scroller.js';

/** A finger's speed is judged over this long before it lifts. */
const SAMPLE_MS = 100;
/** In pixels a millisecond. */
const SLOWEST_FLING = 0.2;
const GLIDE_MS = 900;

const scrollers = new WeakSet<Shape>();

/** Whether a view has room to follow a finger along the axis that this mostly moves on. */
function canFollow(view: Scroller, motion: Vector): boolean {
  const axis = Math.abs(motion.x) > Math.abs(motion.y) ? 'x' : 'y';
  const offset = V(view.scrollX, view.scrollY)[axis];
  const towardsStart = motion[axis] > 0 !== (axis === 'x' && isRtl(view));
  return view.enabled && (towardsStart ? offset > 0 : offset < view.scrollRange[axis]);
}

/** Lets a finger drag the content of a view, and throw it. */
export class TouchScroll {
  /** Where the dragging finger has been of late, in the view's coordinates. */
  #trail: { time: number; at: Vector }[] = [];
  #glide?: Tween;
  #isGliding = false;
  readonly #view: Scroller;
  readonly #pane: Shape;

  constructor(view: Scroller, pane: Shape) {
    this.#view = view;
    this.#pane = pane;
    scrollers.add(view);
    view.on('pointerdown', () => this.stop());
    view.on('dragstart', (event) => event.pointerType === 'touch' && this.#start(event));
    view.on('drag', (event) => event.owner === view && this.#trail.length > 0 && this.#follow(event));
    view.on('dragend', (event) => event.owner === view && this.#release(event));
    view.on('detach', ({ isTrusted }) => isTrusted && this.stop());
  }

  /** Ends a glide, unless it is the glide itself that scrolls. */
  stop(): void {
    if (this.#isGliding) return;
    this.#glide?.cancel();
  }

  #start(event: ShapeEvents['dragstart']): void {
    const view = this.#view;
    const { chain, owner, start, position, time } = event;
    const depth = chain.indexOf(view);
    const { x, y } = view.scrollRange;
    if (!view.enabled || x + y === 0 || (owner && chain.indexOf(owner) > depth)) return;
    const motion = V(position.x - start.x, position.y - start.y);
    const follows = (shape: Shape) => scrollers.has(shape) && canFollow(shape as Scroller, motion);
    if (!follows(view) && chain.slice(0, depth).some(follows)) return;
    event.consume();
    stopTweens(view, 'scrollX', 'scrollY');
    this.#trail = [{ time, at: view.toLocal(start) }];
  }

  #follow({ position, time }: ShapeEvents['drag']): void {
    const at = this.#view.toLocal(position);
    const last = this.#trail[this.#trail.length - 1].at;
    this.#trail = [...this.#trail.filter((step) => time - step.time <= SAMPLE_MS), { time, at }];
    this.#view.scrollBy(V(last.x - at.x, last.y - at.y));
  }

  #release({ time, cancelled }: ShapeEvents['dragend']): void {
    const recent = this.#trail.filter((step) => time - step.time <= SAMPLE_MS);
    this.#trail = [];
    const [first, last] = [recent.at(0), recent.at(-1)];
    if (cancelled || !first || !last || first.time === last.time) return;
    const duration = time - first.time;
    const speed = V((first.at.x - last.at.x) / duration, (first.at.y - last.at.y) / duration);
    if (Math.hypot(speed.x, speed.y) >= SLOWEST_FLING && !preferences().reducedMotion) this.#fling(speed);
  }

  #fling(speed: Vector): void {
    const view = this.#view;
    let gone = 0;
    const step = (reach: number) => {
      this.#isGliding = true;
      const moved = view.scrollBy(V(speed.x * (reach - gone), speed.y * (reach - gone)));
      this.#isGliding = false;
      if (!moved && reach > gone) this.stop();
      gone = reach;
    };
    const motion = Object.defineProperty({ reach: 0 }, 'reach', { get: () => gone, set: step });
    // A cubic ease-out starts at three times its average speed.
    const timing = { duration: GLIDE_MS, easing: 'ease-out' } as const;
    this.#glide = view.window?.animate(motion, { reach: GLIDE_MS / 3 }, timing);
    // The touch that stops a glide must not press what happens to be passing.
    this.#pane.interactive = !this.#glide;
    void this.#glide?.then(() => (this.#pane.interactive = !this.#glide?.running));
  }
}
