import { includeDrawing } from '../shapes/include-drawing.js';
import { mirrorPart } from './access/connect-focus.js';
import { DomFocus } from './access/dom-focus.js';
import { flashPart } from './display.js';
import { flash } from './page/flash.js';

/**
 * Puts into a bundle the code that it would otherwise fetch at the first use: effects, arrowheads and other compound
 * strokes, smooth curves, the R-tree and the accessibility mirror. Call it once, before making shapes.
 */
export function includeExtras(): void {
  includeDrawing();
  mirrorPart.include({ DomFocus });
  flashPart.include({ flash });
}

// Without a bundler this file is loaded in any case, and so nothing is left to fetch.
includeExtras();
