import assert from 'node:assert/strict';
import type { CDPSession } from 'playwright';
import { heapBytes } from '../../scripts/site.js';

/** What a page holds while its window is empty. */
export type Census = Record<'heapBytes' | 'listeners' | 'nodes' | 'textures' | 'cacheBytes', number>;

/** How far each may rise and still count as level. The heap takes in compiled code and caches of fixed size. */
const ALLOWED_RISE: Census = { heapBytes: 1_500_000, listeners: 0, nodes: 0, textures: 4, cacheBytes: 0 };

export async function takeCensus(
  devtools: CDPSession,
  inWindow: Pick<Census, 'textures' | 'cacheBytes'>,
): Promise<Census> {
  const heap = await heapBytes(devtools);
  const { nodes, jsEventListeners } = await devtools.send('Memory.getDOMCounters');
  return { heapBytes: heap, listeners: jsEventListeners, nodes, ...inWindow };
}

/**
 * The first third of the rounds warms up; the last is held against the second. Their least counts are compared, as
 * the browser holds on for a while to what was last focused or hovered, and a leak raises the floor.
 */
export function expectLevel(censuses: readonly Census[]): void {
  const third = Math.floor(censuses.length / 3);
  for (const [name, rise] of Object.entries(ALLOWED_RISE) as [keyof Census, number][]) {
    const counts = censuses.map((census) => census[name]);
    const [middle, last] = [counts.slice(third, 2 * third), counts.slice(-third)];
    console.log(`  ${name}: ${rangeOf(middle)}, then ${rangeOf(last)}`);
    assert.ok(
      Math.min(...last) <= Math.min(...middle) + rise,
      `${name} does not level off: ${counts.join(', ')}`,
    );
  }
}

function rangeOf(counts: readonly number[]): string {
  return `${Math.min(...counts)} to ${Math.max(...counts)}`;
}
