import type { ShapeGroup } from './group.js';
import type { ShapeImage } from './image.js';
import type { ShapeRaster } from './raster.js';
import type { ShapePath } from './path.js';
import { ShapeBase } from './shape-base.js';
import type { ShapeText } from './text.js';

/** Any shape. Its `kind` narrows the type. */
export type Shape = ShapeGroup | ShapePath | ShapeText | ShapeImage | ShapeRaster;

/** The class that every shape is an instance of. */
export const Shape = ShapeBase as unknown as abstract new () => Shape;
