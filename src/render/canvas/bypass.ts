// A group that zooms or turns has tiles that last for one frame. Most need never be filled: what is drawn for them can
// go from the scratch straight to the screen, which spares three passes over the pixels and changes none of them.
import { areaOf, clipBoxes, heightOf, overlaps, shifted, widthOf, type Box } from '../../geometry/box.js';
import { V, type Vector } from '../../geometry/vector.js';
import type { JobQueue } from '../job-queue.js';
import { hasNoEdges, type CopyStep, type PaintJob, type Step, type Surface } from '../painter.js';

/** A smaller tile costs less than the sorting out. */
const LEAST_PIXELS = 128 * 128;
/** Each pair of a job's copies has to be compared. */
const MOST_COPIES = 16;

/** A tile's one job, and the copies that lay the tile on the screen. */
interface Bypass {
  readonly job: PaintJob;
  readonly copies: CopyStep[];
}

/** Rewrites the jobs that wait, once a frame has added its last and released its surfaces. */
export function bypassSpentTiles({ painter, jobs, released }: JobQueue): void {
  if (painter.kind !== 'canvas') return;
  const spent = new Set(released.filter(({ width, height }) => width * height >= LEAST_PIXELS));
  if (spent.size === 0) return;
  const { screen } = painter;
  const bypasses = findBypasses(jobs, spent, screen);
  const isBypassed = (step: Step) => step.type === 'copy' && bypasses.has(step.surface);
  // The screen gets what lies beneath the tiles, then the tiles, and then what lies over them.
  const direct: PaintJob[] = [];
  const overlays: PaintJob[] = [];
  for (const job of jobs.splice(0)) {
    const bypass = bypasses.get(job.target);
    const end = job.steps.findLastIndex(isBypassed) + 1;
    if (bypass?.copies.length) direct.push(ontoScreen(bypass, screen));
    else if (end === 0) jobs.push(job);
    else {
      jobs.push({ ...job, steps: job.steps.slice(0, end).filter((step) => !isBypassed(step)) });
      // Without areas, nothing is cleared.
      overlays.push({ ...job, areas: [], steps: job.steps.slice(end) });
    }
  }
  jobs.push(...direct, ...overlays);
}

/** The spent surfaces that one job paints through the scratch, and that are only laid on the screen. */
function findBypasses(jobs: readonly PaintJob[], spent: Set<Surface>, screen: Surface): Map<Surface, Bypass> {
  const bypasses = new Map<Surface, Bypass>();
  for (const job of jobs) {
    if (spent.delete(job.target) && !hasNoEdges(job)) bypasses.set(job.target, { job, copies: [] });
    else bypasses.delete(job.target);
    const mayWait = job.target === screen && isPatchwork(job, bypasses);
    for (const step of job.steps) {
      if (step.type !== 'copy') continue;
      const bypass = bypasses.get(step.surface);
      if (mayWait && bypass && canReplace(bypass, step)) bypass.copies.push(step);
      else bypasses.delete(step.surface);
    }
  }
  return bypasses;
}

/** Whether a job only copies, and the copies from the first to the last of some surfaces lie side by side. */
function isPatchwork(job: PaintJob, surfaces: ReadonlyMap<Surface, unknown>): boolean {
  if (!hasNoEdges(job)) return false;
  const steps = job.steps as readonly CopyStep[];
  const isOfThose = ({ surface }: CopyStep) => surfaces.has(surface);
  const span = steps.slice(steps.findIndex(isOfThose), steps.findLastIndex(isOfThose) + 1);
  return (
    span.length <= MOST_COPIES &&
    span.every(({ to }, i) => !span.slice(0, i).some((earlier) => overlaps(earlier.to, to)))
  );
}

/** Whether a copy only moves pixels, as far as the tile's other copies do, and none that an earlier frame painted. */
function canReplace({ job, copies }: Bypass, step: CopyStep): boolean {
  const { from, to, opacity } = step;
  const [move, firstMove] = [step, copies[0] ?? step].map(moveOf);
  const isMove = opacity === 1 && widthOf(from) === widthOf(to) && heightOf(from) === heightOf(to);
  const painted = paintedFor(job, step).reduce((sum, area) => sum + areaOf(area), 0);
  return isMove && move.x === firstMove.x && move.y === firstMove.y && painted === areaOf(from);
}

function moveOf({ from, to }: CopyStep): Vector {
  return V(to.minX - from.minX, to.minY - from.minY);
}

/** The parts of a job's areas that a copy of its target reads. */
function paintedFor({ areas, x, y }: PaintJob, { from }: CopyStep): Box[] {
  return clipBoxes(areas, shifted(from, x, y));
}

function ontoScreen({ job, copies }: Bypass, screen: Surface): PaintJob {
  const { x, y } = moveOf(copies[0]);
  const areas = copies.flatMap((copy) => paintedFor(job, copy));
  return { ...job, target: screen, x: job.x - x, y: job.y - y, areas, over: true };
}
