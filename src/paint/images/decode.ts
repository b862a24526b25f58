// Turns what has to be fetched or decoded into something that a canvas can draw.

/** Also under jsdom, whose images never load. */
function isInNode(): boolean {
  return typeof createImageBitmap === 'undefined';
}

/** Rejects with the reason. The request is made with CORS, so what arrives can taint nothing. */
export function fetchImage(url: string): Promise<HTMLImageElement> {
  if (isInNode()) {
    if (/^data:/i.test(url)) return decodeInNode(bytesOfDataUrl(url));
    return Promise.reject(
      new Error('fetching an image needs a browser; in Node, give a Blob or a data: URL'),
    );
  }
  const image = new Image();
  image.crossOrigin = 'anonymous';
  image.src = url;
  return arrivalOf(image);
}

export function arrivalOf(image: HTMLImageElement): Promise<HTMLImageElement> {
  return new Promise((resolve, reject) => {
    const listening = new AbortController();
    const settle = () => {
      listening.abort();
      if (image.naturalWidth > 0) resolve(image);
      else reject(new Error('it is missing, is not an image, or comes from another origin without CORS'));
    };
    if (image.complete) return settle();
    for (const type of ['load', 'error']) image.addEventListener(type, settle, { signal: listening.signal });
  });
}

/** `createImageBitmap` needs no leave from a content security policy, but reads no SVG. */
export async function decodeBlob(blob: Blob): Promise<ImageBitmap | HTMLImageElement> {
  if (isInNode()) return decodeInNode(new Uint8Array(await blob.arrayBuffer()));
  const isSvg = blob.type.startsWith('image/svg') || /^\s*</.test(await blob.slice(0, 256).text());
  if (!isSvg) return createImageBitmap(blob);
  // A browser reads SVG only under its own type, which a download may lack.
  const url = URL.createObjectURL(blob.slice(0, blob.size, 'image/svg+xml'));
  return fetchImage(url).finally(() => URL.revokeObjectURL(url));
}

export async function svgDataUrl(blob: Blob): Promise<string> {
  const characters = Array.from(new Uint8Array(await blob.arrayBuffer()), (byte) =>
    String.fromCharCode(byte),
  );
  return `data:image/svg+xml;base64,${btoa(characters.join(''))}`;
}

function bytesOfDataUrl(url: string): Uint8Array {
  const comma = url.indexOf(',');
  // One character for each byte.
  const body = url
    .slice(comma + 1)
    .replace(/[^\0-\x7f]+/g, encodeURIComponent)
    .replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
  const binary = /;\s*base64\s*$/i.test(url.slice(0, comma)) ? atob(body) : body;
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/** The package's name is not a literal, so that bundlers leave it out of a page. */
async function decodeInNode(bytes: Uint8Array, packageName = '@napi-rs/canvas'): Promise<HTMLImageElement> {
  const { loadImage } = await import(/* @vite-ignore */ /* webpackIgnore: true */ packageName).catch(
    (cause) => {
      throw new Error(`decoding an image in Node needs the package ${packageName}`, { cause });
    },
  );
  if (bytes.length === 0) throw new Error('it is empty');
  return loadImage(bytes);
}
