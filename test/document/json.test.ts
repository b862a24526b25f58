import {
  clone,
  fromJSON,
  ImageTexture,
  LinearGradient,
  registerShape,
  ShapeGroup,
  ShapeImage,
  ShapeRaster,
  ShapeRect,
  ShapeText,
  toImageData,
  toJSON,
  V,
  Viewport,
  Window,
  type Shape,
  type ShapeGroupOptions,
} from 'nixie-ui';
import { openHeadless } from 'nixie-ui/testing';
import { Button } from 'nixie-ui/widgets';
import { beforeAll, describe, expect, test } from 'vitest';
import { RandomScene } from '../support/random-scene.js';
import { isSweep } from '../support/sweep.js';

const textOf = (shape: Shape) => JSON.stringify(toJSON(shape));
const wrap = (root: object, rest = {}) => ({ format: 'nixie', version: 1, root, ...rest });

function group(...children: Shape[]): ShapeGroup {
  const made = new ShapeGroup();
  made.push(...children);
  return made;
}

/** In a window, which gives a viewport without a size one. */
function pixelsOf(shape: Shape): Buffer {
  if (!shape.parent) new Window({ width: 200, height: 150 }).push(shape);
  return Buffer.from(toImageData(shape.root).data);
}

function randomDrawing(seed: number): ShapeGroup {
  const scene = new RandomScene(new ShapeGroup(), seed);
  new Window({ width: 200, height: 150 }).push(scene.root);
  for (let i = 0; i < 60; i++) scene.change();
  return scene.root;
}

// Brings the canvases.
beforeAll(async () => {
  const win = new Window();
  await openHeadless(win);
  win.close();
});

test.each(isSweep ? [1, 2, 3, 4, 5, 6] : [1, 2])(
  'random scene %d survives saving and cloning exactly',
  (seed) => {
    const drawing = randomDrawing(seed);
    const [saved, pixels] = [JSON.stringify(drawing), pixelsOf(drawing)];
    for (const copy of [fromJSON(saved), fromJSON(toJSON(drawing)), clone(drawing)]) {
      expect(textOf(copy)).toBe(saved);
      expect(pixelsOf(copy).equals(pixels)).toBe(true);
    }
  },
);

test('defaults are left out', () => {
  expect(toJSON(new ShapeRect({ width: 3, x: 0, opacity: 1 }))).toEqual(
    wrap({ type: 'rect', props: { width: 3 } }),
  );
});

test('what is shared is stored once, and comes back shared', () => {
  const fill = new LinearGradient({ to: V(9, 0), stops: ['red', 'blue'] });
  const source = { width: 1, height: 1, data: Uint8ClampedArray.of(1, 2, 3, 255) };
  const clip = new ShapeRect({ width: 5, height: 5 });
  const pair = () => [new ShapeRect({ fill, clip }), new ShapeImage({ source })];
  const saved = toJSON(group(...pair(), ...pair(), new ShapeRect({ fill: new ImageTexture({ source }) })));
  expect([saved.paints?.length, saved.images?.length, saved.detached?.length]).toEqual([2, 1, 1]);
  const [a, b, c, d] = fromJSON<ShapeGroup>(saved).children as [ShapeRect, ShapeImage, ShapeRect, ShapeImage];
  expect([a.fill === c.fill, a.clip === c.clip, b.source === d.source]).toEqual([true, true, true]);
});

test('an image of a raster stays live, wherever the raster comes in the document', () => {
  const raster = new ShapeRaster({ width: 2, height: 2 });
  const fill = new ImageTexture({ source: raster });
  const drawing = group(new ShapeImage({ source: raster }), new ShapeRect({ fill }), raster);
  const [image, rect, loaded] = fromJSON<ShapeGroup>(textOf(drawing)).children as [
    ShapeImage,
    ShapeRect,
    Shape,
  ];
  expect([image.source === loaded, (rect.fill as ImageTexture).source === loaded]).toEqual([true, true]);
});

test('a clone has its own clip and user data', () => {
  const original = new ShapeRect({
    clip: new ShapeRect({ width: 5 }),
    userData: { tags: ['a'], when: new Date(0) },
  });
  const copy = clone(original);
  original.userData.tags.push('b');
  expect(copy.userData).toEqual({ tags: ['a'], when: new Date(0) });
  expect([copy.clip === original.clip, (copy.clip as ShapeRect).width]).toEqual([false, 5]);
});

test.each<[string, (viewport: Viewport) => void]>([
  ['as it starts', () => {}],
  ['centred on the origin', (viewport) => (viewport.center = V(0, 0))],
  ['zoomed about its corner', (viewport) => viewport.zoomAt(V(0, 0), 3)],
  ['panned and zoomed', (viewport) => (viewport.panBy(V(13.1, -7.3)), viewport.zoomAt(V(5, 5), 0.7))],
])('a viewport %s shows the same part after loading', (_name, move) => {
  const inWindow = <Inner extends Shape>(shape: Inner) => (
    new Window({ width: 300, height: 200 }).push(shape),
    shape
  );
  const viewport = inWindow(new Viewport());
  move(viewport);
  const loaded = fromJSON<Viewport>(textOf(viewport));
  expect(textOf(loaded)).toBe(textOf(viewport));
  const { min, max } = inWindow(loaded).view;
  const numbers = Object.values(viewport.view).flatMap(({ x, y }) => [
    expect.closeTo(x, 9),
    expect.closeTo(y, 9),
  ]);
  expect([min.x, min.y, max.x, max.y]).toEqual(numbers);
});

