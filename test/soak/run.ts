// Puts one window on each painter through random changes, input, resizes, pixel ratios and context losses.
// Usage: npm run soak -- [--short] [--seconds 120] [--seed 1] [--painters canvas,webgl]
import assert from 'node:assert/strict';
import { parseArgs } from 'node:util';
import { chromium, type CDPSession, type JSHandle, type Page } from 'playwright';
import { chromiumOptions } from '../../scripts/browser.js';
import { bundleScript, collectErrors } from '../../scripts/site.js';
import { Dice } from '../support/dice.js';
import { expectLevel, takeCensus, type Census } from './census.js';
import type { Soak } from './page.js';

const { values: options } = parseArgs({
  options: {
    short: { type: 'boolean', default: false },
    seconds: { type: 'string', default: '120' },
    seed: { type: 'string', default: '1' },
    painters: { type: 'string', default: 'canvas,webgl' },
  },
});
const SECONDS_PER_PAINTER = options.short ? 0 : Number(options.seconds);
const FEWEST_ROUNDS = 24;
const STEPS_PER_ROUND = 12;
const VIEWPORT = { width: 640, height: 480 };

function actionsOn(page: Page, devtools: CDPSession, soak: JSHandle<Soak>, dice: Dice) {
  const point = () => [dice.float(0, 340), dice.float(0, 260)] as const;
  const change = () => soak.evaluate((soak) => soak.change());
  const button = () => ({ button: dice.pick(['left', 'left', 'right'] as const) });
  return [
    change,
    change,
    change,
    () => page.mouse.click(...point(), button()),
    async () => {
      await page.mouse.move(...point());
      await page.mouse.down();
      await page.mouse.move(...point(), { steps: 3 });
      await change();
      await page.mouse.up();
    },
    async () => {
      await page.mouse.move(...point());
      for (let steps = dice.int(1, 5); steps > 0; steps--) await page.mouse.wheel(0, dice.int(-120, 120));
    },
    () => page.keyboard.press(dice.pick(['Tab', 'Tab', 'Shift+Tab', 'Enter', 'Space', 'a'])),
    () => soak.evaluate((soak, [x, y]) => soak.resize(x, y), [dice.int(1, 600), dice.int(1, 440)]),
    () =>
      devtools.send('Emulation.setDeviceMetricsOverride', {
        ...VIEWPORT,
        deviceScaleFactor: dice.pick([1, 1, 1.25, 1.5, 2]),
        mobile: false,
      }),
    () => (dice.chance(0.3) ? soak.evaluate((soak) => soak.loseContext()) : change()),
  ];
}

async function soakOn(page: Page, renderer: string): Promise<void> {
  const errors = collectErrors(page);
  const devtools = await page.context().newCDPSession(page);
  const soak: JSHandle<Soak> = await page.evaluateHandle(`new Soak('${renderer}')`);
  await soak.evaluate((soak) => soak.open());
  const censuses: Census[] = [];
  const end = Date.now() + SECONDS_PER_PAINTER * 1000;
  for (let seed = Number(options.seed); censuses.length < FEWEST_ROUNDS || Date.now() < end; seed++) {
    const dice = new Dice(seed);
    const actions = actionsOn(page, devtools, soak, dice);
    await soak.evaluate((soak, seed) => soak.newScene(seed), seed);
    for (let step = 0; step < STEPS_PER_ROUND; step++) await dice.pick(actions)();
    const found = await soak.evaluate((soak) => soak.compare());
    assert.deepEqual(errors, [], `Seed ${seed} raised errors.`);
    assert.equal(found.renderer, renderer, `Seed ${seed} ended on another painter.`);
    assert.ok(
      found.levels <= 2,
      `Seed ${seed} on ${renderer} differs from a fresh window at ${found.place}.`,
    );
    censuses.push(await takeCensus(devtools, await soak.evaluate((soak) => soak.empty())));
  }
  console.log(`${renderer}: ${censuses.length} rounds, each equal to a fresh window.`);
  expectLevel(censuses);
}

const script = await bundleScript(new URL('page.ts', import.meta.url));
const browser = await chromium.launch(await chromiumOptions());
try {
  for (const renderer of options.painters.split(',')) {
    const page = await browser.newPage({ viewport: VIEWPORT });
    await page.addScriptTag({ content: script });
    await soakOn(page, renderer);
    await page.close();
  }
} finally {
  await browser.close();
}
