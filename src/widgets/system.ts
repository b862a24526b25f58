import { darkTheme, isColorToken, lightTheme, TOKENS, type Theme } from './theme.js';

/** What the user has asked of the system. It is replaced when anything in it changes. */
export interface Preferences {
  readonly theme: Theme;
  /** Whether `theme` has the colours that the system forces, as Windows does for high contrast. */
  readonly forcedColors: boolean;
  readonly reducedMotion: boolean;
}

const QUERIES = [
  '(prefers-color-scheme: dark)',
  '(forced-colors: active)',
  '(prefers-reduced-motion: reduce)',
];

/** Only pairs that the system promises to contrast are used. It has no colour for danger. */
const SYSTEM_COLORS = {
  background: 'Canvas',
  surface: 'Canvas',
  text: 'CanvasText',
  muted: 'CanvasText',
  border: 'CanvasText',
  divider: 'GrayText',
  accent: 'Highlight',
  onAccent: 'HighlightText',
  danger: 'Highlight',
};

const listeners = new Set<() => void>();
/** Kept, as a browser may collect a list that only has listeners. */
let watched: MediaQueryList[] | undefined;
let current: Preferences | undefined;

export function preferences(): Preferences {
  if (current) return current;
  watched ??= typeof matchMedia === 'function' ? QUERIES.map(watchQuery) : [];
  const [dark, forcedColors = false, reducedMotion = false] = watched.map(
    ({ media }) => matchMedia(media).matches,
  );
  current = {
    theme: forcedColors ? readForcedTheme() : dark ? darkTheme : lightTheme,
    forcedColors,
    reducedMotion,
  };
  return current;
}

/** Returns the function that stops listening. */
export function onPreferences(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

function watchQuery(media: string): MediaQueryList {
  // Reading `matches` can swallow a pending event in Chromium, so this list is only listened to.
  const list = matchMedia(media);
  list.addEventListener?.('change', () => {
    current = undefined;
    for (const listener of [...listeners]) listener();
  });
  return list;
}

function readForcedTheme(): Theme {
  const probe = document.documentElement.appendChild(document.createElement('div'));
  probe.style.cssText = 'all: initial; display: none; forced-color-adjust: none';
  const colors = Object.entries(SYSTEM_COLORS).map(([token, name]) => {
    probe.style.color = name;
    // A highlight may be translucent, and would then let an outline show through its fill.
    return [token, getComputedStyle(probe).color.replace(/^rgba(\(.*),[^,]*\)$/, 'rgb$1)')];
  });
  probe.remove();
  return Object.freeze({ ...lightTheme, ...Object.fromEntries(colors) });
}

/** Spreading `systemTheme` copies this key too, with the theme that the other tokens were copied from. */
const COPIED_FROM = Symbol('system theme');

function createSystemTheme(): Theme {
  const theme = {} as Theme;
  for (const token of TOKENS) {
    Object.defineProperty(theme, token, { enumerable: true, get: () => preferences().theme[token] });
  }
  Object.defineProperty(theme, COPIED_FROM, { enumerable: true, get: () => preferences().theme });
  return Object.freeze(theme);
}

/**
 * The light theme, the dark one or the system's forced colours, as the user prefers, and it changes when they do.
 * So does `{ ...systemTheme, radius: 2 }`, in the tokens that it leaves alone.
 */
export const systemTheme: Theme = /* @__PURE__ */ createSystemTheme();

const derivedThemes = new WeakMap<Theme, { base: Theme; resolved: Theme }>();

/** The tokens to draw with, given the theme that was assigned, if any. */
export function resolveTheme(assigned: (Theme & { [COPIED_FROM]?: Theme }) | undefined): Theme {
  const original = assigned?.[COPIED_FROM];
  if (assigned && !original) return assigned;
  const { theme: base, forcedColors } = preferences();
  if (!assigned || !original) return forcedColors ? base : lightTheme;
  if (assigned === systemTheme) return base;

  const known = derivedThemes.get(assigned);
  if (known?.base === base) return known.resolved;
  const own = TOKENS.filter(
    (token) => assigned[token] !== original[token] && !(forcedColors && isColorToken(token)),
  );
  const resolved = Object.freeze({
    ...base,
    ...Object.fromEntries(own.map((token) => [token, assigned[token]])),
  });
  derivedThemes.set(assigned, { base, resolved });
  return resolved;
}

/** The language of the page around an element, or else the user's. */
export function pageLocale(element: Element | null | undefined): string | undefined {
  const lang = (element?.closest('[lang]') ?? element?.ownerDocument.documentElement)?.getAttribute('lang');
  return lang && isLocale(lang) ? lang : undefined;
}

export function isLocale(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length > 0;
  } catch {
    return false;
  }
}
