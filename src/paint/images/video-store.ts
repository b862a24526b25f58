import type { BitmapWatcher } from '../bitmap.js';
import { checkImageSize, ImageStore } from './image-store.js';
import { FOREIGN, isTainted, taints } from './taint.js';

const HAVE_CURRENT_DATA = 2;
/** After each of these a video may show another picture, even while it is paused. */
const EVENTS = ['loadeddata', 'seeked', 'resize', 'emptied', 'playing'];

/**
 * The present frame of a video. A new frame only marks the pixels as changed. They are copied when a painter first
 * reads them, so a video out of view costs no copy, and all the tiles of a picture show one frame.
 */
export class VideoStore extends ImageStore {
  readonly #video: HTMLVideoElement;
  #isCopied = false;
  #awaitsFrame = false;

  constructor(video: HTMLVideoElement) {
    super();
    this.#video = video;
    // Weakly, so that the stores which `reload()` replaces can go.
    const store = new WeakRef(this);
    for (const type of EVENTS) video.addEventListener(type, VideoStore.#listenerFor(store));
  }

  static #listenerFor(reference: WeakRef<VideoStore>): () => void {
    return () => {
      const store = reference.deref();
      if (store) store.#frameChanged();
    };
  }

  override get source(): CanvasImageSource | null {
    if (!this.#isCopied && this.width > 0 && this.#video.readyState >= HAVE_CURRENT_DATA) this.#copyFrame();
    return super.source;
  }

  override watch(watcher: BitmapWatcher): void {
    // Frames that went by unwatched were not counted.
    if (!this.isWatched) this.#frameChanged();
    super.watch(watcher);
    this.#awaitFrame();
  }

  /** Resolves once there is a frame to show. Takes its size at once if there is one already. */
  async firstFrame(): Promise<void> {
    const video = this.#video;
    if (video.readyState < HAVE_CURRENT_DATA && !video.error) {
      const listening = new AbortController();
      await new Promise((settle) => {
        // A `source` element's error does not bubble, and is the last word only if no other follows it.
        const onError = ({ target }: Event) =>
          (target === video || target === [...video.querySelectorAll('source')].at(-1)) && settle(null);
        video.addEventListener('error', onError, { signal: listening.signal, capture: true });
        for (const type of ['loadeddata', 'seeked'])
          video.addEventListener(type, settle, { signal: listening.signal });
      });
      listening.abort();
    }
    if (video.readyState < HAVE_CURRENT_DATA)
      throw new Error('it is missing, or is not a video that this browser plays');
    checkImageSize(video.videoWidth, video.videoHeight);
    if (taints(video)) throw new Error(FOREIGN);
    this.#frameChanged();
  }

  #frameChanged(): void {
    const { videoWidth, videoHeight } = this.#video;
    this.#isCopied = false;
    if (videoWidth !== this.naturalWidth || videoHeight !== this.naturalHeight)
      this.fit(videoWidth, videoHeight);
    else this.changed(this.whole);
    this.#awaitFrame();
  }

  /** Without `requestVideoFrameCallback`, every animation frame of a playing video counts as a new one. */
  #awaitFrame(): void {
    if (!this.isWatched || this.#awaitsFrame) return;
    const video = this.#video;
    const onFrame = () => {
      this.#awaitsFrame = false;
      this.#frameChanged();
    };
    if (video.requestVideoFrameCallback) video.requestVideoFrameCallback(onFrame);
    else if (!video.paused && !video.ended) requestAnimationFrame(onFrame);
    else return;
    this.#awaitsFrame = true;
  }

  #copyFrame(): void {
    this.#isCopied = true;
    const { context } = this;
    context.clearRect(0, 0, this.width, this.height);
    context.drawImage(this.#video, 0, 0, this.width, this.height);
    // The element may have gone on to a file from another origin.
    if (isTainted(context)) this.discard();
  }
}
