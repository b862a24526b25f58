import assert from 'node:assert/strict';
import { join } from 'node:path';
import type { Browser } from 'playwright';
import { kB, WIDGETS_POLICY } from './in-browser.js';
import { driveProgram } from './program.js';

const ENTRIES = ['widgets', 'editor', 'svg', 'react', 'testing'];

/** What is imported beside `Window`, and from which entry. A star is all that it exports. */
const USES: [names: string, entry?: string][] = [
  ['ShapeRect'],
  ['ShapeText'],
  ['includeExtras'],
  ['*'],
  ['Button', 'widgets'],
  ['*', 'widgets'],
  ['History', 'editor'],
  ['*', 'editor'],
  ['fromSVG', 'svg'],
  ['toSVG', 'svg'],
  ['*', 'react'],
  ['*', 'testing'],
];

function programFor(names: string, specifier: string): string {
  const [imported, used] = names === '*' ? ['* as all', 'all'] : [`{ ${names} }`, names];
  return `import { Window } from 'nixie-ui';
    import ${imported} from '${specifier}';
    Object.assign(globalThis, { Window, ${used} });
    document.title = 'loaded';`;
}

/** Prints what each entry adds to a page, and fails if it brings another entry or WebGL with it. */
export async function checkEntries(browser: Browser, project: string): Promise<void> {
  for (const [index, [names, entry]] of USES.entries()) {
    const specifier = entry ? `nixie-ui/${entry}` : 'nixie-ui';
    const source = programFor(names, specifier);
    const program = { folder: join(project, `entry-${index}`), source, policy: WIDGETS_POLICY };
    const { gzippedBytes, loadedModules } = await driveProgram(browser, program, async (page) =>
      assert.equal(await page.title(), 'loaded'),
    );
    const isLoaded = (folder: string) => loadedModules.some((id) => id.includes(`/dist/${folder}/`));
    const loaded = [...ENTRIES, 'render/webgl'].filter(isLoaded);
    assert.deepEqual(loaded, entry ? [entry] : [], `${specifier} loads more than it needs.`);
    console.log(`Window and ${names} from ${specifier}: ${kB(gzippedBytes)}`);
  }
}
