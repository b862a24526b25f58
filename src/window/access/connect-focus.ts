import { Part } from '../../loading/part.js';
import type { Stage } from '../../scene/stage.js';
import type { Page } from '../page/page.js';
import type { Focus } from './focus.js';
import { mayBeExposed } from './tree.js';

/** The accessibility mirror. It is fetched when a shape first has a role or can take the focus. */
export const mirrorPart = new Part(() => import('./dom-focus.js'));

/** Gives the focus its side in a page. `name` gives what screen readers call the window. */
export function connectFocus(focus: Focus, page: Page, stage: Stage, name: () => string): void {
  page.sink.role = 'application';
  const connect = () => {
    if (!mirrorPart.module || !stage.watchers.delete(watch)) return;
    focus.dom = new mirrorPart.module.DomFocus(focus, page, stage, name);
  };
  const watch = () => {
    if (page.sink.ariaLabel !== name()) page.sink.ariaLabel = name();
    if (mirrorPart.module) connect();
    else if (mayBeExposed(stage.window)) mirrorPart.request(connect);
  };
  // Until the mirror is here, the window's own tab stop stands for every shape.
  focus.dom = {
    follow: (steal) => steal && page.textSink.focus(),
    dispose: () => stage.watchers.delete(watch),
  };
  stage.watchers.add(watch);
  watch();
}
