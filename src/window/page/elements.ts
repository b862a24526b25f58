/** Sets styles through the CSSOM, which a content security policy allows. */
export function setStyle(element: HTMLElement, style: Record<string, string>): void {
  for (const [name, value] of Object.entries(style)) element.style.setProperty(name, value);
}

/** Undoes what a page's style sheet may say about every `div`, `canvas` or `textarea`. */
export const BARE = {
  display: 'block',
  margin: '0',
  padding: '0',
  border: '0',
  outline: '0',
  'min-width': '0',
  'min-height': '0',
  'max-width': 'none',
  'max-height': 'none',
};

export function create<Tag extends keyof HTMLElementTagNameMap>(
  document: Document,
  tag: Tag,
  style: Record<string, string>,
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  setStyle(element, { ...BARE, ...style });
  return element;
}

export const px = (length: number): string => `${length}px`;
