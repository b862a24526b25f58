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

export const FILL = { position: 'absolute', left: '0', top: '0', width: '100%', height: '100%' };

/** Safari knows only the prefixed name. */
export const UNSELECTABLE = { 'user-select': 'none', '-webkit-user-select': 'none' };

/** An unseen box over the canvas. Said of each element, since a page's style sheet outranks what is inherited. */
export const OVERLAY = {
  ...FILL,
  ...UNSELECTABLE,
  background: 'none',
  cursor: 'inherit',
  'pointer-events': 'none',
  'transform-origin': '0 0',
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
