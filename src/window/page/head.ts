/** The windows that have set a page's title, the latest last, after the title that the page had. */
const titles = new WeakMap<Document, Map<object, string>>();

/** A window's title and icon in the page's head. Taking them away brings back what was there. */
export class Head {
  #link?: HTMLLinkElement;
  readonly #document: Document;

  constructor(document: Document) {
    this.#document = document;
  }

  setTitle(title: string): void {
    const document = this.#document;
    const stack = titles.get(document) ?? new Map<object, string>();
    titles.set(document, stack);
    const latest = () => [...stack.values()].at(-1)?.trim().replace(/\s+/g, ' ');
    if (!title && !stack.has(this)) return;
    // The page has set a title of its own since: that is the one to come back to.
    if (latest() !== document.title) {
      stack.delete(document);
      stack.set(document, document.title);
    }
    stack.delete(this);
    if (title) stack.set(this, title);
    document.title = latest() ?? '';
  }

  setIcon(url: string): void {
    this.#link?.remove();
    if (!url) return;
    this.#link = Object.assign(this.#document.createElement('link'), { rel: 'icon', href: url });
    this.#document.head.append(this.#link);
  }
}
