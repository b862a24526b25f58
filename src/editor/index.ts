/**
 * Selection, handles, snapping, commands, connectors and undo for the children of a group.
 * @module nixie-ui/editor
 */
export type { AlignEdge, Restacking } from './arranging.js';
export { Connector, type ConnectorOptions } from './connector/connector.js';
export type { Route } from './connector/routes.js';
export { Editor, type EditorEvents } from './editor.js';
export type { SelectionBox } from './frame.js';
export { History, type HistoryEvents, type HistoryOptions, type Transaction } from './history.js';
export type { EditorOptions } from './settings.js';
export type { SnapOptions } from './snapping.js';
export type { Constraint, Proposal } from './transforming.js';
