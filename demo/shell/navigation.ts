import { sections } from '../catalog.js';
import { byId, element } from './dom.js';
import { addressWith, painters, route, type Painter } from './route.js';

function link(text: string, href: string, current: boolean): HTMLAnchorElement {
  return element('a', { href, ariaCurrent: current ? 'page' : null }, text);
}

/** Fills the list of pages and the painter switch. Both are plain links: every page starts afresh. */
export function buildNavigation(): void {
  for (const [name, pages] of Object.entries(sections)) {
    const items = pages.map(({ id, title }) =>
      element('li', {}, link(title, addressWith({ page: id }), id === route.page)),
    );
    if (items.length === 0) continue;
    byId('pages').append(
      element('p', { ariaHidden: 'true' }, name),
      element('ul', { ariaLabel: name }, ...items),
    );
  }
  // Not `scrollIntoView`, which would also move the place from which Tab starts.
  const current = byId('pages').querySelector<HTMLElement>('[aria-current]');
  current?.closest('.sidebar')?.scrollTo({ left: current.offsetLeft - innerWidth / 3 });
  for (const painter of Object.keys(painters) as Painter[]) {
    byId('painters').append(link(painters[painter], addressWith({ painter }), painter === route.painter));
  }
}
