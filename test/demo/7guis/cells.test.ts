import { describe, expect, test } from 'vitest';
import { Sheet } from '../../../demo/pages/cells/sheet.js';
import { expectFocus, expectTexts, expectValue, openTask } from './support.js';

test('Cells', async () => {
  const { page, get, press, type, expectAccessible } = await openTask('cells');
  const cell = (name: string) => get('gridcell', new RegExp(`^${name}\\b`));
  await expectTexts(cell('D7'), 'D7 150');
  expect((await cell('A0').boundingBox())!.y).toBeGreaterThan(
    (await page.locator('#stage').boundingBox())!.y,
  );

  await cell('C1').dblclick();
  await expectValue(get('textbox', 'Formula of C1'), '6');
  await expectAccessible();
  await press('Backspace', '4', 'Enter');
  await expectTexts(cell('(D1|C6|D6|D7)'), 'D1 50', 'C6 13', 'D6 100', 'D7 120');
  await expectFocus(cell('C2'));

  await type('=D7\n');
  await expectTexts(cell('(C2|D7)'), 'C2 #CYCLE', 'D7 #CYCLE');
  await press('ArrowUp', 'Delete', 'ArrowDown', '9', 'Escape');
  await expectTexts(cell('(C3|D7)'), 'C3 2', 'D7 111.36');

  await press('End', ...Array(10).fill('PageDown'));
  await type('=c3 * 21');
  await press('Tab');
  await expectTexts(cell('Z99'), 'Z99 42');
  await expectFocus(cell('Z99'));
  const [corner, stage] = [(await cell('Z99').boundingBox())!, (await page.locator('#stage').boundingBox())!];
  expect(corner.x + corner.width).toBeLessThan(stage.x + stage.width);
  expect(corner.y + corner.height).toBeLessThan(stage.y + stage.height);

  // An empty cell opens by a double click too, and a click elsewhere keeps what was typed.
  await page.mouse.dblclick(corner.x - 50, corner.y - 14);
  await type('note');
  await page.mouse.click(corner.x - 50, corner.y - 70);
  await expectTexts(cell('Y98'), 'Y98 note');
  await expectFocus(cell('Y96'));
});

describe('the sheet', () => {
  function sheetOf(cells: Record<string, string>) {
    const sheet = new Sheet();
    const shown = (name: string) => `${sheet.value(name)}`.replace('Error: ', '');
    const enter = (name: string, source: string) =>
      [...sheet.enter(name, source)].map((each) => `${each} ${shown(each)}`);
    for (const [name, source] of Object.entries(cells)) enter(name, source);
    return { enter };
  }

  test.each([
    ['=1 + 2 * 3 - 8 / 4 / 2', '6'],
    ['=-(1 + .5) * -2 - 1 - 1', '1'],
    ['=a0 + A1 + Z99', '6'],
    ['=SUM(A3:A0, 10) / COUNT(A0:B9)', '8'],
    ['=MAX(A0, MIN(7, 9)) + AVERAGE(A0:A1) + PRODUCT(A0:A2)', '18'],
    ['=A2 + 1', '#VALUE'],
    ['=1 / 0', '#NUMBER'],
    ['=A100', '#REF'],
    ['=alert(1)', '#NAME'],
    ['=C0', '#CYCLE'],
    ...['=', '=1 +', '=(1', '=1 2', '=SUM(A0:', '=*'].map((source) => [source, '#SYNTAX']),
  ])('%s gives %s', (source, value) => {
    expect(sheetOf({ A0: '2', A1: '4', A2: 'text' }).enter('C0', source)).toEqual([`C0 ${value}`]);
  });

  test('a change reaches just the cells that depend on it now', () => {
    const { enter } = sheetOf({ A0: '1', B0: '=A0', C0: '=A0 + B0', D0: '=5' });
    expect(enter('A0', '2')).toEqual(['A0 2', 'B0 2', 'C0 4']);
    expect(enter('A0', '=C0')).toEqual(['A0 #CYCLE', 'B0 #CYCLE', 'C0 #CYCLE']);
    expect(enter('C0', '=D0')).toEqual(['C0 5', 'A0 5', 'B0 5']);
    expect(enter('B0', '')).toEqual(['B0 ']);
    expect(enter('A0', '3')).toEqual(['A0 3']);
  });
});
