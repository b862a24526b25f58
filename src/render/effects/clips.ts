import { clipBoxes, padded, type Box } from '../../geometry/box.js';
import { invert, matrix, transformBox, type Matrix } from '../../geometry/matrix.js';
import type { Outline } from '../../geometry/outline.js';
import type { FillRule } from '../../geometry/point-tests.js';
import { effectsOf } from '../../scene/effects.js';
import type { AnyNode, LeafNode } from '../../scene/node.js';
import { PathNode } from '../../scene/path-node.js';
import type { JobQueue } from '../job-queue.js';
import type { Scope } from '../painter.js';
import { addPicture, paintPicture, type Picture } from './pictures.js';
import { effectBox } from './reach.js';

// In all of these, `m` leads from the node's own coordinates to the scope's pixels.

/** Multiplies all that a scope holds by the coverage of a node's clip, if it has one. */
export function cutToClip(queue: JobQueue, node: AnyNode, m: Matrix, scope: Scope): void {
  if (effectsOf(node).clip) addPicture(scope, paintClip(queue, node, m, scope.areas), 'destination-in');
}

/** The coverage of the clip of a node that has one. */
export function paintClip(queue: JobQueue, node: AnyNode, m: Matrix, areas: readonly Box[]): Picture {
  return paintPicture(queue, areas, (own) =>
    addSilhouette(queue, effectsOf(node).clip?.parent as AnyNode, m, own),
  );
}

/** Draws a leaf without its opacity and its effects. */
export function addBareLeaf(leaf: LeafNode, m: Matrix, scope: Scope): void {
  scope.steps.push({ type: 'leaves', nodes: [leaf], matrix: m, bare: true });
}

/** Fills an outline with an opaque colour. */
export function addInside(outline: Outline, fillRule: FillRule, m: Matrix, scope: Scope): void {
  const path = new PathNode();
  path.setOutline(outline);
  path.style = { ...path.style, fillRule };
  addBareLeaf(path, m, scope);
}

function addSilhouette(queue: JobQueue, node: AnyNode, m: Matrix, scope: Scope): void {
  if (node.kind === 'path') return addInside(node.outline, node.style.fillRule, m, scope);
  if (node.kind !== 'group') return addBareLeaf(node, m, scope);
  if (node.panel) return addInside(node.panel, 'nonzero', m, scope);
  const toLocal = invert(m);
  const wanted = toLocal
    ? scope.areas.map((area) => transformBox(toLocal, padded(area, node.childBleed + 1)))
    : [];
  for (const child of node.search(wanted)) {
    const placed = child.placeIn(m, matrix());
    if (!effectsOf(child).clip) {
      addSilhouette(queue, child, placed, scope);
      continue;
    }
    const areas = clipBoxes(scope.areas, effectBox(child, placed));
    if (areas.length === 0) continue;
    const clipped = paintPicture(queue, areas, (own) => {
      addSilhouette(queue, child, placed, own);
      cutToClip(queue, child, placed, own);
    });
    addPicture(scope, clipped);
  }
}
