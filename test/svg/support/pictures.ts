import type { Shape, Window } from 'nixie-ui';

type Size = { width: number; height: number };

function read(source: CanvasImageSource, { width, height }: Size): ImageData {
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!;
  context.drawImage(source, 0, 0, width, height);
  return context.getImageData(0, 0, width, height);
}

/** The browser's own picture of an SVG file: the oracle. */
export async function browserPicture(file: BlobPart, size: Size): Promise<ImageData> {
  const image = new Image(size.width, size.height);
  image.src = URL.createObjectURL(new Blob([file], { type: 'image/svg+xml' }));
  try {
    await image.decode();
    return read(image, size);
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

/** What a window shows of one shape, from its corner. */
export async function windowPicture(win: Window, shape: Shape, size: Size): Promise<ImageData> {
  win.clear();
  win.set(size).push(shape);
  win.poll();
  // An SVG image is decoded again once the size that it is shown at is known.
  await new Promise((resolve) => setTimeout(resolve));
  win.poll();
  return read(win.canvas, size);
}
