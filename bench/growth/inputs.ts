import {
  P,
  ShapeEllipse,
  ShapeGroup,
  ShapePath,
  ShapeRaster,
  ShapeRect,
  ShapeText,
  toImageData,
  type Shape,
  type ShapeOptions,
  type ShapeTextOptions,
} from 'nixie-ui';

/** Something that a program may hand in much of. `prepare` is not timed; the function that it returns is. */
interface Input {
  usual: number;
  prepare(size: number): () => Shape | Promise<Shape>;
}

const times = <Item>(length: number, make: (i: number) => Item) => Array.from({ length }, (_, i) => make(i));
const wave = (size: number) =>
  times(size, (i) => P((i / size) * 1200, 300 + 200 * Math.sin((i / size) * 60)));
const sideOf = (pixels: number) => Math.round(Math.sqrt(pixels));

const subpaths = (thickness: number): Input => ({
  usual: 2000,
  prepare(size) {
    const data = times(size, (i) => `M${(i % 200) * 6} ${Math.floor(i / 200) * 6}q4 0 4 4z`).join('');
    return () => new ShapePath({ data, thickness });
  },
});

const words = (count: number) => times(count, (i) => (i * 7919).toString(36).padEnd(9, 'x'));

const wrapped = (options: ShapeTextOptions): Input => ({
  usual: 20_000,
  prepare(size) {
    const text = words(size / 10).join(' ');
    return () => new ShapeText({ ...options, text, width: 1200 });
  },
});

const card = (): Shape => new ShapeRect({ x: 1, y: 1, width: 400, height: 300, radius: 20, fill: 'teal' });

const withEffect = (effect: () => ShapeOptions): Input => ({
  usual: 50,
  prepare: (size) => () => {
    const group = new ShapeGroup();
    const place = (i: number) => ({ x: (i % 30) * 36, y: Math.floor(i / 30) * 36, width: 40, height: 40 });
    group.push(...times(size, (i) => new ShapeRect({ ...place(i), fill: 'teal', ...effect() })));
    return group;
  },
});

export const inputs: Record<string, Input> = {
  'Groups in depth': {
    usual: 25,
    prepare: (size) => () => {
      let shape: Shape = new ShapeRect({ width: 100, height: 100 });
      for (let i = 0; i < size; i++) {
        const group = new ShapeGroup({ x: 1, y: 1 });
        group.push(shape);
        shape = group;
      }
      return shape;
    },
  },
  'Points of a line': {
    usual: 20_000,
    prepare(size) {
      const points = wave(size);
      return () => new ShapePath({ points, thickness: 2, open: true });
    },
  },
  'Points of a filled outline': {
    usual: 5000,
    prepare(size) {
      const points = wave(size);
      return () => new ShapePath({ points });
    },
  },
  'Filled subpaths of path data': subpaths(0),
  'Stroked subpaths of path data': subpaths(1),
  Dashes: {
    usual: 5000,
    prepare(size) {
      const points = wave(1000);
      return () => new ShapePath({ points, thickness: 2, open: true, dash: [4000 / size] });
    },
  },
  'Characters of wrapped text': wrapped({}),
  'Characters of spaced, justified text': wrapped({ letterSpacing: 1, align: 'justify' }),
  'Spans of wrapped text': {
    usual: 2000,
    prepare(size) {
      const spans = words(size).map((word, i) => ({
        text: `${word} `,
        fontSize: 12 + (i % 7),
        fill: i * 97,
      }));
      return () => new ShapeText({ spans, width: 1200 });
    },
  },
  'Characters along a path': {
    usual: 2000,
    prepare(size) {
      const text = words(size / 10).join(' ');
      const path = `M0 300${'q100 -100 200 0t200 0'.repeat(size / 40)}`;
      return () => new ShapeText({ text, path });
    },
  },
  'Clipped shapes': withEffect(() => ({
    clip: new ShapeEllipse({ x: 20, y: 20, radiusX: 20, radiusY: 20 }),
  })),
  'Blended shapes': withEffect(() => ({ blendMode: 'multiply' })),
  'Shapes with a drop-shadow filter': withEffect(() => ({ filter: 'drop-shadow(0 2px 4px #0008)' })),
  'Masks in one another': {
    usual: 1,
    prepare: (size) => () => times(size, () => card()).reduce((mask, user) => user.set({ mask }), card()),
  },
  'Functions of a filter': {
    usual: 1,
    prepare: (size) => () => card().set({ filter: 'drop-shadow(2px 2px 2px) '.repeat(size) }),
  },
  'Blurred groups in depth': {
    usual: 1,
    prepare: (size) => () =>
      times(size, () => new ShapeGroup({ filter: 'blur(2px)' })).reduce<Shape>((inner, group) => {
        group.push(inner);
        return group;
      }, card()),
  },
  'Width of a blur': { usual: 4, prepare: (size) => () => card().set({ filter: `blur(${size}px)` }) },
  'Pixels of a raster': {
    usual: 1_000_000,
    prepare: (size) => () => {
      const raster = new ShapeRaster({ width: sideOf(size), height: sideOf(size) });
      raster.fill('teal');
      return raster;
    },
  },
  'Pixels of an export': {
    usual: 1_000_000,
    prepare: (size) => async () => {
      const shape = new ShapeRect({ width: 100, height: 100, radius: 20 });
      await toImageData(shape, { scale: sideOf(size) / 100 });
      return shape;
    },
  },
};
