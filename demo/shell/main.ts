import { pages } from '../catalog.js';
import { fontFamily } from '../palette.js';
import { byId } from './dom.js';
import { buildNavigation } from './navigation.js';
import { route } from './route.js';
import { showSource } from './source-view.js';

const programs = import.meta.glob('../pages/*.ts');

async function start(): Promise<void> {
  buildNavigation();
  const page = pages.find(({ id }) => id === route.page);
  if (!page) throw new Error(`There is no page called "${route.page}".`);
  document.title = `${page.title} · Nixie`;
  byId('title').textContent = page.title;
  byId('summary').textContent = page.summary;
  byId('show-source').addEventListener('click', () => showSource(page.id).catch(showFailure));
  await Promise.all([400, 600].map((weight) => document.fonts.load(`${weight} 1em ${fontFamily}`)));
  await programs[`../pages/${page.id}.ts`]();
}

function showFailure(error: unknown): void {
  Object.assign(byId('failure'), { hidden: false, textContent: String(error) });
  reportError(error);
}

// Not awaited: pages import modules of this chunk, and would wait for it for ever in a production build.
start().catch(showFailure);
