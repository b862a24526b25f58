import type { Window } from 'nixie-ui';
import { byId } from './shell/dom.js';
import { painters, route } from './shell/route.js';

/** The options that put a window on the gallery's stage, with the painter that the visitor chose. */
export const stage = { parent: byId('stage'), renderer: route.painter };

/** Opens a page's window, and offers it to the console and to tests as the global `win`. */
export async function show(win: Window): Promise<void> {
  await win.open();
  Object.assign(globalThis, { win });
  stage.parent.dataset.painter = win.renderer;
  if (route.painter === 'auto') byId('painters').firstElementChild?.append(`: ${painters[win.renderer]}`);
}
