export type Context2D = CanvasRenderingContext2D;

/** Makes the off-screen canvases for caches, rasters and measuring. Headless windows put their own in. */
export const canvasFactory = {
  create(width: number, height: number): { getContext(type: '2d', options: object): unknown } | null {
    return typeof OffscreenCanvas === 'undefined' ? null : new OffscreenCanvas(width, height);
  },
  /** Called by whoever replaces `create`: until then text is laid out on estimates, and rasters wait. */
  listeners: new Set<() => void>(),
};

/** Keeps a canvas in main memory. One that the browser may move to the GPU changes its anti-aliasing then. */
export const IN_SOFTWARE = { willReadFrequently: true };

/** A blank off-screen canvas, or null where there are none, as in plain Node. */
export function tryContext(width: number, height: number): Context2D | null {
  return (
    (canvasFactory.create(width, height)?.getContext('2d', IN_SOFTWARE) as Context2D | undefined) ?? null
  );
}

let hasMadeOne = false;

export function hasCanvas(): boolean {
  return (hasMadeOne ||= !!canvasFactory.create(1, 1));
}

/** As `createContext`, but of an element where there can be one: Chromium remembers the shaping of more text for it. */
export function createContextForText(width: number, height: number): Context2D {
  const canvas =
    typeof OffscreenCanvas === 'undefined' ? undefined : globalThis.document?.createElement('canvas');
  if (canvas) Object.assign(canvas, { width, height });
  return (
    (canvas?.getContext('2d', IN_SOFTWARE) as Context2D | null | undefined) ?? createContext(width, height)
  );
}

export function createContext(width: number, height: number): Context2D {
  const context = tryContext(width, height);
  if (context) return context;
  throw new Error('This needs a canvas: a browser, or nixie-ui/testing with @napi-rs/canvas installed.');
}
