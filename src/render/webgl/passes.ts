import { areaOf, box, heightOf, shifted, unionOf, widthOf, type Box } from '../../geometry/box.js';
import { matrix } from '../../geometry/matrix.js';
import type { FilterPass } from '../effects/filter-pass.js';
import { hasNoEdges, TILE, type CopyStep, type PaintJob, type Surface } from '../painter.js';
import { Atlas } from './atlas.js';
import { Batch } from './batch.js';
import { Bitmaps } from './bitmaps.js';
import { packed } from './colors.js';
import { drawCopy, drawJob } from './draw-job.js';
import type { Resources } from './draw-context.js';
import { Effects } from './effects/effects.js';
import type { Gpu, Texture } from './gpu.js';
import type { View } from './programs.js';
import { Scratch, SCRATCH_VIEWPORT } from './scratch.js';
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

/** Runs jobs on one context, many in each render pass. */
export class Passes {
  readonly gpu: Gpu;
  readonly surfaces: Surfaces;
  readonly resources: Resources;
  readonly #effects: Effects;
  #scratch: Scratch | null = null;

  constructor(gpu: Gpu) {
    const batch = new Batch(gpu);
    this.gpu = gpu;
    this.#effects = new Effects(gpu);
    this.surfaces = new Surfaces(gpu);
    this.resources = {
      batch,
      sprites: new Atlas(gpu, batch, ATLAS_PAGES),
      transients: new Atlas(gpu, batch, 1),
      bitmaps: new Bitmaps(gpu),
      stops: new Stops(gpu, batch),
    };
  }

  run(jobs: readonly PaintJob[], screen: Surface): void {
    for (const wave of inWaves(jobs)) {
      const direct: PaintJob[] = [];
      const edged: PaintJob[] = [];
      for (const job of wave) {
        if (job.filter) {
          this.#filter(job, job.filter);
          continue;
        }
        if (job.target !== screen) this.#settle(job);
        // A shared page cannot be drawn on while a neighbour in it is read.
        if (hasNoEdges(job) && (job.target === screen || !isShared(job.target))) direct.push(job);
        else if (job.areas.length > 0) edged.push(job);
      }
      for (const pass of inPasses(edged)) this.#paintThroughScratch(pass, screen);
      this.#paintDirectly(direct, screen);
    }
  }

  /** Gives a new surface its room, which is to be transparent wherever its first job leaves it alone. */
  #settle({ target, areas }: PaintJob): void {
    const surface = target as GpuSurface;
    if (surface.slot) return;
    const { texture, area } = (surface.slot = this.surfaces.take(surface));
    if (areas.reduce((sum, part) => sum + areaOf(part), 0) === areaOf(area)) return;
    this.gpu.target(texture);
    this.gpu.clear(area);
  }

  /** A surface that was never painted has no room, and neither then has what is filtered from it. */
  #filter(job: PaintJob, pass: FilterPass): void {
    const { slot } = (job.steps[0] as CopyStep).surface as GpuSurface;
    if (!slot) return;
    this.#settle(job);
    this.#effects.filter(slot, (job.target as GpuSurface).slot as Slot, pass);
  }

  #paintThroughScratch(jobs: readonly Placed[], screen: Surface): void {
    const { batch } = this.resources;
    const scratch = (this.#scratch ??= new Scratch(this.gpu));
    scratch.paint(unionOf(jobs.map(({ room }) => room)), () =>
      batch.draw({ viewport: SCRATCH_VIEWPORT, flipped: false }, 'over', () => {
        for (const { job, x, y, room } of jobs) {
          batch.place(x + job.frame.minX, y + job.frame.minY, room);
          drawJob(this.resources, job, (step) => this.#effects.composite(scratch, step, x, y));
        }
      }),
    );
    for (const [texture, group] of byTexture(jobs, ({ job }) => job)) {
      const areaCount = group.reduce((count, { job }) => count + job.areas.length, 0);
      if (texture && areaCount <= MOST_COPIES) this.#copyFromScratch(scratch, group);
      else this.#drawFromScratch(scratch, group, this.#aim(texture, screen));
    }
  }

  #copyFromScratch(scratch: Scratch, jobs: readonly Placed[]): void {
    this.gpu.target(scratch.resolved);
    for (const { job, x, y } of jobs) {
      const { texture, area: slot } = (job.target as GpuSurface).slot as Slot;
      for (const area of job.areas) {
        const to = shifted(area, slot.minX - job.x, slot.minY - job.y);
        this.gpu.copyToTexture(texture, to, area.minX + x, area.minY + y);
      }
    }
  }

  #drawFromScratch(scratch: Scratch, jobs: readonly Placed[], view: View): void {
    const { batch } = this.resources;
    this.#drawOn(view, 'replace', () => {
      for (const { job, x, y, room } of jobs) {
        const { minX, minY } = job.frame;
        this.#placeOnTarget(job, view);
        batch.usePaint(Kind.Texel, scratch.resolved, matrix(1, 0, 0, 1, x + minX, y + minY), room, 1);
        for (const area of job.areas) batch.addBox(shifted(area, -minX, -minY));
      }
    });
  }

  #paintDirectly(jobs: readonly PaintJob[], screen: Surface): void {
    for (const [texture, group] of byTexture(jobs, (job) => job)) {
      const view = this.#aim(texture, screen);
      for (const { areas, panel, x, y } of group) {
        const color = panel?.background?.type === 'solid' ? packed(panel.background) : 0;
        for (const area of areas) this.gpu.clear(inRows(shifted(area, -x, -y), view), color);
      }
      this.#drawOn(view, 'over', () => {
        for (const job of group) {
          this.#placeOnTarget(job, view);
          for (const step of job.steps)
            if (step.type === 'copy') drawCopy(this.resources.batch, step, job.frame);
        }
      });
    }
  }

  #aim(texture: Texture | null, screen: Surface): View {
    const { width, height } = texture ?? screen;
    this.gpu.target(texture);
    return { viewport: box(0, 0, width, height), flipped: !texture };
  }

  #drawOn(view: View, mode: 'over' | 'replace', add: () => void): void {
    this.gpu.limit(view.viewport);
    this.resources.batch.draw(view, mode, add);
  }

  /** Makes the corner of the job's frame, where it lies on the target, the batch's origin.  */
  #placeOnTarget({ target, frame, x, y }: PaintJob, { viewport }: View): void {
    const { minX, minY } = (target as GpuSurface).slot?.area ?? viewport;
    this.resources.batch.place(minX + (frame.minX - x), minY + (frame.minY - y), viewport);
  }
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

/** Groups items by the texture that their job paints, which is null for the screen. */
function byTexture<Item>(
  items: readonly Item[],
  jobOf: (item: Item) => PaintJob,
): Map<Texture | null, Item[]> {
  const groups = new Map<Texture | null, Item[]>();
  for (const item of items) {
    const texture = (jobOf(item).target as GpuSurface).slot?.texture ?? null;
    if (!groups.get(texture)?.push(item)) groups.set(texture, [item]);
  }
  return groups;
}

function inRows(area: Box, { viewport, flipped }: View): Box {
  return flipped ? box(area.minX, viewport.maxY - area.maxY, area.maxX, viewport.maxY - area.minY) : area;
}
