import type { Vector } from '../geometry/vector.js';
import type { States } from './traits.js';

/** The options that every shape takes. Each is also a property. */
export interface ShapeOptions {
  name?: string;
  x?: number;
  y?: number;
  position?: Vector;
  rotation?: number;
  scaleX?: number;
  scaleY?: number;
  opacity?: number;
  visible?: boolean;
  interactive?: boolean;
  cursor?: string | null;
  draggable?: boolean;
  focusable?: boolean;
  tabStop?: boolean;
  focusRing?: boolean;
  role?: string | null;
  label?: string;
  states?: States;
  control?: HTMLElement | null;
}

/** Some of the properties of a shape, as `set` takes them. */
export type Settable<Target> = ShapeOptions | Partial<Target>;
