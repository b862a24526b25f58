import { install } from '../extras/drawing.js';
import { includeRTree } from '../hit/r-tree.js';
import { drawingExtras } from './deferred.js';

/** For the modules that need all that a scene can draw, at once. */
export function includeDrawing(): void {
  includeRTree();
  if (!drawingExtras.module) drawingExtras.include(install());
}
