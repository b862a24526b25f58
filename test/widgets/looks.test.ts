import { describe, expect, it } from 'vitest';
import { V, type Window } from '../../src/index.js';
import {
  Button,
  Card,
  Column,
  darkTheme,
  lightTheme,
  setTheme,
  type Theme,
} from '../../src/widgets/index.js';
import { STRENGTH } from '../../src/widgets/theme.js';
import { everyControl, everyWidget, NOWHERE, open } from './support.js';

const pixelsOf = ({ canvas }: Window) =>
  Buffer.from(canvas.getContext('2d')!.getImageData(0, 0, 400, 300).data).toString('base64');

const channels = (hex: unknown) => [1, 3, 5].map((at) => parseInt(String(hex).slice(at, at + 2), 16));

/** As WCAG 2 defines it. */
function contrast(...colors: number[][]): number {
  const linear = (level: number) => (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4);
  const [a, b] = colors.map(
    ([r, g, b]) => 0.2126 * linear(r / 255) + 0.7152 * linear(g / 255) + 0.0722 * linear(b / 255) + 0.05,
  );
  return Math.max(a / b, b / a);
}

describe.each([
  ['light', lightTheme],
  ['dark', darkTheme],
])('the %s theme meets WCAG AA', (_, theme) => {
  const tinted = (token: keyof Theme, share: number) =>
    channels(theme[token]).map((level, i) => level + (channels(theme.text)[i] - level) * share);

  it('for text, at rest, hovered and pressed', () => {
    const inks = ['text', 'muted', 'accent', 'danger'] as const;
    const pairs: (keyof Theme)[][] = inks.flatMap((ink) => [
      [ink, 'surface'],
      [ink, 'background'],
    ]);
    pairs.push(['onAccent', 'accent'], ['onAccent', 'danger']);
    for (const [ink, ground] of pairs) {
      // Nothing in the danger colour is tinted.
      for (const share of ink === 'danger' ? [0] : [0, STRENGTH.hovered, STRENGTH.pressed]) {
        const ratio = contrast(channels(theme[ink]), tinted(ground, share));
        expect.soft(ratio, `${ink} on ${ground} tinted by ${share}`).toBeGreaterThanOrEqual(4.5);
      }
    }
  });

  it('for outlines, focus rings and the bar of progress', () => {
    for (const [ink, ground] of [
      ['border', 'surface'],
      ['border', 'background'],
      ['accent', 'divider'],
    ] as const) {
      expect(contrast(channels(theme[ink]), channels(theme[ground]))).toBeGreaterThanOrEqual(3);
    }
  });
});

it('a theme switched while running gives the picture of a window that began with it', async () => {
  const theme = { ...darkTheme, fontSize: 11, controlHeight: 22, radius: 2 };
  const form = () => new Card({ wrap: true, height: 300, children: everyWidget.map(([, make]) => make()) });
  const switched = await open(form());
  const before = pixelsOf(switched.win);
  const fresh = await open();
  for (const { win } of [switched, fresh]) setTheme(win, theme);
  fresh.win.push(form());
  for (const { app } of [switched, fresh]) await app.settle();
  expect(pixelsOf(switched.win) === pixelsOf(fresh.win)).toBe(true);
  setTheme(switched.win, null);
  switched.win.background = 'white';
  await switched.app.settle();
  expect(pixelsOf(switched.win) === before).toBe(true);
});

it('a widget takes the theme of the box that it is moved into', async () => {
  const button = new Button({ width: 60 });
  const [light, dark] = [new Column({ children: [button] }), new Column({ theme: darkTheme })];
  const { app } = await open(light, dark);
  dark.push(button);
  expect(await app.pixel(V(30, 16))).toEqual([...channels(darkTheme.surface), 255]);
});

it.each(everyControl)(
  '%s looks different at rest, hovered, pressed, focused and disabled',
  async (_, make) => {
    const widget = make();
    const { win, app } = await open(widget);
    const part = app.findAll({}).find(({ focusable }) => focusable)!;
    // On the thumb of a slider, and on all of the others.
    const point = part.toWindow(V(12, part.bounds.max.y - 12));
    const looks = new Set([pixelsOf(win)]);
    const steps = [
      () => app.hover(point),
      () => app.pointerDown(point),
      async () => (
        win.inject({ type: 'pointercancel', position: point }),
        await app.hover(NOWHERE),
        app.press('F2')
      ),
      () => (widget.disabled = true),
    ];
    for (const step of steps) {
      await step();
      await app.settle();
      looks.add(pixelsOf(win));
    }
    expect(looks.size).toBe(5);
  },
);
