import {
  fromJSON,
  ShapeGroup,
  ShapeImage,
  ShapeText,
  toJSON,
  type Shape,
  type ShapeEvents,
} from '../index.js';
import { cloneTogether } from './arranging.js';

type Content = Pick<ShapeEvents['paste'], 'text' | 'files' | 'getData'>;

/** Marks the group that only carries copied shapes. */
const CARRIER = 'nixie:clipboard';
const NIXIE_TEXT = /^\s*\{\s*"format"\s*:\s*"nixie"/;
const SVG_TEXT = /^\s*(<\?xml[^>]*>\s*)?(<!(--[^]*?--|DOCTYPE[^>[]*(\[[^\]]*\])?\s*)>\s*){0,8}<svg[\s>]/;

/** Plain text is the one format that every browser carries from tab to tab. */
export function toClipboardText(shapes: readonly Shape[]): string {
  const carrier = new ShapeGroup({ name: CARRIER });
  for (const copy of cloneTogether(shapes)) carrier.push(copy);
  return JSON.stringify(toJSON(carrier));
}

/** The shapes for what was pasted or dropped: at once, unless a file or the SVG reader has to be waited for. */
export function shapesFrom({ text, files, getData }: Content): Shape[] | Promise<Shape[]> {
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
  const fromSVG = (x: unknown): Promise<Shape> => Promise.reject(x); //SVG
  return [await fromSVG(source)];
}

async function fromFile(file: File): Promise<Shape[]> {
  if (file.type.startsWith('image/svg') || /\.svgz?$/i.test(file.name)) return importSvg(file);
  if (/\.(json|nixie)$/i.test(file.name)) return unpack(await file.arrayBuffer());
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
