// Names the site's pages as a reader knows them: a page of the manual by its heading, an entry by its import.
import { Converter, JSX, ReflectionKind } from 'typedoc';

/** Keeps the examples' pictures, which are made at twice their size, within the page. */
const STYLE = 'img { max-width: 100% } img[src$=".png"]:not([width]) { zoom: 0.5; border-radius: 12px }';

export function load(app) {
  app.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => {
    for (const page of project.documents ?? []) {
      page.name = /^# (.*)/.exec(page.content[0].text)?.[1].replaceAll('`', '') ?? page.name;
    }
  });
  app.renderer.hooks.on('head.end', () =>
    JSX.createElement('style', null, JSX.createElement(JSX.Raw, { html: STYLE })),
  );
  app.renderer.on('beginRender', ({ project }) => {
    for (const entry of project.getChildrenByKind(ReflectionKind.Module)) {
      entry.name = entry.name === 'index' ? 'nixie-ui' : `nixie-ui/${entry.name}`;
    }
  });
  // The gallery is a folder of the site, so its link depends on the depth of the page.
  app.renderer.hooks.on('sidebar.begin', (context) => {
    const link = JSX.createElement('a', { href: context.relativeURL('gallery/index.html') }, 'Gallery');
    return JSX.createElement('nav', { class: 'tsd-navigation' }, link);
  });
}
