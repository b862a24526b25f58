import { ImageTexture, ShapeImage, ShapeRaster, ShapeText, toBlob, toImageData, V } from 'nixie-ui';
import { expect, test } from 'vitest';

const pixel = { width: 1, height: 1, data: new Uint8ClampedArray(4) };
const make = {
  text: () => new ShapeText({ text: 'Nixie' }),
  image: () => new ShapeImage({ source: pixel }),
  raster: () => new ShapeRaster({ width: 10_000, height: 10_000 }),
};

test.each<[keyof typeof make, string, unknown, string]>([
  ['text', 'text', 7, '7'],
  ['text', 'fontSize', -1, '-1'],
  ['text', 'fontSize', 10_001, 'limit of 10000'],
  ['text', 'fontFamily', ' , ', '" , "'],
  ['text', 'fontWeight', 'heavy', 'heavy'],
  ['text', 'fill', 'nocolour', 'nocolour'],
  ['text', 'width', NaN, 'NaN'],
  ['text', 'align', 'middle', 'middle'],
  ['text', 'maxLines', 1.5, '1.5'],
  ['text', 'letterSpacing', Infinity, 'Infinity'],
  ['text', 'letterSpacing', -10_001, 'limit of 10000'],
  ['text', 'thickness', -1, '-1'],
  ['text', 'height', -1, '-1'],
  ['text', 'verticalAlign', 'center', 'center'],
  ['text', 'path', 'M0 0X', 'position 4'],
  ['text', 'path', 7, '7'],
  ['text', 'spans', 'one', 'one'],
  ['text', 'spans', [{ text: 'a' }, null], '1.*null'],
  ['text', 'spans', [{ fill: 'red' }], 'text.*undefined'],
  ['text', 'spans', [{ text: 'a', fontSize: -2 }], 'fontSize.*-2'],
  ['text', 'spans', [{ text: 'a', colour: 'red' }], 'colour'],
  ['image', 'source', 7, '7'],
  ['image', 'source', {}, 'Object'],
  ['image', 'source', { ...pixel, width: 2 }, '4 bytes a pixel'],
  ['image', 'width', -1, '-1'],
  ['image', 'fit', 'stretch', 'stretch'],
  ['image', 'crop', { min: V(0, 0), max: V(NaN, 1) }, 'NaN'],
  ['raster', 'width', 1.5, '1.5'],
  ['raster', 'width', undefined, 'undefined'],
  ['raster', 'width', 16_385, 'limit of 16384'],
  ['raster', 'height', 16_000, 'limit of 134217728'],
])('a bad %s %s is named, and changes nothing (%o)', (kind, property, value, named) => {
  const shape = make[kind]();
  const before: unknown = Reflect.get(shape, property);
  shape.setClean();
  expect(() => Reflect.set(shape, property, value)).toThrow(new RegExp(`${property}.*${named}`));
  expect([Reflect.get(shape, property), shape.dirty]).toEqual([before, false]);
});

test('text may be as long as the limit, and no longer', () => {
  const text = new ShapeText({ text: 'a'.repeat(2_000_000) });
  expect(() => (text.text += 'a')).toThrow('text: 2000001 characters is over the limit of 2000000.');
  expect(text.text).toHaveLength(2_000_000);
});

test('spans are limited in number, and in their length together', () => {
  const text = make.text();
  expect(() => (text.spans = Array(100_001).fill({ text: 'a' }))).toThrow('limit of 100000');
  expect(() => (text.spans = Array(3).fill({ text: 'a'.repeat(700_000) }))).toThrow('limit of 2000000');
  expect(text.text).toBe('Nixie');
});

test('the methods of a raster name a bad argument', () => {
  const raster = make.raster();
  expect(() => raster.upload(pixel, 0.5, 0)).toThrow(/x .*0\.5/);
  expect(() => raster.upload(pixel, 0, 0, 'add' as never)).toThrow(/mode .*add/);
  expect(() => raster.upload(null as never)).toThrow(/pixels .*null/);
  expect(() => raster.fill('nocolour')).toThrow('nocolour');
  expect(() => raster.draw('circle' as never)).toThrow(/draw .*circle/);
  expect(() => raster.read({ min: V(0, 0), max: V(1e9, 1) })).toThrow(/area.*limit/);
});

test('a texture names a bad option', () => {
  expect(() => new ImageTexture(undefined as never)).toThrow(/source .*undefined/);
  expect(() => new ImageTexture({ source: pixel, transform: { x: NaN } })).toThrow(/transform\.x .*NaN/);
  expect(() => new ImageTexture({ source: pixel, transform: { scale: 2 } as never })).toThrow('"scale"');
});

test('an export that is too large or has a bad option is refused before anything is made', async () => {
  const raster = make.raster();
  expect(() => toImageData(raster, { scale: 2 })).toThrow(/export.*limit of 16384/);
  expect(() => toImageData(raster, { scale: 1.5 })).toThrow(/export.*limit of 134217728/);
  expect(() => toImageData(raster, { scale: 1e300 })).toThrow(/export.*limit/);
  expect(() => toImageData(raster, { scale: 0 })).toThrow(/scale .*0/);
  expect(() => toImageData(null as never)).toThrow(/shape .*null/);
  await expect(toBlob(raster, { type: 'image/gif' as never })).rejects.toThrow(/type .*gif/);
});
