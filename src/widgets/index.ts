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
export { List, type ListItems, type ListOptions } from './scroll/list.js';
export { ScrollView, type ScrollAxes, type ScrollViewOptions } from './scroll/scroll-view.js';
export type { Scroller, ScrollerOptions } from './scroll/scroller.js';
export type { TextRange } from './text-field/segments.js';
export type { InputMode } from './text-field/draft.js';
export { TextField, type TextFieldOptions } from './text-field/text-field.js';
export { darkTheme, lightTheme, type Theme } from './theme.js';
export { Widget, type WidgetOptions } from './widget.js';
