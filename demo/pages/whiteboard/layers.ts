import { ShapeGroup, type Shape } from 'nixie-ui';
import { Connector, type Editor } from 'nixie-ui/editor';
import { Column, Label, Tree, type TreeItem } from 'nixie-ui/widgets';
import { Box } from './box.js';
import { icons } from './icons.js';

interface Layer extends TreeItem {
  shape: Shape;
  children?: Layer[];
}

/** The icon of a shape's layer, and what it is called until the user names it. */
function describe(shape: Shape): [icon: string, label: string] {
  if (shape instanceof Box) return [icons[shape.figure], shape.caption.text || shape.figure];
  if (shape instanceof Connector) return [icons.Connector, shape.label || 'Connector'];
  if (shape.kind === 'text') return [icons.Text, shape.text];
  if (shape.kind === 'path') return [icons.Pen, 'Path'];
  return shape.kind === 'group' ? [icons.folder, 'Group'] : [icons.image, 'Image'];
}

/** The board's shapes, topmost first, to select, rename and restack. */
export function layerTree(editor: Editor): Column {
  const tree = new Tree<Layer>({ label: 'Layers', multiple: true, renamable: true, reorderable: true });
  tree.set({ grow: 1, basis: 0, rowHeight: 28, outlined: false });
  let layers = new WeakMap<Shape, Layer>();
  // By its id the tree knows a layer again, and keeps it open.
  const ids = new WeakMap<Shape, number>();
  let lastId = 0;

  function layerOf(shape: Shape): Layer {
    const [icon, label] = describe(shape);
    if (!ids.has(shape)) ids.set(shape, ++lastId);
    const layer = {
      shape,
      id: ids.get(shape),
      label: shape.name || label.replace(/\s+/g, ' '),
      icon: shape.interactive ? icon : icons.lock,
      children: shape.constructor === ShapeGroup ? layersIn(shape as ShapeGroup) : undefined,
    };
    layers.set(shape, layer);
    return layer;
  }
  const layersIn = (group: ShapeGroup): Layer[] => group.children.map(layerOf).reverse();

  function showSelection(): void {
    const selection = editor.selection.map((shape) => layers.get(shape));
    // What is being drawn gets its layer when the step ends.
    if (!selection.every((layer) => layer !== undefined)) return;
    tree.selection = selection;
    if (selection.length === 1) tree.reveal(selection[0]);
  }
  function rebuild(): void {
    layers = new WeakMap();
    tree.items = layersIn(editor.target);
    showSelection();
  }
  editor.history.on('change', rebuild);
  editor.on('select', showSelection);
  rebuild();

  tree.on('change', () => (editor.selection = tree.selection.map(({ shape }) => shape)), { self: true });
  tree.on('itemrename', ({ item, label }) => (item.shape.name = label));
  tree.canMove = (moved, parent) =>
    moved.every(({ shape }) => shape.parent === (parent?.shape ?? editor.target));
  tree.on('itemmove', ({ parent }) => {
    for (const { shape } of parent?.children ?? tree.items) shape.parent?.sinkToBottom(shape);
  });

  const heading = new Label({ label: 'Layers', tone: 'muted', margin: [0, 6] });
  return new Column({ padding: [8, 6, 4, 6], gap: 4, children: [heading, tree] });
}
