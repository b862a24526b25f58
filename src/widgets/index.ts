/**
 * Layout, controls and themes.
 * @module nixie-ui/widgets
 */
export { Button, type ButtonOptions, type ButtonVariant } from './controls/button.js';
export { Label, type LabelOptions, type Tone } from './controls/label.js';
export { Field, type FieldOptions } from './field.js';
export { setTheme } from './inheritance.js';
export { Card, Column, Row, type Box, type BoxOptions } from './layout/box.js';
export type { FlexItem, FlexItemOptions } from './layout/flex-item.js';
export type { Alignment, Justification, Length, Sides } from './layout/style.js';
export { darkTheme, lightTheme, type Theme } from './theme.js';
export { Widget, type WidgetOptions } from './widget.js';
