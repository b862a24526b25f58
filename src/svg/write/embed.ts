import {
  fromJSON,
  ImageTexture,
  ShapeImage,
  ShapeRect,
  toBlob,
  toJSON,
  type ImageSource,
} from '../../index.js';

/** An image as an SVG file can hold it. One that does not load keeps its URL, and has no size. */
export interface Embedded {
  readonly url: string;
  readonly width: number;
  readonly height: number;
}

/** What every reader of SVG decodes. */
const PORTABLE = /^image\/(png|jpeg|svg\+xml)\b/;
const SIGNATURES = new Map([
  [0x8950, 'image/png'],
  [0xffd8, 'image/jpeg'],
]);
/** Few enough to be the arguments of one call. */
const BYTES_AT_A_TIME = 0x2000;

/** A canvas may have been drawn on since it was assigned. Saving its user is the way to the pixels that it had then. */
export function sourceOf<User extends ShapeImage | ImageTexture>(user: User): User['source'] {
  const { source } = user;
  if (typeof source !== 'object' || !source || !('getContext' in source)) return source;
  if (user instanceof ImageTexture) {
    return (fromJSON<ShapeRect>(toJSON(new ShapeRect({ fill: user }))).fill as ImageTexture).source;
  }
  // Only a plain image is sure to be savable.
  const isPlain = user.constructor === ShapeImage && !user.clip && !user.mask && !user.userData;
  return isPlain ? (fromJSON<ShapeImage>(toJSON(user)).source as User['source']) : source;
}

export async function embed(source: ImageSource): Promise<Embedded> {
  const image = new ShapeImage({ source });
  try {
    await image.loaded;
  } catch (error) {
    if (typeof source !== 'string' && !(source instanceof Blob)) throw error;
    return { url: typeof source === 'string' ? source : await blobToUrl(source), width: 0, height: 0 };
  }
  const size = { width: image.naturalWidth, height: image.naturalHeight };
  if (
    typeof source === 'string' &&
    source.startsWith('data:') &&
    PORTABLE.test(source.slice('data:'.length))
  ) {
    return { url: source, ...size };
  }
  const file = await fileOf(source).then((found) => found && typed(found));
  return { url: await blobToUrl(file && PORTABLE.test(file.type) ? file : await toBlob(image)), ...size };
}

/** Editors embed images without a type, or under a wrong one. Their first bytes tell. */
async function typed(file: Blob): Promise<Blob> {
  const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer());
  const type = SIGNATURES.get((first << 8) | second);
  return type ? file.slice(0, file.size, type) : file;
}

async function blobToUrl(blob: Blob): Promise<string> {
  return toDataUrl(blob.type.split(';')[0], new Uint8Array(await blob.arrayBuffer()));
}

/** The file that an image was loaded from: smaller than its pixels, and still vectors if it is SVG. */
async function fileOf(source: ImageSource): Promise<Blob | null> {
  if (typeof source !== 'string') return source instanceof Blob ? source : null;
  const response = await fetch(source, { cache: 'force-cache' }).catch(() => null);
  return response?.ok ? response.blob() : null;
}

export function toDataUrl(type: string, bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += BYTES_AT_A_TIME) {
    binary += String.fromCharCode(...bytes.subarray(at, at + BYTES_AT_A_TIME));
  }
  return `data:${type};base64,${btoa(binary)}`;
}
