import { ShapeImage, type ImageSource } from '../../index.js';
import { LIMITS, Refusal, refuse } from '../limits.js';
import { decode, isGzip, toBytes, type SVGSource } from '../xml/decode.js';
import { parseFile, type SvgElement, type SvgFile } from '../xml/tree.js';

/** Gives the contents of a file that an SVG links to, or for an image its URL. Null leaves the link out. */
export type LinkResolver = (
  url: string,
) => SVGSource | null | undefined | Promise<SVGSource | null | undefined>;

/** An image that is not SVG. Its size is 0 if it could not be decoded. */
export interface Bitmap {
  readonly source: ImageSource;
  readonly width: number;
  readonly height: number;
}

/** An SVG file and those that it embeds or links to, all loaded before any shape is made. */
export class Files {
  /** The length of their text in all. */
  size = 0;
  readonly #loaded = new Map<string, SvgFile | Bitmap | null>();
  readonly #resolve: LinkResolver | undefined;
  readonly #warn: (message: string) => void;

  constructor(resolve: LinkResolver | undefined, warn: (message: string) => void) {
    this.#resolve = resolve;
    this.#warn = warn;
  }

  async open(source: SVGSource, url = '', depth = 0): Promise<SvgFile> {
    if (depth > LIMITS.fileDepth) refuse('its files are nested past', LIMITS.fileDepth, 'levels');
    const text = await decode(source, this.#warn);
    this.size += text.length;
    if (this.size > LIMITS.bytes) refuse('with its linked files it is larger than', LIMITS.bytes, 'bytes');
    const file = parseFile(text, url, this.#warn);
    const pending: Promise<unknown>[] = [];
    for (const element of file.elements) {
      const address = element.tag === 'image' || element.tag === 'use' ? addressOf(element) : '';
      if (!address || this.#loaded.has(address)) continue;
      this.#loaded.set(address, null);
      pending.push(
        this.#load(address, element.tag, depth + 1).then((found) => this.#loaded.set(address, found)),
      );
    }
    await Promise.all(pending);
    return file;
  }

  /** The other file that an `image` or a `use` names. */
  linkedBy(element: SvgElement): SvgFile | Bitmap | null {
    return this.#loaded.get(addressOf(element)) ?? null;
  }

  /** The element that a URL in `from` names by its id. */
  find(from: SvgElement, url = from.attributes.href ?? ''): SvgElement | undefined {
    const hash = url.indexOf('#');
    if (hash < 0) return undefined;
    let file: SvgFile | Bitmap | null = from.file;
    if (url.slice(0, hash).trim()) file = from.tag === 'use' ? this.linkedBy(from) : null;
    if (!file || !('ids' in file)) return undefined;
    const id = url.slice(hash + 1).trim();
    return file.ids.get(id) ?? file.ids.get(new TextDecoder().decode(percentDecoded(id)));
  }

  async #load(url: string, tag: string, depth: number): Promise<SvgFile | Bitmap | null> {
    const embedded = /^data:/i.test(url);
    const name = `The ${embedded ? 'embedded file' : `link ${url}`} of <${tag}>`;
    try {
      const source = embedded ? readDataUrl(url) : await this.#resolve?.(url);
      if (source === null || source === undefined) {
        this.#warn(`${name} was left out${this.#resolve ? '' : ': pass `resolve` to load it'}.`);
        return null;
      }
      if (tag === 'use' || (await isSvg(source))) return await this.open(source, embedded ? '' : url, depth);
      return await this.#decodeBitmap(
        typeof source === 'string' ? source : new Blob([await toBytes(source)]),
      );
    } catch (error) {
      if (error instanceof Refusal) throw error;
      this.#warn(`${name} was left out: ${error instanceof Error ? error.message : error}`);
      return null;
    }
  }

  async #decodeBitmap(source: string | Blob): Promise<Bitmap> {
    const image = new ShapeImage({ source });
    await image.loaded.catch((error: Error) => this.#warn(`An <image> is not shown: ${error.message}`));
    return { source, width: image.naturalWidth, height: image.naturalHeight };
  }
}

/** The file that an element links to, as seen from the first file. Empty for its own. */
function addressOf({ attributes, file }: SvgElement): string {
  const href = attributes.href?.trim() ?? '';
  if (/^data:/i.test(href)) return href;
  const [address] = href.split('#');
  if (!address || /^([a-z][\w+.-]*:|\/)/i.test(address)) return address;
  return file.url.slice(0, file.url.lastIndexOf('/') + 1) + address.replace(/^(\.\/)+/, '');
}

/** The bytes of an SVG. For any other image the URL itself, which a drawing can be saved with. */
function readDataUrl(url: string): SVGSource {
  const comma = url.indexOf(',');
  const header = url.slice(0, comma).toLowerCase();
  const base64 = header.endsWith('base64');
  if (!header.includes('svg')) return base64 ? url.replace(/\s+/g, '') : url;
  const bytes = percentDecoded(url.slice(comma + 1));
  if (!base64) return bytes;
  return Uint8Array.from(atob(new TextDecoder().decode(bytes).split('#')[0]), (byte) => byte.charCodeAt(0));
}

function percentDecoded(text: string): Uint8Array {
  const bytes = new TextEncoder().encode(text);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const digits = bytes[at] === 0x25 ? String.fromCharCode(bytes[at + 1], bytes[at + 2]) : '';
    const escaped = digits !== '' && /^[\da-f]{2}$/i.test(digits);
    bytes[length++] = escaped ? parseInt(digits, 16) : bytes[at];
    if (escaped) at += 2;
  }
  return bytes.subarray(0, length);
}

async function isSvg(source: SVGSource): Promise<boolean> {
  if (typeof source === 'string') return source.trimStart().startsWith('<');
  const bytes = await toBytes(source);
  // The first character that is neither blank nor part of a byte-order mark.
  return isGzip(bytes) || bytes.find((byte) => byte > 0x20 && byte < 0x80) === '<'.charCodeAt(0);
}
