export type { Radius } from './geometry/figures.js';
export { LineCap } from './geometry/outline.js';
export type { FillRule } from './geometry/point-tests.js';
export { V, type Bounds, type Vector } from './geometry/vector.js';
export { ShapeEllipse, ShapeRect, type ShapeEllipseOptions, type ShapeRectOptions } from './shapes/figures.js';
export { ShapeGroup, type ShapeGroupOptions } from './shapes/group.js';
export type { Settable, ShapeOptions } from './shapes/options.js';
export type { Color } from './shapes/paint/color.js';
export {
  LinearGradient,
  RadialGradient,
  type GradientStop,
  type LinearGradientOptions,
  type RadialGradientOptions,
} from './shapes/paint/gradient.js';
export type { Paint } from './shapes/paint/paint.js';
export type { Shadow } from './shapes/paint/shadow.js';
export { ShapePath, type PathStyleOptions, type ShapePathOptions } from './shapes/path.js';
export { P, type Point } from './shapes/point.js';
export type { ShapeBase } from './shapes/shape-base.js';
export { Shape } from './shapes/shape.js';
export type { States } from './shapes/traits.js';
