export { isGpu } from './gpu-speed.js';
export { openWebglRenderer } from './open-renderer.js';
