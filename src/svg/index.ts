/**
 * Reads SVG into shapes, and writes shapes as SVG.
 * @module nixie-ui/svg
 */
export { fromSVG, type FromSVGOptions } from './read/from-svg.js';
export type { LinkResolver } from './read/links.js';
export { toSVG, type ToSVGOptions } from './write/document.js';
export type { SVGSource } from './xml/decode.js';
