/**
 * Layout, controls and themes.
 * @module nixie-ui/widgets
 */
export type { Choice } from './choices.js';
export type { Items } from './collections/items.js';
export type { TableColumn } from './collections/table/columns.js';
export type { TableSort } from './collections/table/sorting.js';
export { Table, type TableOptions, type TableProperties } from './collections/table/table.js';
export type { TreeItem } from './collections/tree/outline.js';
export { Tree, type TreeEvents, type TreeOptions, type TreeProperties } from './collections/tree/tree.js';
export type { RowHeight } from './collections/virtual-rows.js';
export { ColorField, type ColorFieldOptions } from './color-field/color-field.js';
export { Button, type ButtonOptions, type ButtonVariant } from './controls/button.js';
export type { CheckControl, CheckControlOptions } from './controls/check-control.js';
export { Checkbox, type CheckboxOptions } from './controls/checkbox.js';
export { Label, type LabelOptions, type Tone } from './controls/label.js';
export { ProgressBar, type ProgressBarOptions } from './controls/progress-bar.js';
export { RadioGroup, type RadioGroupOptions } from './controls/radio-group.js';
export { Select, type SelectOptions } from './controls/select.js';
export { Slider, type SliderOptions } from './controls/slider.js';
export { Switch } from './controls/switch.js';
export { Tabs, type Tab, type TabsOptions } from './controls/tabs.js';
export { Toolbar, type ToolbarOptions, type ToolbarProperties } from './controls/toolbar.js';
export type { ListenOptions, ValueEvent } from './events.js';
export { Field, type FieldOptions, type Gauge, type GaugeOptions } from './field.js';
export { setTheme } from './inheritance.js';
export { Card, Column, Row, type Box, type BoxOptions } from './layout/box.js';
export { Splitter, type SplitterOptions, type SplitterProperties } from './layout/splitter.js';
export type { Alignment, Justification, Length, Sides } from './layout/style.js';
export { List, type ListItems, type ListOptions } from './collections/list.js';
export {
  NumberField,
  type NumberFieldOptions,
  type NumberFieldProperties,
} from './number-field/number-field.js';
export { ScrollView, type ScrollAxes, type ScrollViewOptions } from './scroll/scroll-view.js';
export type { Scroller, ScrollerOptions } from './scroll/scroller.js';
export type { TextRange } from './text-field/segments.js';
export type { InputMode } from './text-field/draft.js';
export type { EditMenuLabels } from './text-field/edit-menu.js';
export { TextField, type TextFieldOptions } from './text-field/text-field.js';
export { Dialog, type DialogOptions } from './popups/dialog.js';
export { Menu, type MenuOptions } from './popups/menu.js';
export type { MenuItem, MenuItems } from './popups/menu-items.js';
export type { Side } from './popups/placement.js';
export { Popup } from './popups/popup.js';
export { Tooltip, type TooltipOptions } from './popups/tooltip.js';
export { systemTheme } from './system.js';
export { darkTheme, lightTheme, type Theme } from './theme.js';
export { Widget, type FlexItem, type FlexItemOptions, type WidgetOptions } from './widget.js';
