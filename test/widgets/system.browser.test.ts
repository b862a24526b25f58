import { Card, darkTheme, Label } from 'nixie-ui/widgets';
import { expect, onTestFinished, test } from 'vitest';
import { expectColor, openWindow, pixelsOf } from '../support/scene.js';
import { devtools } from '../window/page-support.js';

const emulate = (features: Record<string, string>) =>
  devtools('Emulation.setEmulatedMedia', {
    features: Object.entries(features).map(([name, value]) => ({ name, value })),
  });

test('widgets with no theme, and their window, take forced colours for as long as those last', async () => {
  onTestFinished(async () => void (await emulate({})));
  const card = new Card({ width: 100, children: [new Label({ label: 'Hello' })] });
  const themed = new Card({ y: 100, theme: darkTheme });
  const win = await openWindow({ renderer: 'canvas', background: 'ivory' }, card, themed);
  await emulate({ 'prefers-color-scheme': 'dark', 'forced-colors': 'active' });
  await expect.poll(() => card.theme.text).toBe('rgb(255, 255, 255)');
  win.poll();
  for (const x of [50, 150]) expectColor(pixelsOf(win), x, 5, [0, 0, 0, 255]);
  expect(themed.theme).toBe(darkTheme);
  await emulate({ 'prefers-color-scheme': 'dark', 'forced-colors': 'none' });
  await expect.poll(() => [win.background, card.theme.surface]).toEqual(['ivory', '#ffffff']);
});
