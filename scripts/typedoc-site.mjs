// Names the site's pages as a reader knows them: a page of the manual by its heading, an entry by its import.
import { Converter, JSX, ReflectionKind } from 'typedoc';
import { contents } from './contents.js';

const STYLE = `
  /* The examples' pictures are made at twice their size. */
  img { max-width: 100% }
  img[src$=".png"]:not([width]) { zoom: 0.5; border-radius: 12px }
  /* Room for a line of code. */
  pre { white-space: pre; overflow-x: auto; font-size: 0.8rem }
  pre code { font-size: inherit }
  th:not([style]) { text-align: left }
  @media (min-width: 1200px) {
    .container-main { grid-template-columns: 16rem minmax(0, 1fr) 12rem }
  }`;

export function load(app) {
  app.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => {
    // The pages are still in the order of `projectDocuments`.
    const topics = contents.flatMap(({ topic, pages }) => pages.map(() => topic));
    for (const [i, page] of (project.documents ?? []).entries()) {
      page.frontmatter.category = topics[i];
      page.name = /^# (.*)/.exec(page.content[0].text)?.[1].replaceAll('`', '') ?? page.name;
    }
  });
  app.renderer.hooks.on('head.end', () =>
    JSX.createElement('style', null, JSX.createElement(JSX.Raw, { html: STYLE })),
  );
  app.renderer.on('beginRender', ({ project }) => {
    for (const entry of project.getChildrenByKind(ReflectionKind.Module)) {
      if (entry.name.startsWith('nixie-ui')) continue;
      entry.name = entry.name === 'index' ? 'nixie-ui' : `nixie-ui/${entry.name}`;
    }
  });
  // The gallery is a folder of the site, so its link depends on the depth of the page.
  app.renderer.hooks.on('sidebar.begin', (context) => {
    const link = JSX.createElement('a', { href: context.relativeURL('gallery/index.html') }, 'Gallery');
    return JSX.createElement('nav', { class: 'tsd-navigation' }, link);
  });
}
