import { canvasFactory } from '../paint/canvas-factory.js';
import { WeakList } from '../paint/weak-list.js';
import { familyKey } from './families.js';
import { forgetFonts } from './font.js';
import { openWindows } from './open-windows.js';

/** Text that was laid out with fonts which may yet change. */
export interface FontUser {
  /** Whether it names one of these families, which are in lower case. */
  usesFamily(names: ReadonlySet<string>): boolean;
  /** Drops the layout. */
  fontChanged(): void;
}

const users = /* @__PURE__ */ new WeakList<FontUser>();
let listening = false;
let pageFonts: PageFonts | undefined;

/** Calls `user`, once, when a face of one of its families comes or goes, or when measuring becomes possible. */
export function watchFonts(user: FontUser): void {
  users.add(user);
  if (listening) return;
  listening = true;
  canvasFactory.listeners.add(() => invalidate(() => true));
  if (globalThis.document?.fonts) pageFonts = new PageFonts(document);
}

/** To be called before reading a layout. With no window open, a face may have come or gone unannounced. */
export function refreshFonts(): void {
  pageFonts?.refresh();
}

function invalidate(isAffected: (user: FontUser) => boolean): void {
  forgetFonts();
  const affected: FontUser[] = [];
  users.keep((user) => {
    if (!isAffected(user)) return true;
    affected.push(user);
    return false;
  });
  for (const user of affected) user.fontChanged();
}

/** Follows `document.fonts`. */
class PageFonts {
  readonly #fonts: FontFaceSet;
  #seen = new Map<FontFace, FontFaceLoadStatus>();
  #size = 0;
  #unwrap: (() => void) | null = null;

  constructor(page: Document) {
    this.#fonts = page.fonts;
    this.#survey();
    this.#wrapWhileOpen();
    openWindows.onChange = () => {
      this.#wrapWhileOpen();
      this.#compare();
    };
    page.fonts.addEventListener('loadingdone', this.#compare);
    // The file of a late @font-face rule is not fetched until some text is measured with it.
    page.addEventListener(
      'load',
      ({ target }) => target instanceof Element && target.matches('link, style') && this.#compare(),
      true,
    );
  }

  refresh(): void {
    if (!this.#unwrap && this.#fonts.size !== this.#size) this.#compare();
  }

  readonly #compare = (): void => {
    const names = new Set(this.#survey().map((face) => familyKey(face.family)));
    if (names.size > 0) invalidate((user) => user.usesFamily(names));
  };

  /** Returns the faces that have come, gone or loaded since the last survey. */
  #survey(): FontFace[] {
    const before = this.#seen;
    const seen = (this.#seen = new Map());
    this.#size = this.#fonts.size;
    this.#fonts.forEach((face) => {
      seen.set(face, face.status);
      // 'loadingdone' waits for the slowest of all the page's fonts.
      if (!before.has(face) && face.status !== 'loaded') face.loaded.then(this.#compare, this.#compare);
    });
    return [...before.keys(), ...seen.keys()].filter((face) => before.get(face) !== seen.get(face));
  }

  /** No browser fires an event when a face that has already loaded joins the set, or when one leaves it. */
  #wrapWhileOpen(): void {
    if (openWindows.count > 0) {
      this.#unwrap ??= wrapMethods(this.#fonts, ['add', 'delete', 'clear'], () =>
        queueMicrotask(this.#compare),
      );
    } else {
      this.#unwrap?.();
      this.#unwrap = null;
    }
  }
}

/** Has some methods of an object call `onCall` too. Returns what undoes that, wherever nobody has wrapped them since. */
function wrapMethods(target: object, names: readonly string[], onCall: () => void): () => void {
  const undoes = names.map((name) => {
    const before = Object.getOwnPropertyDescriptor(target, name);
    const original = Reflect.get(target, name);
    const wrapper = (...args: unknown[]) => {
      onCall();
      return original.apply(target, args);
    };
    Object.defineProperty(target, name, { value: wrapper, configurable: true, writable: true });
    return () => {
      if (Reflect.get(target, name) !== wrapper) return;
      if (before) Object.defineProperty(target, name, before);
      else Reflect.deleteProperty(target, name);
    };
  });
  return () => undoes.forEach((undo) => undo());
}
