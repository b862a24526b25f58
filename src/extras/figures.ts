export { includeFigures } from '../render/canvas/figure-shadow.js';
