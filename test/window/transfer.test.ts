import { expect, test } from 'vitest';
import { ShapeGroup, V, type InputRecord } from '../../src/index.js';
import { record } from '../../src/testing/index.js';
import { headless, heard, names, square } from './support.js';

const photo = new File(['…'], 'photo.png', { type: 'image/png' });

test('a copy takes its formats from the innermost listener that gives any, and a paste brings them back', async () => {
  const note = square('note', 0, 0).set({ focusable: true });
  const { win, app } = await headless(note);
  win.filter((input) => structuredClone(input));
  note.on('cut', ({ setData }) => {
    setData('text/plain', 'one\r\ntwo');
    setData('application/x-note', '{}');
  });
  win.on('cut', ({ setData }) => setData('text/plain', 'window'));
  const [pastes, texts] = [heard(win, 'paste'), heard(win, 'text')];
  note.focus();
  expect(await app.cut()).toEqual({ 'text/plain': 'one\r\ntwo', 'application/x-note': '{}' });
  expect(await app.copy()).toEqual({});
  await app.press('Mod+V');
  expect(pastes).toMatchObject([
    { target: note, text: 'one\ntwo', types: ['text/plain', 'application/x-note'] },
  ]);
  expect(['application/x-note', 'constructor'].map(pastes[0].getData)).toEqual(['{}', '']);
  expect(texts).toMatchObject([{ text: 'one\ntwo' }]);

  await win.clipboard.write('later');
  await app.paste();
  expect(pastes[1]).toMatchObject({ text: 'later', types: ['text/plain'] });
});

test('a paste that is consumed, or whose key is a shortcut, types nothing', async () => {
  const { win, app } = await headless();
  const events = heard(win, 'shortcut', 'paste', 'text');
  await win.clipboard.write('text');
  win.keyboard.shortcut('Mod+V');
  await app.press('Mod+V');
  win.on('paste', (event) => event.consume());
  await app.paste({ data: { 'text/plain': 'photo.png' }, files: [photo] });
  expect(events).toMatchObject([
    { type: 'shortcut' },
    { type: 'paste' },
    { files: [photo], types: ['text/plain', 'Files'] },
  ]);
});

test('a text field and a modal keep the clipboard from what lies around them', async () => {
  const field = square('field', 0, 0).set({ focusable: true, role: 'textbox' });
  const [button, modal] = [
    square('button', 0, 0).set({ focusable: true }),
    new ShapeGroup({ name: 'modal' }),
  ];
  modal.push(button);
  const { win, app } = await headless(field, modal);
  const hearers: string[] = [];
  for (const shape of [win, field, modal]) shape.on('paste', () => hearers.push(shape.name));
  field.focus();
  await app.paste('a');
  win.trapFocus(modal);
  await app.paste('a');
  expect(hearers).toEqual(['field', 'modal']);
});

test('a drag from outside enters and leaves shapes, and shows its content only at the drop', async () => {
  const [a, b] = [square('a', 20, 20), square('b', 120, 20)];
  const { win, app } = await headless(a, b);
  const log: string[] = [];
  for (const shape of [win, a, b]) {
    shape.on('dragenter', () => log.push(`+${shape.name}`));
    shape.on('dragleave', () => log.push(`-${shape.name}`));
  }
  const events = heard(win, 'dragover', 'drop');
  await app.dragOver(a, { files: [photo] });
  await app.drop(b, { files: [photo] });
  await app.dragOver(a, 'text');
  await app.dragLeave();
  expect(log.join(' ')).toBe('+win +a -a +b -b -win +win +a -a -win');
  expect(events.map(({ type, chain, types, files }) => [type, names(chain), types, files])).toEqual([
    ['dragover', 'win a', ['Files'], []],
    ['dragover', 'win b', ['Files'], []],
    ['drop', 'win b', ['Files'], [photo]],
    ['dragover', 'win a', ['text/plain'], []],
  ]);
  expect(events[2].position).toEqual(V(150, 50));
});

test('a drop is allowed only where a listener would hear it', async () => {
  const a = square('a', 20, 20);
  const { win } = await headless(a);
  const allowed = () => [50, 150].map((x) => win.inject({ type: 'dragover', position: V(x, 50) }));
  const stop = a.on('drop', () => {});
  expect(allowed()).toEqual([true, false]);
  stop();
  expect(allowed()).toEqual([false, false]);
});

test('a recording of transfers survives JSON, and bad content is refused by name', async () => {
  const { win, app } = await headless();
  const stop = record(win);
  await app.drop(V(5, 5), { data: { 'text/plain': 'hello' }, files: [photo] });
  const drops = heard(win, 'drop');
  await app.replay(JSON.parse(JSON.stringify(stop())));
  expect(drops).toMatchObject([{ text: 'hello', files: [] }]);
  expect(() => win.inject({ type: 'paste', data: { html: 1 } } as unknown as InputRecord)).toThrow(/html.*1/);
  const copies = heard(win, 'copy');
  await app.copy();
  expect(() => copies[0].setData('text/plain', 'late')).toThrow('only during its event');
  await expect(app.paste([photo] as never)).rejects.toThrow('data and files');
});
