import type { LibraryName, SceneName } from '../plan.js';
import { makeApplication } from './applications/scenes.js';
import { startCounting } from './counters.js';
import { LABEL } from './library.js';
import { makeScene } from './scene.js';
import { Trial } from './trial.js';

declare global {
  /** Loads a library and lays a scene out as numbers. None of this is timed. */
  function prepare(library: LibraryName, scene: SceneName): Promise<Trial>;
}

startCounting();

globalThis.prepare = async (library, scene) => {
  if (!crossOriginIsolated) throw new Error('The page is not isolated, so its clock is too coarse.');
  document.fonts.add(await new FontFace(LABEL.fontFamily, 'url(font.woff2)').load());
  const [file, variant] = library.split('-');
  const { default: create } = await import(new URL(`${file}.js`, import.meta.url).href);
  return new Trial({ ...makeScene, ...makeApplication }[scene](), create, variant);
};
