import { fromJSON, paintedArea, ShapeGroup, toBlob, toJSON, V } from 'nixie-ui';
import type { Shape, Viewport, Window } from 'nixie-ui';
import type { Editor } from 'nixie-ui/editor';
import type { Button } from 'nixie-ui/widgets';
import { download } from '../../download.js';
import { menuButton, type Notice } from './controls.js';
import { example } from './example.js';
import { icons } from './icons.js';
import { PAPER } from './style.js';

const EXPORT_MARGIN = 32;

/** The shapes of a saved board. Any other Nixie document comes as one shape. */
export function readBoard(saved: string | ArrayBuffer): Shape[] {
  const root = fromJSON(saved);
  return root instanceof ShapeGroup && root.id === 'board' ? [...root.children] : [root];
}

export function replaceBoard(board: ShapeGroup, shapes: readonly Shape[]): void {
  board.clear();
  for (const shape of shapes) board.push(shape);
}

/** Never settles if the user picks nothing. */
function pickFile(accept: string): Promise<File> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept });
  input.click();
  return new Promise((resolve) => (input.onchange = () => input.files?.[0] && resolve(input.files[0])));
}

export function fileMenu(
  win: Window,
  view: Viewport,
  editor: Editor,
  notice: Notice,
  fit: () => void,
): Button {
  const board = editor.target;
  const reporting = (work: () => unknown) => async () => {
    try {
      await work();
    } catch (error) {
      notice.show((error as Error).message);
    }
  };
  // It can be undone like any other change, so there is nothing to confirm.
  const replace = (shapes: Shape[]) => {
    editor.selection = [];
    editor.history.transact(() => replaceBoard(board, shapes));
    fit();
  };
  const picture = () => {
    const { min, max } = paintedArea(board);
    const grown = (x: number, y: number, by: number) => V(x + by, y + by);
    const area = { min: grown(min.x, min.y, -EXPORT_MARGIN), max: grown(max.x, max.y, EXPORT_MARGIN) };
    return { area, background: PAPER };
  };

  const open = reporting(async () => replace(readBoard(await (await pickFile('.json')).arrayBuffer())));
  const save = reporting(() =>
    download('whiteboard.json', new Blob([JSON.stringify(toJSON(board))], { type: 'application/json' })),
  );
  const importSvg = reporting(async () => {
    const [file, { fromSVG }] = await Promise.all([pickFile('.svg,.svgz'), import('nixie-ui/svg')]);
    const warnings: string[] = [];
    const drawing = await fromSVG(file, { onWarning: (warning) => warnings.push(warning) });
    // In a loose group, a resize scales it.
    const group = new ShapeGroup({ name: file.name });
    group.push(drawing);
    editor.insert([group], board.toWindow(view.center));
    fit();
    if (warnings.length > 0)
      notice.show(`Not all of ${file.name} was kept. ${warnings.slice(0, 3).join(' ')}`);
  });
  const exportPng = reporting(async () =>
    download('whiteboard.png', await toBlob(board, { ...picture(), scale: 2 })),
  );
  const exportSvg = reporting(async () => {
    const { toSVG } = await import('nixie-ui/svg');
    download('whiteboard.svg', new Blob([await toSVG(board, picture())], { type: 'image/svg+xml' }));
  });

  win.keyboard.shortcut('Mod+O', open);
  win.keyboard.shortcut('Mod+S', save);
  return menuButton('File', icons.folder, [
    { 'New board': () => replace([]), 'Open the example': () => replace(example()) },
    { 'Open…': open, Save: save },
    { 'Import SVG…': importSvg, 'Export PNG': exportPng, 'Export SVG': exportSvg },
  ]);
}
