import { observe, ShapeGroup, Viewport, Window } from 'nixie-ui';
import { Editor } from 'nixie-ui/editor';
import { Column, lightTheme, Row, setTheme, Splitter, Toolbar } from 'nixie-ui/widgets';
import { fontFamily } from '../palette.js';
import { show, stage } from '../stage.js';
import { autosave } from './whiteboard/autosave.js';
import { arrangeMenu, iconButton, Notice } from './whiteboard/controls.js';
import { example } from './whiteboard/example.js';
import { fileMenu } from './whiteboard/files.js';
import { icons } from './whiteboard/icons.js';
import { layerTree } from './whiteboard/layers.js';
import { propertyPanel } from './whiteboard/properties.js';
import { ACCENT, dottedPaper, PAPER } from './whiteboard/style.js';
import { toolButtons } from './whiteboard/tools.js';

const NARROW = 640;

const win = new Window({ ...stage, label: 'Whiteboard' });
setTheme(win, { ...lightTheme, fontFamily, fontSize: 13, accent: ACCENT });

// The board is the whole document: what is edited, undone, saved and exported.
const board = new ShapeGroup({ id: 'board' });
const view = new Viewport({ id: 'view', background: PAPER, wheel: 'pan', minZoom: 0.1, maxZoom: 8 });
view.push(dottedPaper(view), board);
const editor = new Editor({ target: board, color: ACCENT, label: 'Board' });
const { history } = editor;

const notice = new Notice();
editor.on('error', ({ error }) => notice.show(error.message));
const saveStatus = autosave(editor, example, notice);

// Pasted text comes in the default font.
observe(board, (changes) => {
  for (const { type, shape } of changes)
    if (type === 'insert' && shape.kind === 'text' && shape.fontFamily === 'sans-serif')
      shape.fontFamily = fontFamily;
});

// The example opens with handles to try.
const question = board.find('question');
if (question) editor.selection = [question];

const fit = () => view.fit(board.childCount > 0 ? board.bounds : view.view, 28);
const undo = iconButton('Undo', icons.undo, () => history.undo()).set({ disabled: true });
const redo = iconButton('Redo', icons.redo, () => history.redo()).set({ disabled: true });
history.on('change', () => {
  undo.disabled = !history.canUndo;
  redo.disabled = !history.canRedo;
});

const panes = [propertyPanel(editor), layerTree(editor)];
const side = new Splitter({
  label: 'Size of the properties',
  direction: 'column',
  minSizes: [60, 60],
  children: panes,
});
const body = new Splitter({ label: 'Size of the panels', grow: 1, basis: 0, minSizes: [120, 160] });
body.children = [new Column({ children: [view] }), side];

const paneButtons = [
  iconButton('Show properties', icons.sliders, showPanes),
  iconButton('Show layers', icons.layers, showPanes),
];
function showPanes(): void {
  panes.forEach((pane, i) => (pane.visible = !!paneButtons[i].toggled));
  side.visible = panes.some((pane) => pane.visible);
  side.value = panes.every((pane) => pane.visible) ? ['54%', null] : [null, null];
}

const tools = new Toolbar({ label: 'Tools', children: toolButtons(win, view, editor) });
const commands = new Toolbar({
  label: 'Commands',
  children: [
    fileMenu(win, view, editor, notice, fit),
    arrangeMenu(view, editor),
    null,
    undo,
    redo,
    null,
    ...paneButtons,
    null,
    iconButton('Zoom to fit', icons.fit, fit),
    iconButton('Zoom out', icons.minus, () => (view.zoom /= 1.25)),
    iconButton('Zoom in', icons.plus, () => (view.zoom *= 1.25)),
  ],
});
const bar = new Row({ padding: 4, wrap: true, align: 'center', children: [tools, saveStatus, commands] });
const rule = new Row({ height: 1, background: lightTheme.divider });
win.push(new Column({ width: '100%', height: '100%', children: [bar, rule, notice, body] }));

// After a click on a button or a layer, Delete and the other keys are still meant for the board.
win.on(
  'click',
  () => ['button', 'tree', 'treeitem'].includes(win.focusedShape?.role ?? '') && editor.focus(),
);

/** On a phone the panels lie below the board, and start closed. */
let wasNarrow: boolean | undefined;
function adapt(): void {
  const isNarrow = win.width < NARROW;
  if (isNarrow === wasNarrow) return;
  wasNarrow = isNarrow;
  body.set(
    isNarrow ? { direction: 'column', value: [null, '45%'] } : { direction: 'row', value: [null, 264] },
  );
  saveStatus.visible = !isNarrow || saveStatus.tone === 'danger';
  for (const button of paneButtons) button.toggled = !isNarrow;
  showPanes();
}
win.on('resize', adapt);

adapt();
fit();
await show(win);
adapt();
