// The browser's half of score.ts and time.ts.
import { ShapeGroup, toImageData, V, Window, type Shape } from '../../src/index.js';
import { fromSVG, toSVG } from '../../src/svg/index.js';
import { MOST_STRAYS, strayShare } from '../../test/svg/support/likeness.js';
import { browserPicture, windowPicture } from '../../test/svg/support/pictures.js';
import type { SampleFile } from './files.js';

/** A painter, or `export` for the browser's picture of what `toSVG` makes of the import. */
export type Subject = 'canvas' | 'webgl' | 'export';

export interface Verdict {
  outcome: 'passed' | 'failed' | 'skipped';
  remark: string;
  warnings: string[];
  /** For a failure, a PNG of the expected picture beside the actual one, in base64. */
  evidence?: string;
}

const SIDE = 200;
const windows = new Map<Subject, Window>();

function bytesOf({ content }: SampleFile): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(content), (byte) => byte.charCodeAt(0));
}

async function windowFor(renderer: 'canvas' | 'webgl'): Promise<Window> {
  const win = windows.get(renderer) ?? new Window({ width: SIDE, height: SIDE, pixelRatio: 1, renderer });
  if (!windows.has(renderer)) await win.open();
  if (win.renderer !== renderer) throw new Error(`The ${renderer} painter did not open.`);
  windows.set(renderer, win);
  return win;
}

async function score(file: SampleFile, subject: Subject): Promise<Verdict> {
  const bytes = bytesOf(file);
  const warnings: string[] = [];
  const isReadable = await browserPicture(bytes, { width: 1, height: 1 }).then(Boolean, () => false);
  if (!isReadable) return { outcome: 'skipped', remark: 'Chromium cannot read it', warnings };
  try {
    const drawing = await fromSVG(bytes, { onWarning: (message) => warnings.push(message) });
    const [width, height] = [drawing.width || 1, drawing.height || 1];
    const scale = SIDE / Math.max(width, height);
    const size = {
      width: Math.max(1, Math.round(width * scale)),
      height: Math.max(1, Math.round(height * scale)),
    };
    drawing.set({ scaleX: size.width / width, scaleY: size.height / height });
    const pictures =
      subject === 'export'
        ? await exported(drawing, size)
        : [await browserPicture(bytes, size), await windowPicture(await windowFor(subject), drawing, size)];
    const share = strayShare(pictures[0], pictures[1]);
    const remark = `${(100 * share).toFixed(1)}% of pixels differ`;
    if (share < MOST_STRAYS) return { outcome: 'passed', remark, warnings };
    return { outcome: 'failed', remark, warnings, evidence: sideBySide(pictures) };
  } catch (error) {
    return { outcome: 'failed', remark: String(error), warnings };
  }
}

/** Nixie's picture of a drawing, and the browser's of its export. */
async function exported(drawing: Shape, size: { width: number; height: number }): Promise<ImageData[]> {
  // An export leaves out the scale of its root.
  const root = new ShapeGroup();
  root.push(drawing);
  const area = { min: V(0, 0), max: V(size.width, size.height) };
  return [toImageData(root, { area }), await browserPicture(await toSVG(root, { area }), size)];
}

function sideBySide(pictures: ImageData[]): string {
  const canvas = Object.assign(document.createElement('canvas'), { width: 2 * SIDE, height: SIDE });
  pictures.forEach((picture, i) => canvas.getContext('2d')?.putImageData(picture, i * SIDE, 0));
  return canvas.toDataURL().split(',')[1];
}

declare const fabric: {
  loadSVGFromString(text: string): Promise<{ objects: unknown[] }>;
  util: { groupSVGElements(objects: unknown[]): unknown };
};

/** How many milliseconds a library takes to make one group of each file. */
async function time(files: SampleFile[], library: 'nixie' | 'fabric'): Promise<number> {
  const texts = files.map((file) => new TextDecoder().decode(bytesOf(file)));
  const start = performance.now();
  for (const text of texts) {
    // Fabric measures its shapes as it groups them, so Nixie is made to as well.
    if (library === 'nixie') (await fromSVG(text)).children.map((child) => child.bounds);
    else fabric.util.groupSVGElements((await fabric.loadSVGFromString(text)).objects.filter(Boolean));
  }
  return performance.now() - start;
}

const svgTrials = { score, time };
export type Trials = typeof svgTrials;
Object.assign(globalThis, { svgTrials });
