export type { Radius } from './geometry/figures.js';
export { LineCap } from './geometry/outline.js';
export type { FillRule } from './geometry/point-tests.js';
export { V, type Bounds, type Vector } from './geometry/vector.js';
export { assignedValue } from './properties/batch.js';
export type { Transform } from './properties/matrix-kind.js';
export type { Batch, Kind, Property, PropertyTable } from './properties/property.js';
export { declareProperties } from './properties/table.js';
export { kinds } from './shapes/public-kinds.js';
export { ShapeEllipse, type ShapeEllipseOptions } from './shapes/ellipse.js';
export type { Arrow } from './geometry/arrows.js';
export type { PathPoint } from './geometry/measure.js';
export { toPathData } from './shapes/path-data.js';
export { ShapePolygon, type ShapePolygonOptions } from './shapes/polygon.js';
export { ShapeRect, type ShapeRectOptions } from './shapes/rect.js';
export { ShapeGroup, type ShapeGroupOptions } from './shapes/group.js';
export { ShapeImage, type ShapeImageOptions } from './shapes/image.js';
export type { ImageSource } from './paint/images/loading.js';
export type { ImageFit } from './scene/picture-node.js';
export type { Pixels } from './paint/images/pixels.js';
export { ShapeRaster, type ShapeRasterOptions } from './shapes/raster.js';
export { ImageTexture, type ImageTextureOptions, type TextureTransform } from './paint/images/texture.js';
export { readColor, type Color, type Rgba } from './paint/color.js';
export {
  ConicGradient,
  LinearGradient,
  RadialGradient,
  type ConicGradientOptions,
  type GradientStop,
  type LinearGradientOptions,
  type RadialGradientOptions,
} from './paint/gradient.js';
export type { Paint } from './paint/paint.js';
export type { Shadow } from './paint/shadow.js';
export { ShapePath, type PathStyleOptions, type ShapePathOptions } from './shapes/path.js';
export type { BlendMode } from './scene/effects.js';
export { P, type Point } from './scene/point-list.js';
export type { Accessible, Settable, ShapeBase, ShapeOptions } from './shapes/shape-base.js';
export { Shape } from './shapes/shape.js';
export { Viewport, type ViewportOptions } from './shapes/viewport/viewport.js';
export { ShapeText, type FontWeight, type ShapeTextOptions, type TextAlign } from './shapes/text.js';
export type { States } from './shapes/traits.js';

export type {
  ButtonDetail,
  CopyDetail,
  Drag,
  DragDetail,
  DropDetail,
  Pinch,
  PointerDetail,
  PointerDetails,
  Swipe,
  TransferDetail,
  TransferDetails,
} from './hit/details.js';
export type { KeyboardDetails, KeyDetail } from './input/key-tracker.js';
export { isAlphanumericKey, isFunctionKey, isModifierKey, isNavigationKey, Key } from './input/key.js';
export type {
  ClipboardRecord,
  DropRecord,
  InputRecord,
  KeyRecord,
  Modifiers,
  MouseButton,
  PointerRecord,
  PointerType,
  StatusRecord,
  TextRecord,
  WheelRecord,
} from './input/records.js';
export type { SavedDocument } from './document/format.js';
export { clone, fromJSON, toJSON } from './document/json.js';
export { observe, type Change, type PropertyChange, type TreeChange } from './document/observe.js';
export { registerShape, type RegisterOptions } from './document/registry.js';
export type { TextSpan } from './text/spans.js';
export { paintedArea, toBlob, toImageData, type BlobOptions, type ExportOptions } from './document/export.js';
export type { RenderStats } from './render/renderer.js';
export type { BaseEvent, EventDetails, ShapeEvent, ShapeEvents } from './shapes/events.js';
export type { Clipboard } from './window/clipboard.js';
export type { Clock } from './window/clock.js';
export type { Host } from './window/display.js';
export { includeExtras } from './window/include-extras.js';
export type { Keyboard, ShortcutOptions } from './window/keyboard.js';
export type { Loop, LoopOptions } from './window/loop/fixed-step.js';
export type { Easing, Tween, TweenOptions, TweenValues } from './window/loop/tween.js';
export type { Mouse } from './window/mouse.js';
export type { InputFilter } from './window/router.js';
export type { Finger, Touch } from './window/touch.js';
export {
  Window,
  type InputRoot,
  type Plugin,
  type WindowOptions,
  type WindowProperties,
} from './window/window.js';
