import { canvasFactory } from '../paint/canvas-factory.js';
import { WeakList } from '../paint/weak-list.js';
import { familyKey, type Families } from './families.js';
import { forgetFonts } from './font.js';

/** Text that was laid out with fonts which may yet change. */
export interface FontUser {
  readonly families: Families;
  /** Drops the layout. */
  fontChanged(): void;
}

const users = /* @__PURE__ */ new WeakList<FontUser>();
let listening = false;

/** Tells `user`, once, when a face of one of its families comes or goes, or when measuring becomes possible. */
export function watchFonts(user: FontUser): void {
  users.add(user);
  if (listening) return;
  listening = true;
  canvasFactory.listeners.add(() => tell(() => true));
  if (globalThis.document?.fonts) listen(document);
}

function tell(isAffected: (user: FontUser) => boolean): void {
  forgetFonts();
  const affected: FontUser[] = [];
  users.keep((user) => !(isAffected(user) && affected.push(user)));
  for (const user of affected) user.fontChanged();
}

function listen(page: Document): void {
  const { fonts } = page;
  let seen = new Map<FontFace, FontFaceLoadStatus>();

  const survey = (): FontFace[] => {
    const before = seen;
    seen = new Map();
    fonts.forEach((face) => {
      seen.set(face, face.status);
      // 'loadingdone' waits for the slowest of all the page's fonts.
      if (!before.has(face) && face.status !== 'loaded') face.loaded.then(compare, compare);
    });
    return [...before.keys(), ...seen.keys()].filter((face) => before.get(face) !== seen.get(face));
  };
  const compare = () => {
    const names = new Set(survey().map((face) => familyKey(face.family)));
    if (names.size > 0) tell(({ families }) => families.names.some((name) => names.has(name)));
  };

  survey();
  fonts.addEventListener('loadingdone', compare);
  // No browser fires an event when a face that has already loaded joins the set, or when one leaves it.
  const set = fonts as unknown as Record<string, (face?: FontFace) => unknown>;
  for (const method of ['add', 'delete', 'clear']) {
    const original = set[method];
    set[method] = (face) => {
      queueMicrotask(compare);
      return original.call(fonts, face);
    };
  }
  // Nor for a late @font-face rule, whose file is not fetched until some text is measured with it.
  page.addEventListener(
    'load',
    ({ target }) => target instanceof Element && target.matches('link, style') && compare(),
    true,
  );
}
