'use client';

export { Canvas, type CanvasProps } from './canvas.js';
export { component } from './component.js';
export type { EventProps, ShapeComponent, ShapeProps } from './props.js';
export { Camera, Ellipse, Group, Image, Path, Polygon, Raster, Rect, Text } from './shapes.js';
