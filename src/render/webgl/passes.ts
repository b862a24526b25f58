import { areaOf, box, heightOf, shifted, unionOf, widthOf, type Box } from '../../geometry/box.js';
import { matrix } from '../../geometry/matrix.js';
import { V, type Vector } from '../../geometry/vector.js';
import type { FilterPass } from '../effects/filter-pass.js';
import { hasNoEdges, TILE, type CopyStep, type PaintJob, type Step, type Surface } from '../painter.js';
import { Atlas } from './atlas.js';
import { Batch } from './batch.js';
import { Bitmaps } from './bitmaps.js';
import { packed } from './colors.js';
import { drawCopy, drawJob } from './draw-job.js';
import type { Resources } from './draw-context.js';
import { DrawQueue } from './draw-queue.js';
import { Effects } from './effects/effects.js';
import type { Gpu, Texture } from './gpu.js';
import type { View } from './programs.js';
import { Scratch } from './scratch.js';
import { Kind } from './paint-shader.js';
import { Shelves } from './shelves.js';
import { Stops } from './stops.js';
import { isShared, Surfaces, type GpuSurface, type Slot } from './surfaces.js';
import { inWaves } from './waves.js';

const ATLAS_PAGES = 6;
/** A copy needs no shader and moves pixels faster, but it takes a call for each area, where a batch takes one in all. */
const MOST_COPIES = 16;

/** A job whose areas have `room` in the scratch. The origin of its layer then lies at (x, y). */
interface Placed {
  readonly job: PaintJob;
  readonly room: Box;
  readonly x: number;
  readonly y: number;
}

/** Runs jobs on one context, many in each render pass. Whatever draws or picks a target goes through the queue. */
export class Passes {
  readonly gpu: Gpu;
  readonly surfaces: Surfaces;
  readonly resources: Resources;
  readonly #effects: Effects;
  #madeScratch: Scratch | null = null;

  constructor(gpu: Gpu) {
    const queue = new DrawQueue(gpu);
    this.gpu = gpu;
    this.#effects = new Effects(gpu);
    this.surfaces = new Surfaces(gpu);
    this.resources = {
      batch: new Batch(queue),
      queue,
      sprites: new Atlas(gpu, queue, ATLAS_PAGES),
      transients: new Atlas(gpu, queue, 1),
      bitmaps: new Bitmaps(gpu),
      stops: new Stops(gpu, queue),
    };
  }

  run(jobs: readonly PaintJob[], screen: Surface): void {
    for (const wave of inWaves(jobs)) {
      const copies: PaintJob[] = [];
      const edged: PaintJob[] = [];
      for (const job of wave) {
        if (job.filter) {
          this.#filter(job, job.filter);
          continue;
        }
        if (job.target !== screen) this.#settle(job);
        // A shared page cannot be drawn on while a neighbour in it is read.
        if (hasNoEdges(job) && (job.target === screen || !isShared(job.target))) copies.push(job);
        else if (job.areas.length > 0) edged.push(job);
      }
      for (const pass of inPasses(edged)) this.#paintPass(pass, screen);
      this.#paintCopies(copies, screen);
    }
    this.resources.queue.flush();
  }

