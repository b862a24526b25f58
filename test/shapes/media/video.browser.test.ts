import { fromJSON, ImageTexture, ShapeImage, ShapeRect, toImageData, toJSON, V, type Window } from 'nixie-ui';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { expectColor, onScreen, openWindow, painters, pixelAt } from '../../support/scene.js';
import { BLUE, LIME, RED } from './support.js';

/** Video is stored as YUV. */
const WITHIN = 12;

/** A playing video that gets a new frame only from `show`. */
async function liveVideo() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 40, height: 20 });
  const context = canvas.getContext('2d')!;
  const show = (fillStyle: string, width = 40) => {
    if (canvas.width !== width) canvas.width = width;
    Object.assign(context, { fillStyle }).fillRect(0, 0, width, 20);
  };
  const stream = canvas.captureStream();
  const video = Object.assign(document.createElement('video'), { srcObject: stream, muted: true });
  onTestFinished(() => stream.getTracks().forEach((track) => track.stop()));
  show('red');
  return { video, show, playing: video.play() };
}

/** Only the screen is watched: nothing here polls the window. */
async function untilShown(win: Window, x: number, y: number, color: number[]): Promise<void> {
  await vi.waitFor(() => expectColor(onScreen(win), x, y, color, WITHIN), { timeout: 15_000 });
}

async function animationFrames(count: number): Promise<void> {
  for (let i = 0; i < count; i++) await new Promise(requestAnimationFrame);
}

describe.each(painters)('on %s', (renderer) => {
  test('a video repaints its own shapes for each new frame, and for nothing else', async () => {
    const { video, show, playing } = await liveVideo();
    const image = new ShapeImage({ source: video });
    const textured = new ShapeRect({
      y: 50,
      width: 30,
      height: 30,
      fill: new ImageTexture({ source: video }),
    });
    const win = await openWindow(
      { renderer },
      image,
      textured,
      new ShapeRect({ x: 150, width: 9, height: 9 }),
    );
    await Promise.all([playing, image.loaded]);
    await untilShown(win, 39, 19, RED);
    show('lime');
    await untilShown(win, 39, 19, LIME);
    expectColor(onScreen(win), 15, 65, LIME, WITHIN);
    expect(win.stats.shapesPainted).toBe(2);

    expectColor(toImageData(image), 5, 5, LIME, WITHIN);

    video.pause();
    await animationFrames(4);
    const { frames } = win.stats;
    const requests = vi.spyOn(window, 'requestAnimationFrame');
    onTestFinished(() => requests.mockRestore());
    show('red');
    await new Promise((resolve) => setTimeout(resolve, 100));
    expect([win.stats.frames, requests.mock.calls.length]).toEqual([frames, 0]);
  });
});

test('a video that changes size takes its shape along', async () => {
  const { video, show, playing } = await liveVideo();
  const image = new ShapeImage({ source: video });
  const win = await openWindow({ renderer: 'canvas' }, image);
  await Promise.all([playing, image.loaded]);
  show('blue', 80);
  // WebKit lets the first frame after a change of size go by.
  const again = setInterval(() => show('blue', 80), 50);
  onTestFinished(() => clearInterval(again));
  await untilShown(win, 79, 19, BLUE);
  expect([image.naturalWidth, image.bounds.max]).toEqual([80, V(80, 20)]);
});

test('a video out of view is not copied, and is up to date when it is seen again', async () => {
  const { video, show, playing } = await liveVideo();
  const image = new ShapeImage({ source: video, x: -100 });
  const win = await openWindow({ renderer: 'canvas' }, image);
  await Promise.all([playing, image.loaded]);
  const drawImage = vi.spyOn(OffscreenCanvasRenderingContext2D.prototype, 'drawImage');
  onTestFinished(() => drawImage.mockRestore());
  show('lime');
  await new Promise((resolve) => video.requestVideoFrameCallback(resolve));
  await animationFrames(2);
  expect(drawImage.mock.calls.filter(([source]) => source === video)).toEqual([]);
  image.x = 0;
  await untilShown(win, 5, 5, LIME);
});

test('a paused file shows its first frame, and then the frame that it is sought to', async () => {
  const { video: live, show, playing } = await liveVideo();
  await playing;
  const recorder = new MediaRecorder(live.srcObject as MediaStream);
  const recorded = new Promise<BlobEvent>((resolve) => (recorder.ondataavailable = resolve));
  recorder.start();
  for (const color of ['red', 'red', 'red', 'blue', 'blue', 'blue']) {
    show(color);
    await new Promise((resolve) => live.requestVideoFrameCallback(resolve));
    await animationFrames(2);
  }
  recorder.stop();
  const video = Object.assign(document.createElement('video'), {
    src: URL.createObjectURL((await recorded).data),
  });
  const image = new ShapeImage({ source: video });
  const win = await openWindow({ renderer: 'canvas' }, image);
  await image.loaded;
  await untilShown(win, 5, 5, RED);
  video.currentTime = 1000;
  await untilShown(win, 5, 5, BLUE);
  Object.defineProperty(video, 'currentSrc', { value: '/clip.webm' });
  expectColor(toImageData(fromJSON(toJSON(image))), 5, 5, BLUE, WITHIN);
});

test('without requestVideoFrameCallback a playing video is still followed', async () => {
  const { video, show, playing } = await liveVideo();
  Object.assign(video, { requestVideoFrameCallback: undefined });
  const win = await openWindow({ renderer: 'canvas' }, new ShapeImage({ source: video }));
  await playing;
  show('blue');
  await untilShown(win, 5, 5, BLUE);
  video.pause();
  await animationFrames(3);
  const { frames } = win.stats;
  await animationFrames(3);
  expect(win.stats.frames).toBe(frames);
});

test('a video that cannot be played is an error that names it, and draws nothing', async () => {
  const src = URL.createObjectURL(new Blob(['no video']));
  const withSource = document.createElement('video');
  withSource.append(Object.assign(document.createElement('source'), { src }));
  const images = [Object.assign(document.createElement('video'), { src }), withSource].map(
    (source) => new ShapeImage({ source, width: 4, height: 4 }),
  );
  await Promise.all(images.map((image) => expect(image.loaded).rejects.toThrow(src)));
  expect(pixelAt(toImageData(images[0]), 1, 1)).toEqual([0, 0, 0, 0]);
});
