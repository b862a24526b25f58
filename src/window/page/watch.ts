import type { Listen } from '../../input/dom-events.js';
import type { RecordSink } from '../../input/records.js';

/** Reports focus, visibility and the state of the tab, now and at every change. */
export function watchStatus(
  element: HTMLElement,
  signal: AbortSignal,
  listen: Listen,
  sink: RecordSink,
): void {
  const document = element.ownerDocument;
  const view = document.defaultView ?? window;
  let inView = true;
  const report = (paused = document.hidden) => {
    sink({ type: paused ? 'pause' : 'resume' });
    sink({ type: inView && !paused ? 'show' : 'hide' });
  };
  report();
  listen(document, 'visibilitychange', () => report());
  listen(view, 'pagehide', () => report(true));
  listen(view, 'pageshow', () => report());

  const observer = new view.IntersectionObserver((entries) => {
    if (inView === entries[entries.length - 1].isIntersecting) return;
    inView = !inView;
    report();
  });
  observer.observe(element);
  signal.addEventListener('abort', () => observer.disconnect());

  listen(element, 'focusin', () => sink({ type: 'focus' }));
  listen(element, 'focusout', ({ relatedTarget }) => {
    if (!element.contains(relatedTarget as Node | null)) sink({ type: 'blur' });
  });
  listen(view, 'blur', ({ target }) => target === view && sink({ type: 'blur' }));
}

/** Calls `refit` whenever the room for `slot`, or the screen's pixel ratio, may have changed. */
export function watchSize(slot: HTMLElement, signal: AbortSignal, listen: Listen, refit: () => void): void {
  const view = slot.ownerDocument.defaultView ?? window;
  const watched = () => [slot, slot.parentElement ?? (slot.parentNode as ShadowRoot | null)?.host ?? slot];
  const sizes = () => watched().map((one) => `${one.clientWidth} ${one.clientHeight}`) + '';
  let frame = 0;
  let parent: Element;

  const observe = () => {
    observer.disconnect();
    parent = watched()[1];
    for (const element of watched()) observer.observe(element);
  };
  const observer = new view.ResizeObserver(() => {
    const before = sizes();
    refit();
    if (signal.aborted || (sizes() === before && watched()[1] === parent)) return;
    // Resizing what is observed from inside the callback would raise a "ResizeObserver loop" error.
    observer.disconnect();
    frame = view.requestAnimationFrame(observe);
  });
  observe();
  signal.addEventListener('abort', () => {
    observer.disconnect();
    view.cancelAnimationFrame(frame);
  });
  listen(view, 'resize', refit);

  // A query matches one ratio only, so each change needs a new one.
  const watchRatio = () =>
    view.matchMedia(`(resolution: ${view.devicePixelRatio}dppx)`).addEventListener(
      'change',
      () => {
        watchRatio();
        refit();
      },
      { once: true, signal },
    );
  watchRatio();
}
