import { fail } from '../../properties/checks.js';
import { arrivalOf, decodeBlob, fetchImage, svgDataUrl } from './decode.js';
import { checkImageSize, ImageStore } from './image-store.js';
import type { PixelStore } from './pixel-store.js';
import { checkCanvasSize, checkPixels, type Pixels } from './pixels.js';
import { sourceName } from './source-name.js';
import { isVector } from './vector-image.js';
import { VideoStore } from './video-store.js';

/**
 * Where an image comes from. A string is a URL. Pixels, a canvas and an element are copied as they are at the
 * time; a raster and a video are shown live.
 */
export type ImageSource =
  | string
  | URL
  | Blob
  | Pixels
  | ImageBitmap
  | HTMLImageElement
  | HTMLVideoElement
  | HTMLCanvasElement
  | OffscreenCanvas
  | RasterSource;

/** A `ShapeRaster`, as a source of pixels. */
export interface RasterSource {
  readonly kind: 'raster';
  readonly width: number;
  readonly height: number;
  /** @internal */
  readonly _store: PixelStore;
}

/** The pixels of a source, on their way or arrived. */
export interface Loading {
  readonly bitmap: PixelStore;
  /** Never rejects: null stands for success. */
  readonly outcome: Promise<Error | null>;
}

// A thousand sprites from one sheet share its pixels, for as long as any of them is alive.
const byObject = /* @__PURE__ */ new WeakMap<object, { url?: string; loading: Loading }>();
const byUrl = /* @__PURE__ */ new Map<string, WeakRef<Loading>>();
const forgetUrl = /* @__PURE__ */ new FinalizationRegistry<string>(
  (url) => byUrl.get(url)?.deref() || byUrl.delete(url),
);
const failed = /* @__PURE__ */ new WeakSet<Loading>();

/** By tag, as an object from an iframe is an instance of that frame's classes. */
function is<Type>(tag: RegExp, value: unknown): value is Type {
  return tag.test(Object.prototype.toString.call(value));
}

/** Refuses what `load` would, but starts no loading. */
export function checkSource(name: string, source: ImageSource): ImageSource {
  if (typeof source === 'string') return source;
  if (typeof source !== 'object' || !source) return notASource(source);
  if (is(/URL|Blob|File|ImageBitmap/, source)) return source;
  if (['_store', 'getContext', 'naturalWidth', 'videoWidth'].some((member) => member in source))
    return source;
  return 'data' in source ? checkPixels(name, source) : notASource(source);
}

/** Throws for what is no source at all. With `anew`, it shares nothing that was loaded before. */
export function load(source: ImageSource, anew = false): Loading {
  const usable = (known?: Loading) => (known && !anew && !failed.has(known) ? known : null);
  if (typeof source === 'string' || is<URL>(/URL/, source)) {
    const url = absolute(String(source));
    const known = usable(byUrl.get(url)?.deref());
    if (known) return known;
    const loading = start(source, async (store) => keep(store, await fetchImage(url), url));
    byUrl.set(url, new WeakRef(loading));
    forgetUrl.register(loading, url);
    return loading;
  }
  if (typeof source !== 'object' || !source) return notASource(source);
  if ('_store' in source) return { bitmap: source._store, outcome: Promise.resolve(null) };
  if ('getContext' in source) return start(source, (store) => store.copy(source));
  if ('data' in source) return loadPixels(checkPixels('source', source));

  const { src: url } = source as { src?: string };
  const known = byObject.get(source);
  const loading = usable(known?.url === url ? known?.loading : undefined) ?? loadEncoded(source);
  byObject.set(source, { url, loading });
  return loading;
}

function loadPixels(pixels: Pixels): Loading {
  return start(pixels, (store) => {
    checkImageSize(pixels.width, pixels.height);
    checkCanvasSize('its size', pixels.width, pixels.height);
    store.resize(pixels.width, pixels.height);
    store.upload(pixels, 0, 0, false);
  });
}

function loadEncoded(source: object): Loading {
  if (is<Blob>(/Blob|File/, source)) {
    return start(source, async (store) => {
      const image = await decodeBlob(source);
      if ('close' in image) {
        store.copy(image);
        return image.close();
      }
      keep(store, image, `data:${source.type},`);
      if (store.vector) store.dataUrl = await svgDataUrl(source);
    });
  }
  if (is<ImageBitmap>(/ImageBitmap/, source)) return start(source, (store) => store.copy(source));
  if ('videoWidth' in source) {
    const store = new VideoStore(source as HTMLVideoElement);
    return start(source, () => store.firstFrame(), store);
  }
  if (!('naturalWidth' in source)) return notASource(source);
  const image = source as HTMLImageElement;
  return start(image, (store) =>
    image.complete && image.naturalWidth > 0
      ? copyElement(store, image)
      : arrivalOf(image).then(() => copyElement(store, image)),
  );
}

/** Takes an element that nobody else has. An SVG is drawn from it again at each size. */
function keep(store: ImageStore, image: HTMLImageElement, url: string): void {
  store.copy(image);
  if (isVector(image, url)) store.keepVector(image);
}

/** The program may give its element another `src`, so an SVG is kept in a clone. */
function copyElement(store: ImageStore, image: HTMLImageElement): void | Promise<void> {
  store.copy(image);
  if (!image.cloneNode || !isVector(image, image.currentSrc)) return;
  const clone = Object.assign(image.cloneNode() as HTMLImageElement, { loading: 'eager' });
  if (clone.complete && clone.naturalWidth > 0) return store.keepVector(clone);
  // If its URL has been revoked meanwhile, the copy still shows.
  return arrivalOf(clone).then(
    () => store.keepVector(clone),
    () => {},
  );
}

/** Runs `fill` at once, so that pixels which are at hand show in the next frame. */
function start(
  source: string | object,
  fill: (store: ImageStore) => void | Promise<void>,
  store = new ImageStore(),
): Loading {
  const outcome = (async () => fill(store))().then(
    () => null,
    (cause: Error) => {
      failed.add(loading);
      const reason = cause.message.replace(/\.$/, '');
      return new Error(`The image ${sourceName(source)} cannot be loaded: ${reason}.`, { cause });
    },
  );
  const loading: Loading = { bitmap: store, outcome };
  return loading;
}

/** A relative URL means another image once the page has navigated. */
function absolute(url: string): string {
  const link = url && globalThis.document?.createElement('a');
  return link ? Object.assign(link, { href: url }).href : url;
}

function notASource(source: unknown): never {
  return fail(
    'source',
    source,
    'a URL, a Blob, ImageData, an ImageBitmap, an image, a video, a canvas or a raster',
  );
}
