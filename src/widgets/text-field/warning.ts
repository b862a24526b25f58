import { ShapePath } from '../../index.js';

export const WARNING_SIZE = 14;

/** An exclamation mark in a circle about its origin, so that colour alone need not tell of a wrong value. */
export function warningSign(): ShapePath {
  const data = 'M-6.25 0a6.25 6.25 0 0 0 12.5 0a6.25 6.25 0 0 0 -12.5 0M0 -3.25v3.5M0 3v.1';
  return new ShapePath({ data, thickness: 1.5, lineCap: 'round', interactive: false });
}
