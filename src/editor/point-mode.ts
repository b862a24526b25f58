import { V, type ShapePath, type Vector } from '../index.js';
import { add, apply, distance, invert, lineData, subtract, toWindowOf } from './affine.js';
import {
  mapAnchor,
  segmentsOf,
  splitSegment,
  subpathData,
  subpathsOf,
  type Anchor,
  type Subpath,
} from './anchors.js';
import type { Gesture, Handle, Marks, Mode, ModeHost } from './mode.js';

/** A path of more points than this shows handles only on those that are some pixels apart. */
const MOST_CROWDED = 16;
const LEAST_SPACING = 12;

/** Drags, adds and removes the points of a path. A path of `points` stays one, and so does a path of `data`. */
export class PointMode implements Mode {
  readonly #path: ShapePath;
  readonly #host: ModeHost;
  /** The point that the keys work on: the index of its subpath, and its index in that. */
  #active: readonly [number, number] | null = null;

  constructor(path: ShapePath, host: ModeHost) {
    this.#path = path;
    this.#host = host;
    host.announce('Editing points. Tab chooses one, arrows move it, Enter adds one and Delete removes it.');
  }

  marks(): Marks {
    const toWindow = toWindowOf(this.#path);
    const at = (point: Vector) => apply(toWindow, point);
    const handles: Handle[] = [];
    let lines = '';
    this.#subpaths.forEach((subpath, s) => {
      const { anchors } = subpath;
      let last: Vector | undefined;
      anchors.forEach((anchor, i) => {
        const position = at(anchor);
        const isActive = this.#active?.[0] === s && this.#active[1] === i;
        if (!isActive && anchors.length > MOST_CROWDED && last && distance(last, position) < LEAST_SPACING)
          return;
        last = position;
        handles.push({
          position,
          look: isActive ? 'active' : 'round',
          cursor: 'move',
          grab: (start) => this.#drag(s, i, start),
          doubleClick: () => this.command('delete', V(0, 0)),
        });
        for (const side of isActive ? (['before', 'after'] as const) : []) {
          const control = anchor[side];
          if (!control) continue;
          lines += lineData([position, at(control)]);
          handles.push({
            position: at(control),
            look: 'square',
            cursor: 'move',
            grab: (start) => this.#drag(s, i, start, side),
          });
        }
      });
      segmentsOf(subpath).forEach(([from, to], i) => {
        if (distance(at(from), at(to)) < 3 * LEAST_SPACING) return;
        const grab = (start: Vector) => {
          this.#host.transact(() => this.#addAfter(s, i));
          return this.#drag(s, i + 1, start);
        };
        handles.push({ position: at(splitSegment(from, to, 0.5)[1]), look: 'faint', cursor: 'copy', grab });
      });
    });
    const outline = subpathsOf(this.#path).map((each) => ({
      ...each,
      anchors: each.anchors.map((anchor) => mapAnchor(anchor, at)),
    }));
    return { lines: lines + subpathData(outline), handles };
  }

  command(name: 'nudge' | 'delete' | 'step' | 'enter', delta: Vector): boolean {
    if (name === 'step') return this.#step(delta.x);
    const [s, i] = this.#active ?? [0, -1];
    const subpath = this.#subpaths[s];
    if (!subpath?.anchors[i]) return true;
    this.#host.transact(() => {
      if (name === 'enter') return this.#addAfter(s, Math.min(i, segmentsOf(subpath).length - 1));
      if (name === 'delete') return this.#remove(s, i);
      const [a, b, c, d] = this.#path.matrix;
      const shift = apply(invert([a, b, c, d, 0, 0]), delta);
      this.#edit(s, (anchors) => (anchors[i] = mapAnchor(anchors[i], (point) => add(point, shift))));
    });
    return true;
  }

  finish(): void {}

  get #subpaths(): Subpath[] {
    const { data, points, open } = this.#path;
    return data ? subpathsOf(this.#path) : points.length > 0 ? [{ anchors: [...points], closed: !open }] : [];
  }

  #edit(s: number, edit: (anchors: Anchor[]) => void): void {
    const subpaths = this.#subpaths;
    edit(subpaths[s].anchors);
    if (this.#path.data) this.#path.data = subpathData(subpaths);
    else this.#path.points = subpaths[0].anchors;
  }

  #drag(s: number, i: number, start: Vector, side?: 'before' | 'after'): Gesture {
    this.#active = [s, i];
    const path = this.#path;
    const [from, anchor] = [path.toLocal(start), this.#subpaths[s].anchors[i]];
    return {
      drag: (position) => {
        const move = (point: Vector) => add(point, subtract(path.toLocal(position), from));
        const moved = side ? { ...anchor, [side]: move(anchor[side] ?? anchor) } : mapAnchor(anchor, move);
        this.#edit(s, (anchors) => (anchors[i] = moved));
      },
    };
  }

  #addAfter(s: number, i: number): void {
    if (i < 0) return;
    this.#edit(s, (anchors) => {
      const next = (i + 1) % anchors.length;
      const { color, cap } = anchors[i];
      const [from, middle, to] = splitSegment(anchors[i], anchors[next], 0.5);
      [anchors[i], anchors[next]] = [from, to];
      anchors.splice(i + 1, 0, { ...middle, color, cap });
    });
    this.#active = [s, i + 1];
  }

  #remove(s: number, i: number): void {
    const { anchors, closed } = this.#subpaths[s];
    if (anchors.length <= (closed ? 3 : 2)) return this.#host.announce('This path needs all of its points.');
    this.#edit(s, (list) => list.splice(i, 1));
    this.#active = [s, Math.max(0, i - 1)];
  }

  #step(by: number): boolean {
    const all = this.#subpaths.flatMap(({ anchors }, s) => anchors.map((_, i) => [s, i] as const));
    const now = all.findIndex(([s, i]) => s === this.#active?.[0] && i === this.#active[1]);
    const next = now < 0 && by < 0 ? all.length - 1 : (now + by + all.length) % all.length;
    this.#active = all[next] ?? null;
    this.#host.announce(`Point ${next + 1} of ${all.length}`);
    return true;
  }
}
