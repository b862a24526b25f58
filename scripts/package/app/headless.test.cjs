/* global require, test, expect */
/* eslint-disable @typescript-eslint/no-require-imports */
const { ShapeRect, Window } = require('nixie-ui');
require('nixie-ui/editor');
require('nixie-ui/svg');
const { openHeadless } = require('nixie-ui/testing');
const { Button } = require('nixie-ui/widgets');

test('a button paints a box', async () => {
  const win = new Window({ width: 200, height: 100 });
  const box = new ShapeRect({ x: 120, width: 40, height: 40, fill: 'navy' });
  const button = new Button({ label: 'Paint' });
  button.on('activate', () => (box.fill = 'red'));
  win.push(box, button);

  const app = await openHeadless(win);
  await app.click(app.find({ role: 'button', label: 'Paint' }));
  expect(await app.pixel(box)).toEqual([255, 0, 0, 255]);
  win.close();
});
