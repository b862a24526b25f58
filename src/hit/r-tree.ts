import RBush from 'rbush';
import { rTree } from './spatial-index.js';

export function includeRTree(): void {
  rTree.include({ default: RBush });
}
