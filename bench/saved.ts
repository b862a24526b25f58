import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../scripts/paths.js';
import type { LibraryName, Results, SceneName } from './plan.js';

const FILE = join(root, 'bench/results.json');

export interface Saved {
  machine: string;
  results: Results;
}

export function load(): Saved {
  return existsSync(FILE) ? JSON.parse(readFileSync(FILE, 'utf8')) : { machine: '', results: {} };
}

/** Keeps the saved figures of the rows that did not run, so that the benchmark can be run in parts. */
export function save(results: Results, machine: string): void {
  const all = load().results;
  for (const scene of Object.keys(results) as SceneName[]) {
    const saved = (all[scene] ??= {});
    for (const [name, outcome] of Object.entries(results[scene] ?? {})) {
      const library = name as LibraryName;
      saved[library] = { ...outcome, figures: { ...saved[library]?.figures, ...outcome.figures } };
    }
  }
  const rounded = (_: string, value: unknown) =>
    typeof value === 'number' ? Number(value.toPrecision(4)) : value;
  writeFileSync(FILE, `${JSON.stringify({ machine, results: all }, rounded, 2)}\n`);
}