describe("a user's class", () => {
  class Note extends ShapeGroup {
    readonly caption = new ShapeText();
    extra: unknown = null;
    constructor({ title = '', ...options }: ShapeGroupOptions & { title?: string } = {}) {
      super({ width: 80, height: 40, background: 'gold', ...options });
      this.push(this.caption);
      this.title = title;
    }
    get title() {
      return this.caption.text;
    }
    set title(title: string) {
      this.caption.text = title;
    }
  }

  test('is refused with advice until it is registered, as a widget is', () => {
    expect(() => toJSON(group(new ShapeRect(), new Note()))).toThrow(
      /root\.children\[1\].*registerShape\('note', Note/,
    );
    expect(() => JSON.stringify(new Button())).toThrow('If it is a widget');
    expect(() => fromJSON(wrap({ type: 'note' }))).toThrow('"note" is unknown');
  });

  test('comes back as itself, with its own parts once and what was added to it', () => {
    registerShape('note', Note, { properties: ['title', 'extra'] });
    const note = new Note({ title: 'Milk' }).set({ background: null, extra: { $shape: 0 } });
    note.caption.fill = 'red';
    note.pushBottom(new ShapeRect({ width: 3 }));
    for (const copy of [fromJSON<Note>(textOf(note)), clone(note)]) {
      expect(copy).toBeInstanceOf(Note);
      expect([copy.title, copy.background, copy.extra, copy.caption.fill]).toEqual([
        'Milk',
        null,
        { $shape: 0 },
        'red',
      ]);
      expect([copy.childCount, copy.children[1] === copy.caption]).toEqual([2, true]);
      expect(textOf(copy)).toBe(textOf(note));
    }
  });
});

test.each<[string, string | object, RegExp]>([
  ['a newer version', wrap({ type: 'group' }, { version: 2 }), /version is 2.*Update/],
  ['another format', '{"className":"Stage"}', /not a Nixie document/],
  ['a cut-off file', JSON.stringify(wrap({ type: 'group' })).slice(0, -4), /cut off/],
  ['an unknown type', wrap({ type: 'group', children: [{ type: 'blob' }] }), /root\.children\[0\].*"blob"/],
  ['a connector without the editor', wrap({ type: 'connector' }), /root: .*Connector from nixie-ui\/editor/],
  [
    'a bad value',
    wrap({ type: 'group', children: [{ type: 'rect', props: { width: -1 } }] }),
    /children\[0\]\.props: width.*-1/,
  ],
  [
    'a bad paint',
    wrap({ type: 'rect', props: { fill: { $paint: 0 } } }, { paints: [{ type: 'linear' }] }),
    /paints\[0\]: to /,
  ],
  ['a missing shape', wrap({ type: 'rect', props: { clip: { $shape: 4 } } }), /root\.props\.clip.*4/],
  [
    'a shape that is its own mask',
    wrap({ type: 'rect', key: 0, props: { mask: { $shape: 0 } } }),
    /root\.props\.mask/,
  ],
  [
    'a paint of itself',
    wrap(
      { type: 'rect', props: { fill: { $paint: 0 } } },
      { paints: [{ type: 'texture', source: { $paint: 0 } }] },
    ),
    /limit/,
  ],
  ['an internal member', wrap({ type: 'rect', props: { _node: 1 } }), /no property "_node"/],
  [
    'too few pixels',
    wrap(
      { type: 'image', props: { source: { $image: 0 } } },
      { images: [{ width: 9, height: 9, rgba: 'eJwDAAAAAAE=' }] },
    ),
    /images\[0\].*9 by 9/,
  ],
  [
    'endless nesting',
    `{"format":"nixie","version":1,"root":${'{"type":"group","children":['.repeat(2000)}${']}'.repeat(2000)}}`,
    /limit of 256/,
  ],
])('%s gets an error that names the place', (_name, saved, message) => {
  expect(() => fromJSON(saved)).toThrow(message);
});

test('a key of __proto__ is only data', () => {
  const saved =
    '{"format":"nixie","version":1,"root":{"type":"group","props":{"userData":{"__proto__":{"x":1}}}}}';
  for (const shape of [fromJSON(saved), clone(fromJSON(saved))]) {
    expect([shape.userData.x, textOf(shape)]).toEqual([undefined, saved]);
  }
  expect(() => fromJSON(saved.replace('"userData"', '"__proto__"'))).toThrow('no property "__proto__"');
});

test('a file opens as editors save it', () => {
  const drawing = new ShapeText({ text: 'Grüße, 世界' });
  const pretty = `\ufeff\r\n${JSON.stringify(drawing, null, 2).replaceAll('\n', '\r\n')}\r\n`;
  const utf16 = Buffer.from(pretty, 'utf16le');
  for (const saved of [pretty, Buffer.from(pretty), utf16, utf16.subarray(2), Buffer.from(utf16).swap16()]) {
    expect(textOf(fromJSON(saved))).toBe(textOf(drawing));
  }
  expect(() => fromJSON(Buffer.from(JSON.stringify(drawing).replace('世界', ''), 'latin1'))).toThrow('UTF-8');
  expect(() => fromJSON(new Blob([pretty]))).toThrow('blob.arrayBuffer()');
});
