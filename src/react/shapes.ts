import {
  ShapeEllipse,
  ShapeGroup,
  ShapeImage,
  ShapePath,
  ShapePolygon,
  ShapeRaster,
  ShapeRect,
  ShapeText,
  Viewport,
} from '../index.js';
import { component } from './component.js';
import type { ShapeComponent } from './props.js';

/** A `ShapeGroup`. */
export const Group: ShapeComponent<typeof ShapeGroup> = /* @__PURE__ */ component(ShapeGroup);

/** A `Viewport`. */
export const Camera: ShapeComponent<typeof Viewport> = /* @__PURE__ */ component(Viewport);

/** A `ShapePath`. */
export const Path: ShapeComponent<typeof ShapePath> = /* @__PURE__ */ component(ShapePath);

/** A `ShapeRect`. */
export const Rect: ShapeComponent<typeof ShapeRect> = /* @__PURE__ */ component(ShapeRect);

/** A `ShapeEllipse`. */
export const Ellipse: ShapeComponent<typeof ShapeEllipse> = /* @__PURE__ */ component(ShapeEllipse);

/** A `ShapePolygon`. */
export const Polygon: ShapeComponent<typeof ShapePolygon> = /* @__PURE__ */ component(ShapePolygon);

/** A `ShapeText`. */
export const Text: ShapeComponent<typeof ShapeText> = /* @__PURE__ */ component(ShapeText);

/** A `ShapeImage`. */
export const Image: ShapeComponent<typeof ShapeImage> = /* @__PURE__ */ component(ShapeImage);

/** A `ShapeRaster`. */
export const Raster: ShapeComponent<typeof ShapeRaster> = /* @__PURE__ */ component(ShapeRaster);
