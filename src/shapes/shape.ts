import type { ShapeGroup } from './group.js';
import type { ShapeImage } from './media/image.js';
import type { ShapeRaster } from './media/raster.js';
import type { ShapePath } from './path.js';
import { ShapeBase } from './shape-base.js';
import type { ShapeText } from './text/text.js';

/** Any shape. Its `kind` narrows the type. */
export type Shape = ShapeGroup | ShapePath | ShapeText | ShapeImage | ShapeRaster;

/** The class that every shape is an instance of. */
export const Shape = ShapeBase as unknown as abstract new () => Shape;
