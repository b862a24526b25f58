// The smoke test that Firefox and WebKit share: drawing, pointing, typing and a form, all with real input.
import assert from 'node:assert/strict';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { build, preview, type InlineConfig } from 'vite';
import { fromSource } from '../../vite.config.js';
import { root } from '../paths.js';
import { addressOf, LOOPBACK } from '../site.js';
import type { Smoke } from './page/main.js';

const PATIENCE_MS = 20_000;
const MOD = process.platform === 'darwin' ? 'Meta' : 'Control';

/** What the test needs of a browser's page. */
export interface Page {
  /** Whether its driver can send the keys for undo. */
  canUndo: boolean;
  goto(url: string): Promise<unknown>;
  evaluate(expression: string): Promise<unknown>;
  mouse: {
    click(x: number, y: number, options?: { clickCount: number }): Promise<void>;
    down(): Promise<void>;
    move(x: number, y: number, options: { steps: number }): Promise<void>;
    up(): Promise<void>;
    wheel(deltaX: number, deltaY: number): Promise<void>;
  };
  keyboard: Record<'down' | 'up' | 'type', (text: string) => Promise<void>>;
}

/** Waits until `read`, run in the page, gives what is expected. */
async function until<Value>(page: Page, read: (smoke: Smoke) => Value, expected: Value): Promise<void> {
  const value = () => page.evaluate(`globalThis.smoke && (${read})(smoke)`);
  const deadline = Date.now() + PATIENCE_MS;
  while (!isDeepStrictEqual(await value(), expected) && Date.now() < deadline) await sleep(50);
  assert.deepEqual(await value(), expected);
}

async function drawing(page: Page): Promise<void> {
  // The background, the panel, its tile, and the part of the tile that the panel clips.
  await until(page, ({ pixel }) => [5, 30, 100, 130].map((x) => pixel(x, 60)), [
    '255,255,255',
    '0,0,128',
    '0,128,128',
    '255,255,255',
  ]);
  // Midway from red to blue.
  await until(
    page,
    ({ pixel }) =>
      pixel(230, 60)
        .split(',')
        .map((level) => Math.round(+level / 32)),
    [4, 0, 4],
  );
}

async function pointing(page: Page, zoom: number): Promise<void> {
  const { mouse } = page;
  await mouse.click(100 * zoom, 60 * zoom);
  await until(page, ({ seen, pixel }) => [seen.clicks, pixel(100, 60)], [['window panel tile'], '0,255,0']);
  await mouse.down();
  await mouse.move(100 * zoom, 80 * zoom, { steps: 2 });
  await mouse.up();
  await until(page, ({ pixel }) => [pixel(30, 30), pixel(30, 110)], ['255,255,255', '0,0,128']);
  await mouse.wheel(0, 40);
  await until(page, ({ seen }) => seen.scroll > 0, true);
}

/** Presses keys in turn, and chords such as `'Shift+Tab'`. */
async function press({ keyboard }: Page, ...chords: string[]): Promise<void> {
  for (const chord of chords) {
    const keys = chord.split('+');
    for (const key of keys) await keyboard.down(key);
    for (const key of keys.reverse()) await keyboard.up(key);
  }
}

async function typing(page: Page): Promise<void> {
  await page.keyboard.type('Grüße 1');
  await press(page, `${MOD}+s`);
  await until(page, ({ seen }) => [seen.typed, seen.shortcuts], ['Grüße 1', 1]);
}

/** Clicks where the accessibility mirror says that a widget is. */
async function clickLabelled(page: Page, label: string, clickCount = 1): Promise<void> {
  const [x, y] = (await page.evaluate(`smoke.positionOf('${label}')`)) as number[];
  await page.mouse.click(x, y, { clickCount });
}

async function fillingIn(page: Page): Promise<void> {
  const { keyboard } = page;
  // From the other window, by keys alone.
  await press(page, 'Tab');
  await keyboard.type('Ada Müllerx');
  await press(page, 'Backspace', 'Home', 'Shift+ArrowRight', 'Shift+ArrowRight', `${MOD}+c`, 'Tab');
  await keyboard.type('s3 cret');
  await press(page, 'Tab', `${MOD}+v`, 'Enter', 'b', 'ArrowUp', 'End', 'a');
  if (page.canUndo) await press(page, 'Delete', `${MOD}+z`);
  await press(
    page,
    'Tab',
    'ArrowDown',
    'ArrowDown',
    'Enter',
    'Tab',
    'ArrowRight',
    'Tab',
    ' ',
    'Tab',
    'Enter',
  );
  await until(page, ({ form }) => form.sent, [['Ada Müller', 's3 cret', 'Ada\nb', 'Team', 2, true]]);

  await clickLabelled(page, 'Name', 2);
  await keyboard.type('Eva');
  await clickLabelled(page, 'Agree');
  await clickLabelled(page, 'Send');
  await until(page, ({ form }) => form.sent[1], ['Eva Müller', 's3 cret', 'Ada\nb', 'Team', 2, false]);
  await clickLabelled(page, 'Name');
  await press(page, 'Shift+Tab');
  await until(page, ({ win, form }) => [win.focused, form.win.focused], [true, false]);
}

/** Asks for `renderer`, and expects `painter`. */
export async function smokeTest(page: Page, url: string, renderer: string, painter: string, zoom = 1) {
  try {
    await page.goto(`${url}?renderer=${renderer}&zoom=${zoom}`);
    await until(page, ({ win }): string => win.renderer, painter);
    await drawing(page);
    await pointing(page, zoom);
    await typing(page);
    await fillingIn(page);
  } finally {
    assert.deepEqual(await page.evaluate('errors'), []);
  }
  console.log(`ok: renderer '${renderer}' paints with ${painter} and takes a form, at CSS zoom ${zoom}`);
}

/** Builds the test's page, and serves it for as long as `use` runs. */
export async function withSmokePage(use: (url: string) => Promise<void>): Promise<void> {
  const outDir = await mkdtemp(join(tmpdir(), 'nixie-smoke-'));
  const config: InlineConfig = {
    ...fromSource,
    configFile: false,
    root: join(root, 'scripts/engines/page'),
    logLevel: 'error',
    build: { outDir, minify: false, reportCompressedSize: false },
    preview: LOOPBACK,
  };
  await build(config);
  const server = await preview(config);
  try {
    await use(addressOf(server));
  } finally {
    await server.close();
    await rm(outDir, { recursive: true });
  }
}
