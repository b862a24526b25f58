import {
  fromJSON,
  ShapeGroup,
  ShapeImage,
  ShapeText,
  toJSON,
  V,
  type Shape,
  type ShapeEvents,
  type Vector,
  type Window,
} from '../index.js';
import { middleOf, pixelIn, scaling, subtract } from './affine.js';
import { cloneTogether } from './arranging.js';
import { grasp } from './reshape.js';
import type { Session } from './session.js';

type Content = Pick<ShapeEvents['paste'], 'text' | 'files' | 'getData'>;

/** How far a copy lies from its original. */
export const COPY_OFFSET = V(16, 16);

/** A picture or a text from elsewhere takes at most this share of the view, so that its handles can be reached. */
const MOST_OF_VIEW = 0.8;

/** Marks the group that only carries copied shapes. */
const CARRIER = 'nixie:clipboard';
const NIXIE_TEXT = /^\s*\{\s*"format"\s*:\s*"nixie"/;
const NIXIE_FILE = /\.(json|nixie)$/i;
const SVG_TEXT = /^\s*(<\?xml[^>]*>\s*)?(<!(--[^]*?--|DOCTYPE[^>[]*(\[[^\]]*\])?\s*)>\s*){0,8}<svg[\s>]/;

/** Has an editor take copy, cut, paste and drops. Returns the functions that end that. */
export function takeTransfers(win: Window, session: Session, fail: (error: Error) => void): (() => void)[] {
  /** Pasting the same again puts each copy a little further. */
  let lastCopy = { text: '', pasted: 0 };
  const attempt = (work: () => unknown) => void (async () => work())().catch(fail);

  const copy = (event: ShapeEvents['copy' | 'cut']) => {
    const { shapes, scope } = session.selection;
    if (!session.hasKeyboard || shapes.length === 0) return;
    attempt(() => {
      const text = toClipboardText([...shapes].sort((a, b) => scope.indexOf(a) - scope.indexOf(b)));
      event.setData('text/plain', text);
      // What was cut goes back to its own place.
      lastCopy = { text, pasted: event.type === 'cut' ? -1 : 0 };
      if (event.type === 'cut') session.delete();
    });
  };
  const receive = (event: ShapeEvents['paste' | 'drop'], at: Vector | null) => {
    event.consume();
    const isOwnCopy = !at && event.text !== '' && event.text === lastCopy.text;
    const isForeign = !NIXIE_TEXT.test(event.text) && !event.files.some(({ name }) => NIXIE_FILE.test(name));
    const insert = (shapes: readonly Shape[]) => {
      if (isForeign) for (const shape of shapes) shrinkToView(shape, session);
      const times = isOwnCopy ? ++lastCopy.pasted : 0;
      const offset = V(COPY_OFFSET.x * times, COPY_OFFSET.y * times);
      session.insert(shapes, isOwnCopy ? { offset } : { at: at ?? middleOf(session.area) });
      session.reveal();
    };
    attempt(() => {
      const shapes = shapesFrom(event);
      return Array.isArray(shapes) ? insert(shapes) : shapes.then(insert);
    });
  };
  const isOver = ({ x, y }: Vector) => {
    const { min, max } = session.area;
    return session.settings.enabled && x >= min.x && x <= max.x && y >= min.y && y <= max.y;
  };
  return [
    win.on('copy', copy),
    win.on('cut', copy),
    win.on('paste', (event) => session.hasKeyboard && receive(event, null)),
    win.on('drop', (event) => isOver(event.position) && receive(event, event.position)),
  ];
}

function shrinkToView(shape: Shape, { area, selection }: Session): void {
  const share = MOST_OF_VIEW * pixelIn(selection.scope);
  const [view, size] = [subtract(area.max, area.min), subtract(shape.bounds.max, shape.bounds.min)];
  const [across, down] = [(view.x * share) / size.x, (view.y * share) / size.y];
  const scale = shape.kind === 'text' ? across : Math.min(across, down);
  if (!(scale > 0 && scale < 1)) return;
  if (shape.kind === 'text') shape.width = size.x * scale;
  else grasp(shape)(scaling(scale, scale));
}

/** Plain text is the one format that every browser carries from tab to tab. */
function toClipboardText(shapes: readonly Shape[]): string {
  const carrier = new ShapeGroup({ name: CARRIER });
  for (const copy of cloneTogether(shapes)) carrier.push(copy);
  return JSON.stringify(toJSON(carrier));
}

/** The shapes for what was pasted or dropped: at once, unless a file or the SVG reader has to be waited for. */
function shapesFrom({ text, files, getData }: Content): Shape[] | Promise<Shape[]> {
  // The event's data is gone once it has been dispatched.
  const svg = getData('image/svg+xml') || (SVG_TEXT.test(text) ? text : '');
  if (NIXIE_TEXT.test(text)) return unpack(text);
  if (svg) return importSvg(svg);
  if (files.length > 0) return Promise.all(files.map(fromFile)).then((lists) => lists.flat());
  return text.trim() ? [new ShapeText({ text })] : [];
}

function unpack(saved: string | ArrayBuffer): Shape[] {
  const root = fromJSON(saved);
  return root.kind === 'group' && root.name === CARRIER ? [...root.children] : [root];
}

/** Only a program whose user brings an SVG loads the reader. */
async function importSvg(source: string | Blob): Promise<Shape[]> {
  const { fromSVG } = await import('../svg/index.js');
  const drawing = await fromSVG(source);
  if (drawing.background === null) return [drawing];
  // A resize crops a panel that has a background, and scales a loose group.
  const loose = new ShapeGroup();
  loose.push(drawing);
  return [loose];
}

async function fromFile(file: File): Promise<Shape[]> {
  if (file.type.startsWith('image/svg') || /\.svgz?$/i.test(file.name)) return importSvg(file);
  if (NIXIE_FILE.test(file.name)) return unpack(await file.arrayBuffer());
  if (file.type.startsWith('text/')) return [new ShapeText({ text: await file.text() })];
  if (!file.type.startsWith('image/'))
    throw new TypeError(`"${file.name}" is not an image, an SVG, a drawing or text.`);
  // As a URL it is saved in its own compressed form, and not as pixels.
  const image = new ShapeImage({ source: await toDataUrl(file), label: file.name });
  await image.loaded;
  return [image];
}

async function toDataUrl(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  let binary = '';
  for (let i = 0; i < bytes.length; i += 8192) binary += String.fromCharCode(...bytes.subarray(i, i + 8192));
  return `data:${file.type};base64,${btoa(binary)}`;
}
