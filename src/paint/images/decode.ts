// Turns what has to be fetched or decoded into something that a canvas can draw.

/** Rejects with the reason. The request is made with CORS, so what arrives can taint nothing. */
export function fetchImage(url: string): Promise<HTMLImageElement> {
  if (typeof Image === 'undefined') return Promise.reject(new Error('loading an image needs a browser'));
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
  if (typeof createImageBitmap !== 'undefined' && !blob.type.startsWith('image/svg')) {
    return createImageBitmap(blob);
  }
  const url = URL.createObjectURL(blob);
  return fetchImage(url).finally(() => URL.revokeObjectURL(url));
}