  /** Gives a new surface its room, which is to be transparent wherever its first job leaves it alone. */
  #settle({ target, areas }: PaintJob): void {
    const surface = target as GpuSurface;
    if (surface.slot) return;
    const { texture, area } = (surface.slot = this.surfaces.take(surface));
    if (areas.reduce((sum, part) => sum + areaOf(part), 0) === areaOf(area)) return;
    this.resources.queue.add(() => {
      this.gpu.target(texture);
      this.gpu.clear(area);
    });
  }

  /** A surface that was never painted has no room, and neither then has what is filtered from it. */
  #filter(job: PaintJob, pass: FilterPass): void {
    const { slot } = (job.steps[0] as CopyStep).surface as GpuSurface;
    if (!slot) return;
    this.#settle(job);
    const target = (job.target as GpuSurface).slot as Slot;
    this.resources.queue.add(() => this.#effects.filter(slot, target, pass));
  }

  /** The scratch is left out if it turns out that nothing needs it, which changes no pixel. */
  #paintPass(jobs: readonly Placed[], screen: Surface): void {
    const { batch, queue } = this.resources;
    const used = unionOf(jobs.map(({ room }) => room));
    // A flush in the middle of a job has to go ahead before that is known.
    let route: 'scratch' | 'target' | undefined;
    batch.begin('over', () =>
      (route ??= 'scratch') === 'scratch' ? this.#scratch.begin(used) : this.#beginInPlace(jobs[0], screen),
    );
    for (const { job, x, y, room } of jobs) {
      batch.place(x + job.frame.minX, y + job.frame.minY, room);
      drawJob(this.resources, job, (step) => this.#effects.composite(this.#scratch, step, x, y));
    }
    route ??= jobs.length === 1 && !batch.needsSamples && mayDrawInPlace(jobs[0].job) ? 'target' : 'scratch';
    if (route === 'target') return;

    queue.add(() => this.#scratch.end(used));
    for (const [texture, group] of byTexture(jobs, ({ job }) => job)) {
      const areaCount = group.reduce((count, { job }) => count + job.areas.length, 0);
      if (texture && areaCount <= MOST_COPIES) queue.add(() => this.#copyFromScratch(group));
      else this.#drawFromScratch(group, texture, screen);
    }
  }

  /** Has what was placed in a job's room drawn on its one area. */
  #beginInPlace({ job, x, y }: Placed, screen: Surface): View {
    const view = this.#aim(textureOf(job), screen);
    const origin = originOnTarget(job);
    this.gpu.clear(inRows(shifted(job.areas[0], origin.x, origin.y), view));
    return { ...view, shift: V(origin.x - x, origin.y - y) };
  }

  #copyFromScratch(jobs: readonly Placed[]): void {
    this.gpu.target(this.#scratch.resolved);
    for (const { job, x, y } of jobs) {
      const origin = originOnTarget(job);
      for (const area of job.areas) {
        const to = shifted(area, origin.x, origin.y);
        this.gpu.copyToTexture(textureOf(job) as Texture, to, area.minX + x, area.minY + y);
      }
    }
  }

  #drawFromScratch(jobs: readonly Placed[], texture: Texture | null, screen: Surface): void {
    const { batch } = this.resources;
    batch.begin('replace', () => this.#aim(texture, screen));
    for (const { job, x, y, room } of jobs) {
      const { minX, minY } = job.frame;
      this.#placeOnTarget(job, screen);
      batch.usePaint(Kind.Texel, this.#scratch.resolved, matrix(1, 0, 0, 1, x + minX, y + minY), room, 1);
      for (const area of job.areas) batch.addPixels(shifted(area, -minX, -minY));
    }
  }

  #paintCopies(jobs: readonly PaintJob[], screen: Surface): void {
    const { batch } = this.resources;
    for (const [texture, group] of byTexture(jobs, (job) => job)) {
      batch.begin('over', () => {
        const view = this.#aim(texture, screen);
        for (const job of group) this.#fillWithBackground(job, view);
        this.gpu.limit(view.viewport);
        return view;
      });
      for (const job of group) {
        this.#placeOnTarget(job, screen);
        for (const step of job.steps) if (step.type === 'copy') drawCopy(batch, step, job.frame);
      }
    }
  }

  #fillWithBackground({ areas, panel, x, y }: PaintJob, view: View): void {
    const color = panel?.background?.type === 'solid' ? packed(panel.background) : 0;
    for (const area of areas) this.gpu.clear(inRows(shifted(area, -x, -y), view), color);
  }

  /** Directs drawing to all of a texture, or for null of the screen. */
  #aim(texture: Texture | null, screen: Surface): View {
    const viewport = wholeOf(texture ?? screen);
    this.gpu.target(texture);
    this.gpu.limit(viewport);
    return { viewport, flipped: !texture, shift: V(0, 0) };
  }

  /** Makes the corner of the job's frame, where it lies on the target, the batch's origin.  */
  #placeOnTarget(job: PaintJob, screen: Surface): void {
    const { x, y } = originOnTarget(job);
    this.resources.batch.place(x + job.frame.minX, y + job.frame.minY, wholeOf(textureOf(job) ?? screen));
  }

  get #scratch(): Scratch {
    return (this.#madeScratch ??= new Scratch(this.gpu));
  }
}

/** Shapes are cut at one box only, and a shared page cannot be drawn on while a neighbour in it is read. */
function mayDrawInPlace(job: PaintJob): boolean {
  const texture = textureOf(job);
  const readsTarget = (step: Step) =>
    step.type === 'copy' && (step.surface as GpuSurface).slot?.texture === texture;
  return job.areas.length === 1 && !job.steps.some(readsTarget);
}

/** The texture that a job paints, or null for the screen. */
function textureOf({ target }: PaintJob): Texture | null {
  return (target as GpuSurface).slot?.texture ?? null;
}

/** Where the origin of a job's layer lies on that. */
function originOnTarget({ target, x, y }: PaintJob): Vector {
  const area = (target as GpuSurface).slot?.area;
  return V((area?.minX ?? 0) - x, (area?.minY ?? 0) - y);
}

function wholeOf({ width, height }: Surface): Box {
  return box(0, 0, width, height);
}

/** Packs the tallest first, so that the others can stand beside them. */
function inPasses(jobs: readonly PaintJob[]): Placed[][] {
  const passes: Placed[][] = [];
  let shelves: Shelves | undefined;
  const sized = jobs.map((job) => ({ job, reach: unionOf(job.areas) }));
  for (const { job, reach } of sized.sort((a, b) => heightOf(b.reach) - heightOf(a.reach))) {
    let room = shelves?.take(widthOf(reach), heightOf(reach));
    if (!room) {
      shelves = new Shelves(TILE);
      room = shelves.take(widthOf(reach), heightOf(reach)) as Box;
      passes.push([]);
    }
    passes[passes.length - 1].push({ job, room, x: room.minX - reach.minX, y: room.minY - reach.minY });
  }
  return passes;
}

/** Groups items by the texture that their job paints. */
function byTexture<Item>(
  items: readonly Item[],
  jobOf: (item: Item) => PaintJob,
): Map<Texture | null, Item[]> {
  const groups = new Map<Texture | null, Item[]>();
  for (const item of items) {
    const texture = textureOf(jobOf(item));
    if (!groups.get(texture)?.push(item)) groups.set(texture, [item]);
  }
  return groups;
}

function inRows(area: Box, { viewport, flipped }: View): Box {
  return flipped ? box(area.minX, viewport.maxY - area.maxY, area.maxX, viewport.maxY - area.minY) : area;
}
