import { text } from '../properties/checks.js';

/** The system's clipboard, for text. */
export interface Clipboard {
  /** The browser may ask the user first. */
  read(): Promise<string>;
  /** Browsers allow it only just after a click or key. */
  write(text: string): Promise<void>;
}

/** Without a page, as in tests, the text is kept in memory. */
export function createClipboard(view: () => typeof window | undefined): Clipboard {
  let kept = '';
  const system = () => {
    const navigator = view()?.navigator;
    if (navigator && !navigator.clipboard) throw new Error('The clipboard needs HTTPS or localhost.');
    return navigator?.clipboard;
  };
  return {
    read: async () => system()?.readText() ?? kept,
    write: async (value) => {
      text('text', value);
      await (system()?.writeText(value) ?? (kept = value));
    },
  };
}
