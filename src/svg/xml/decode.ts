import { LIMITS, refuse } from '../limits.js';

/** An SVG file: its text, or its bytes in any encoding, which may be gzipped. */
export type SVGSource = string | Blob | ArrayBuffer | ArrayBufferView;

type Bytes = Uint8Array<ArrayBuffer>;

/** By tag, since a Blob or a buffer may come from another frame or a test environment. */
function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

function checkSize(bytes: number): void {
  if (bytes > LIMITS.bytes) refuse('it is larger than', LIMITS.bytes, 'bytes');
}

export async function toBytes(source: SVGSource): Promise<Bytes> {
  if (typeof source === 'string') return new TextEncoder().encode(source) as Bytes;
  if (ArrayBuffer.isView(source)) {
    return new Uint8Array(source.buffer as ArrayBuffer, source.byteOffset, source.byteLength);
  }
  const tag = tagOf(source);
  if (tag === 'ArrayBuffer') return new Uint8Array(source as ArrayBuffer);
  if (tag !== 'Blob' && tag !== 'File')
    throw new TypeError(`An SVG must be text, a Blob or bytes, not ${tag}.`);
  checkSize((source as Blob).size);
  return new Uint8Array(await (source as Blob).arrayBuffer());
}

/** The text of a file, with plain line feeds and no byte-order mark. */
export async function decode(source: SVGSource, warn: (message: string) => void): Promise<string> {
  const text = typeof source === 'string' ? source : decodeBytes(await unzip(await toBytes(source)), warn);
  checkSize(text.length);
  return text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

async function unzip(bytes: Bytes): Promise<Bytes> {
  checkSize(bytes.length);
  if (!isGzip(bytes)) return bytes;
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip')).getReader();
  const chunks: Bytes[] = [];
  for (let size = 0; ;) {
    const { value } = await reader.read().catch((cause: unknown) => {
      throw new SyntaxError('The SVG is gzipped, but damaged or cut off.', { cause });
    });
    if (!value) return toBytes(new Blob(chunks));
    chunks.push(value as Bytes);
    size += value.length;
    if (size > LIMITS.bytes) await reader.cancel();
    checkSize(size);
  }
}

function decodeBytes(bytes: Bytes, warn: (message: string) => void): string {
  const encoding = markedEncoding(bytes) ?? declaredEncoding(bytes) ?? 'utf-8';
  if (encoding !== 'utf-8') return decodeAs(encoding, bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder().decode(bytes);
    // Text in a legacy encoding is hardly ever valid UTF-8 in part.
    if (/[\x80-\ufffc]/.test(text)) {
      const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
      warn(`The encoding is UTF-8, but for some bytes from line ${line} on, which were replaced.`);
      return text;
    }
    warn('The encoding is not UTF-8, and no other is declared. The file was read as windows-1252.');
    return decodeAs('windows-1252', bytes);
  }
}

/** From a byte-order mark, or from the zero half of the first character. */
function markedEncoding([first, second, third]: Bytes): string | undefined {
  if (first === 0xef && second === 0xbb) return 'utf-8';
  if ((first === 0 && second === 0) || (third === 0 && (second === 0 || first === 0xff))) return 'utf-32';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return undefined;
}

function declaredEncoding(bytes: Bytes): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 1024));
  const label = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)/.exec(start)?.[1].toLowerCase();
  // A declaration that reads as ASCII is not in UTF-16: the file has been saved again since.
  return label?.startsWith('utf') ? 'utf-8' : label;
}

function decodeAs(encoding: string, bytes: Bytes): string {
  try {
    const decoder = new TextDecoder(encoding);
    // Unless it streams, Node 20 reads windows-1252 as ISO 8859-1, and loses the euro sign and the quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (cause) {
    throw new SyntaxError(`This is not SVG in a known encoding: it reads as ${encoding}. Save it as UTF-8.`, {
      cause,
    });
  }
}
