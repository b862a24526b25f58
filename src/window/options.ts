import type { ShapeGroupOptions } from '../shapes/group.js';
import type { Color } from '../paint/color.js';
import type { Clock } from './clock.js';
import type { Window } from './window.js';

/** What `new Window` takes. All but `parent` and `autofocus` are also properties. */
export interface WindowOptions extends ShapeGroupOptions {
  /** Where the window goes in the page; `document.body` by default. Null, as from a failed look-up, throws. */
  parent?: Element | ShadowRoot | null;
  /** Whether opening takes the keyboard, if nothing else on the page has it; true by default. */
  autofocus?: boolean;
  title?: string;
  icon?: string;
  transparent?: boolean;
  renderer?: 'auto' | 'webgl' | 'canvas';
  pixelRatio?: number | null;
  pixelZoom?: number;
  cacheBudget?: number;
  showRepaints?: boolean;
  focusColor?: Color;
}

/** Stands in for the browser, so that a window can open without a page. `nixie-ui/testing` has one. */
export interface Host {
  readonly clock: Clock;
  /** Makes the canvas to paint on. Without it the window paints nothing, but takes input as usual. */
  createCanvas?(): HTMLCanvasElement;
}

/** Called when the window opens. The function that it returns is called when the window closes. */
export type Plugin = (win: Window) => unknown;
