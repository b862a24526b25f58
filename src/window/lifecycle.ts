import { settleLayout } from '../scene/layout.js';
import { dispatch, emit, guarded } from '../shapes/listeners.js';
import { Stage } from '../scene/stage.js';
import { browserClock } from './clock.js';
import { createPageCanvas, Display } from './display.js';
import type { Host, WindowOptions } from './options.js';
import { Page } from './page/page.js';
import { Plugins } from './plugins.js';
import type { Window } from './window.js';

/** Opens a window, draws its frames and closes it, each as a list of steps in order. */
export class Lifecycle {
  readonly stage: Stage;
  readonly display = new Display();
  readonly plugins = new Plugins();
  /** Null while the window is closed. */
  opening: Promise<void> | null = null;
  readonly #win: Window;
  readonly #place: Pick<WindowOptions, 'parent' | 'autofocus'>;
  /** True from the first frame until the window closes. */
  #ready = false;
  #drawing = false;
  #stale = false;
  #canvasUsed = false;

  constructor(win: Window, place: Pick<WindowOptions, 'parent' | 'autofocus'>) {
    this.#win = win;
    this.#place = place;
    this.stage = new Stage(win._node, () => win._clock.wantDraw(this.#ready));
  }

  get canvas(): HTMLCanvasElement {
    return (this.display.canvas ??= createPageCanvas(this.#place.parent));
  }

  open(host?: Host): Promise<void> {
    if (this.opening) return this.opening;
    let begin!: (steps: Promise<void>) => void;
    // Set first, for the plugins and listeners that the steps run.
    const opening = (this.opening = new Promise((resolve) => (begin = resolve)));
    begin(
      this.#open(host, () => this.opening === opening).catch((error) => {
        if (this.opening !== opening) return;
        this.close();
        throw error;
      }),
    );
    return opening;
  }

  close(): void {
    if (!this.opening) return;
    const win = this.#win;
    const { _input: input } = win;
    this.opening = null;
    this.#ready = false;
    input.stop();
    win._clock.stop();
    this.plugins.stop();
    this.display.close();
    win._polled.interrupt();
    dispatch(input.announce('close'));
  }

  /** Settles the size, and tells the program if it changed. */
  refit(): void {
    const { display } = this;
    if (!display.fit()) return;
    const { size, pixelRatio } = display;
    this.#win._setSize(size);
    this.#invalidate();
    if (this.#ready)
      this.#win._input.fire('resize', [this.#win], { width: size.x, height: size.y, pixelRatio });
  }

  /** One frame: layout, paint, then hover, which follows the scene under a resting pointer. */
  draw(): void {
    const win = this.#win;
    if (this.display.missedRatio) this.refit();
    if (!this.#ready || this.#drawing) return;
    if (!this.stage.dirty && !this.#stale) return win._clock.wantDraw(false);
    this.#drawing = true;
    try {
      emit(win, 'beforedraw');
      guarded(() => settleLayout(win._node));
      if (!this.#ready) return;
      this.#stale = false;
      win._clock.wantDraw(false);
      this.display.draw(this.stage);
      if (this.display.renderer?.pending) this.#invalidate();
      emit(win, 'draw');
      win._input.refreshHover();
      win._showCursor();
    } finally {
      this.#drawing = false;
    }
  }

  #invalidate(): void {
    this.#stale = true;
    this.#win._clock.wantDraw(this.#ready);
  }

  async #open(host: Host | undefined, isCurrent: () => boolean): Promise<void> {
    const win = this.#win;
    const { display } = this;
    const { _input: input } = win;
    const page = host ? null : (display.page = this.#createPage());
    win._clock.start(host?.clock ?? browserClock((page as Page).view));
    this.refit();
    input.active = true;
    if (page) this.#connect(page);
    else for (const type of ['show', 'focus'] as const) input.inject({ type });
    // How the window finds itself at first is no news: the first `await` sleeps.
    input.queue.keepOnly((event) => win._polled.sent.has(event));
    if (isCurrent()) this.plugins.start(win);
    if (isCurrent()) await display.open(this.stage, host, () => this.#invalidate());
    if (!isCurrent()) return;
    this.#ready = this.#stale = true;
    this.draw();
  }

  #createPage(): Page {
    // A canvas keeps its first kind of context, so an earlier opening's will not do.
    if (this.#canvasUsed) this.display.canvas = null;
    const { canvas } = this;
    this.#canvasUsed = true;
    return new Page(this.#place.parent ?? document.body, canvas);
  }

  #connect(page: Page): void {
    const win = this.#win;
    page.head.setTitle(win.title);
    page.head.setIcon(win.icon);
    page.connect(
      {
        inject: (record) => {
          const consumed = win._input.inject(record);
          win._showCursor();
          return consumed;
        },
        // Drawn at once: the browser is about to paint, and would show the old picture stretched.
        refit: () => {
          this.refit();
          this.draw();
        },
        onFullscreen: (fullscreen) => win._input.fire('fullscreen', [win], { fullscreen }),
      },
      this.#place.autofocus ?? true,
    );
  }
}
