export { isAsFastAsGpu } from './gpu-speed.js';
export { openWebglRenderer } from './open-renderer.js';
