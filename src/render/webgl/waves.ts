import { overlaps, unionOf, type Box } from '../../geometry/box.js';
import type { PaintJob, Surface } from '../painter.js';

interface Use {
  /** The last waves that wrote and read the surface. */
  written: number;
  read: number;
  writes: { reach: Box; wave: number }[];
}

/** Sorts jobs into waves. The jobs of one wave depend on earlier waves only, so they can be drawn together. */
export function inWaves(jobs: readonly PaintJob[]): PaintJob[][] {
  const waves: PaintJob[][] = [];
  const uses = new Map<Surface, Use>();
  const useOf = (surface: Surface) => {
    let use = uses.get(surface);
    if (!use) uses.set(surface, (use = { written: -1, read: -1, writes: [] }));
    return use;
  };
  for (const job of jobs) {
    const target = useOf(job.target);
    const reach = unionOf(job.areas);
    const sources: Use[] = [];
    for (const step of job.steps) if (step.type === 'copy') sources.push(useOf(step.surface));
    let after = target.read;
    for (const { written } of sources) after = Math.max(after, written);
    for (const write of target.writes) if (overlaps(write.reach, reach)) after = Math.max(after, write.wave);

    const wave = after + 1;
    (waves[wave] ??= []).push(job);
    target.writes.push({ reach, wave });
    target.written = Math.max(target.written, wave);
    for (const source of sources) source.read = Math.max(source.read, wave);
  }
  return waves;
}
