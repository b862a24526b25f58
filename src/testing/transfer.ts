import type { Window } from '../index.js';

/** What is pasted or dropped: plain text, or text by format and files. */
export type TransferContent = string | { data?: Record<string, string>; files?: readonly File[] };

interface Content {
  data: Record<string, string>;
  files: readonly File[];
}

export function toContent(content: TransferContent): Content {
  if (typeof content === 'string') return { data: { 'text/plain': content }, files: [] };
  const { data = {}, files = [], ...others } = content;
  if (Object.getPrototypeOf(content) !== Object.prototype || Object.keys(others).length > 0) {
    throw new TypeError('The content must be a string, or an object with data and files.');
  }
  return { data, files };
}

/** What a browser tells of a drag before its drop: the formats alone. */
export function withheld({ data, files }: Content): Content {
  const types = [...Object.keys(data), ...(files.length > 0 ? ['Files'] : [])];
  return { data: Object.fromEntries(types.map((type) => [type, ''])), files: [] };
}

/** The system's clipboard, with all its formats. Its plain text is that of `win.clipboard`. */
export class VirtualClipboard {
  private copied: Record<string, string> = {};

  constructor(private readonly win: Window) {}

  /** Returns the formats that the program gave. If it gave none, the clipboard stays as it was. */
  async copy(type: 'copy' | 'cut'): Promise<Record<string, string>> {
    const data: Record<string, string> = {};
    this.win.inject({ type, data });
    if (Object.keys(data).length > 0) {
      this.copied = { ...data };
      await this.win.clipboard.write(data['text/plain'] ?? '');
    }
    return data;
  }

  /** As in a browser, the text is then typed, unless the program consumed the paste or the key behind it. */
  async paste(given?: TransferContent, keyConsumed = false): Promise<void> {
    const content = given === undefined ? await this.read() : toContent(given);
    const consumed = this.win.inject({ type: 'paste', ...content });
    const text = content.data['text/plain']?.replace(/\r\n?/g, '\n');
    if (text && !consumed && !keyConsumed) this.win.inject({ type: 'text', text });
  }

  private async read(): Promise<Content> {
    const text = await this.win.clipboard.read();
    // Any other text was written later, and has replaced all the formats.
    return toContent(text === (this.copied['text/plain'] ?? '') ? { data: { ...this.copied } } : text);
  }
}
