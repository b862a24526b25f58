import { assignedValue, type Window } from 'nixie-ui';
import { byId } from './shell/dom.js';
import { painters, route } from './shell/route.js';

/** The options that put a window on the gallery's stage, with the painter that the visitor chose. */
export const stage = { parent: byId('stage'), renderer: route.painter };

/** For a page that is laid out for one width: scales the stage down wherever that has less room, as on a phone. */
export function scaleStageTo(width: number): void {
  const scale = () => {
    const zoom = Math.min(1, byId('summary').clientWidth / width);
    stage.parent.style.zoom = String(zoom);
    stage.parent.classList.toggle('scaled', zoom < 1);
  };
  addEventListener('resize', scale);
  scale();
}

/** Opens a page's window, and offers it to the console and to tests as the global `win`. */
export async function show(win: Window): Promise<void> {
  if (assignedValue(win, 'width') !== null) scaleStageTo(win.width);
  await win.open();
  Object.assign(globalThis, { win });
  stage.parent.dataset.painter = win.renderer;
  if (route.painter === 'auto') byId('painters').firstElementChild?.append(`: ${painters[win.renderer]}`);
}
