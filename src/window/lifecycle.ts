import { partsArriving } from '../loading/part.js';
import { settleLayout } from '../scene/layout.js';
import { Stage } from '../scene/stage.js';
import { countWindow } from '../text/open-windows.js';
import { awaitsExtras } from '../shapes/deferred.js';
import type { ShapeGroup } from '../shapes/group.js';
import { guarded } from '../properties/guarded.js';
import { emit } from '../shapes/listeners.js';
import { browserClock, type WindowClock } from './clock.js';
import type { Display, Host } from './display.js';
import type { Page } from './page/page.js';
import type { Poller } from './poller.js';
import type { InputRouter } from './router.js';
import type { WindowSignals } from './signals.js';

/** The parts of a window that opening, drawing and closing have to keep in step. */
interface Parts {
  readonly root: ShapeGroup;
  readonly autofocus: boolean;
  readonly signals: WindowSignals;
  readonly clock: WindowClock;
  readonly display: Display;
  readonly input: InputRouter;
  readonly poller: Poller;
  readonly plugins: { start(): void; stop(): void };
  showCursor(): void;
}

/** Opens a window, draws its frames and closes it, each as a list of steps in order. */
export class Lifecycle {
  readonly stage: Stage;
  /** Null while the window is closed. */
  opening: Promise<void> | null = null;
  readonly #parts: Parts;
  /** True from the first frame until the window closes. */
  #ready = false;
  #drawing = false;
  /** True when a frame is needed although the scene has not changed. */
  #stale = false;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.stage = new Stage(parts.root._node, () => parts.clock.wantDraw(this.#ready));
  }

  open(host?: Host): Promise<void> {
    if (this.opening) return this.opening;
    let begin!: (steps: Promise<void>) => void;
    // Set first, for the plugins and listeners that the steps run.
    const opening = (this.opening = new Promise((resolve) => (begin = resolve)));
    countWindow(1);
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
    const { root, signals, clock, display, input, poller, plugins } = this.#parts;
    this.opening = null;
    countWindow(-1);
    this.#ready = false;
    input.stop();
    clock.stop();
    plugins.stop();
    signals.closing.fire();
    display.close();
    poller.interrupt();
    input.send('close', [root], {}, true);
  }

  /** Settles the size, and tells the program if it changed. */
  refit(): void {
    const { root, display, input } = this.#parts;
    if (!display.fit()) return;
    const { size, pixelRatio } = display;
    root._resize(size.x, size.y);
    this.#invalidate();
    if (this.#ready) input.fire('resize', [root], { width: size.x, height: size.y, pixelRatio });
  }

  /** One frame: layout, paint, then hover, which follows the scene under a resting pointer. */
  draw(): void {
    const { root, signals, clock, display, input, showCursor } = this.#parts;
    if (display.missedRatio) this.refit();
    if (!this.#ready || this.#drawing) return;
    if (!this.stage.dirty && !this.#stale) return clock.wantDraw(false);
    this.#drawing = true;
    try {
      emit(root, 'beforedraw');
      const dragged = guarded(() => input.followScene());
      guarded(() => settleLayout(root._node));
      // A picture without its clips or filters would be wrong, so the frame is tried again.
      if (!this.#ready || awaitsExtras()) return;
      this.#stale = false;
      clock.wantDraw(false);
      display.draw(this.stage);
      // A `drag` listener may have moved the scene again, as one that scrolls at the edge does.
      if (dragged || display.renderer?.pending) this.#invalidate();
      signals.drawn.fire();
      emit(root, 'draw');
      input.refreshHover();
      showCursor();
    } finally {
      this.#drawing = false;
    }
  }

  #invalidate(): void {
    this.#stale = true;
    this.#parts.clock.wantDraw(this.#ready);
  }

  /** `isCurrent` turns false if a listener or a plugin closes the window on the way. */
  async #open(host: Host | undefined, isCurrent: () => boolean): Promise<void> {
    const { signals, clock, display, input, plugins } = this.#parts;
    clock.start(host ? host.clock : browserClock(display.createPage().view));
    this.refit();
    input.active = true;
    if (display.page) this.#connect(display.page);
    else for (const type of ['show', 'focus'] as const) input.inject({ type });
    // The initial status is not a change, so the first `await` sleeps.
    input.queue.keepOnly((event) => !event.isTrusted);
    if (isCurrent()) signals.opening.fire();
    if (isCurrent()) plugins.start();
    if (isCurrent()) await display.open(this.stage, host, () => this.#invalidate());
    const arriving = partsArriving();
    if (arriving) await arriving;
    if (!isCurrent()) return;
    this.#ready = true;
    this.#stale = true;
    this.draw();
  }

  #connect(page: Page): void {
    const { root, autofocus, input, showCursor } = this.#parts;
    page.connect(
      {
        inject: (record) => {
          const consumed = input.inject(record);
          showCursor();
          return consumed;
        },
        // Drawn at once: the browser is about to paint, and would show the old picture stretched.
        refit: () => {
          this.refit();
          this.draw();
        },
        onFullscreen: (fullscreen) => input.fire('fullscreen', [root], { fullscreen }),
      },
      autofocus,
    );
  }
}
