import { spawnSync } from 'node:child_process';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { LinearGradient, ShapeRect, ShapeText, toImageData, V, Window } from 'nixie-ui';
import { fromSVG, toSVG } from 'nixie-ui/svg';
import { openHeadless } from 'nixie-ui/testing';
import { expect, test } from 'vitest';
import { MOST_STRAYS, strayShare } from './support/likeness.js';
import { PNG, svg } from './support/samples.js';
import { AREA, groupOf, scenes } from './support/scenes.js';

test('text, ids and names stay text', async () => {
  const hostile = `</text><script>alert("&amp;")</script> ]]> 'é'`;
  const text = await toSVG(groupOf({}, new ShapeText({ id: hostile, name: hostile, text: `${hostile}\0` })));
  expect(text).not.toContain('<script');
  expect((await fromSVG(text)).find(hostile)).toMatchObject({ name: hostile, text: `${hostile}\ufffd` });
});

test.each(['miter', 'round', 'bevel'] as const)(
  'the outline of a text keeps its %s joins',
  async (lineJoin) => {
    const text = new ShapeText({ id: 'halo', text: 'W', stroke: 'white', thickness: 4, lineJoin });
    expect((await fromSVG(await toSVG(groupOf({}, text)))).find('halo')).toMatchObject({ lineJoin });
  },
);

test('a shared paint is written once, under an id that no shape has', async () => {
  const fill = new LinearGradient({ to: V(9, 0), stops: ['red', 'blue'] });
  const boxes = ['linearGradient-1', 7].map((id) => new ShapeRect({ id, width: 9, height: 9, fill }));
  const text = await toSVG(groupOf({}, ...boxes));
  expect(text.match(/id="[^"]+"/g)).toEqual(['id="linearGradient-2"', 'id="linearGradient-1"', 'id="7"']);
});

test('the file shows the shape as it was at the call', async () => {
  const box = new ShapeRect({ width: 9, height: 9, fill: 'red' });
  const text = toSVG(box);
  box.fill = 'blue';
  expect(await text).toContain('<rect width="9" height="9" fill="#ff0000"/>');
});

test('a transient group is left out, and takes no room', async () => {
  const box = () => new ShapeRect({ width: 9, height: 9 });
  const handles = groupOf({ transient: true }, box().set({ id: 'handle', x: 50 }));
  expect(await toSVG(groupOf({}, box(), groupOf({}, handles)))).toBe(
    await toSVG(groupOf({}, box(), groupOf({}))),
  );
  expect(await toSVG(handles)).toContain('id="handle"');
});

test('an image that was embedded without its type is written as the same file, with it', async () => {
  const drawing = await fromSVG(svg(`<image width="9" height="9" href="${PNG.replace('image/png', '')}"/>`));
  expect(await toSVG(drawing)).toContain(`"${PNG}"`);
});

test('bad arguments are named', async () => {
  await expect(toSVG({} as never)).rejects.toThrow(/shape/);
  await expect(toSVG(new ShapeRect(), { background: 'nocolor' })).rejects.toThrow(/background.*nocolor/);
  await expect(toSVG(new ShapeRect(), { area: 3 as never })).rejects.toThrow(/area/);
});

const hasRsvg = spawnSync('rsvg-convert', ['--version']).status === 0;

test.runIf(hasRsvg)('rsvg-convert draws each feature as Nixie does', async () => {
  const win = new Window();
  await openHeadless(win, { pixels: true });
  win.close();
  for (const [name, make] of Object.entries(scenes)) {
    const scene = groupOf({}, ...make());
    const own = toImageData(scene, { area: AREA });
    const png = spawnSync('rsvg-convert', { input: await toSVG(scene, { area: AREA }) }).stdout;
    const context = createCanvas(own.width, own.height).getContext('2d');
    context.drawImage(await loadImage(png), 0, 0);
    const theirs = context.getImageData(0, 0, own.width, own.height) as unknown as ImageData;
    expect.soft(strayShare(own, theirs), name).toBeLessThan(MOST_STRAYS);
  }
});
