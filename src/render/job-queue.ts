import { areaOf } from '../geometry/box.js';
import type { GroupNode } from '../scene/group-node.js';
import type { LeafNode } from '../scene/node.js';
import type { Painter, PaintJob, Surface } from './painter.js';

/** Surfaces that wait for their release may hold this many pixels before the queue is worth running early. */
const MOST_WAITING_PIXELS = 2 ** 22;

/** Unique across windows and exports, as the nodes that are stamped with it can move between them. */
let lastStamp = 0;

/** Collects the jobs of a frame for the painter, and counts their work. */
export class JobQueue {
  readonly painter: Painter;
  frame = 0;
  shapesPainted = 0;
  groupsRepainted = 0;
  pixelsPainted = 0;
  /** The sum of `costOf` over the leaves so far. Whoever needs it sets that, for the rest of the frame. */
  cost = 0;
  costOf: ((leaf: LeafNode) => number) | null = null;
  #stamp = 0;
  readonly jobs: PaintJob[] = [];
  /** The surfaces that wait for their release, and their pixels. */
  readonly released: Surface[] = [];
  waitingPixels = 0;

  constructor(painter: Painter) {
    this.painter = painter;
  }

  beginFrame(): void {
    this.frame++;
    this.#stamp = ++lastStamp;
    this.shapesPainted = this.groupsRepainted = this.pixelsPainted = this.cost = 0;
    this.costOf = null;
  }

  /** `cached` is the group whose cache the job paints into, if any. */
  add(job: PaintJob, cached?: GroupNode): void {
    this.jobs.push(job);
    const stamp = this.#stamp;
    if (cached && cached.paintedIn !== stamp) {
      cached.paintedIn = stamp;
      this.groupsRepainted++;
    }
    for (const area of job.areas) this.pixelsPainted += areaOf(area);
    for (const step of job.steps) {
      if (step.type !== 'leaves') continue;
      for (const node of step.nodes) {
        if (node.paintedIn !== stamp) this.shapesPainted++;
        node.paintedIn = stamp;
        if (this.costOf) this.cost += this.costOf(node);
      }
    }
  }

  /** Releases a surface once the jobs that may read it have run. */
  releaseLater(surface: Surface): void {
    this.released.push(surface);
    this.waitingPixels += surface.width * surface.height;
  }

  runIfHeavy(): void {
    if (this.waitingPixels > MOST_WAITING_PIXELS) this.run();
  }

  /** The first `spared` surfaces that wait go on waiting, for jobs that are still being put together. So does `kept`. */
  run(spared = 0, kept?: Surface): void {
    const jobs = this.jobs.splice(0);
    try {
      if (jobs.length > 0) this.painter.paint(jobs);
    } finally {
      for (const surface of this.released.splice(spared)) {
        this.waitingPixels -= surface.width * surface.height;
        if (surface === kept) this.releaseLater(surface);
        else this.painter.release(surface);
      }
    }
  }
}
