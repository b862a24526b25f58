import {
  P,
  ShapeGroup,
  ShapePath,
  ShapeRaster,
  ShapeRect,
  ShapeText,
  toImageData,
  type Shape,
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
  'Characters of wrapped text': {
    usual: 20_000,
    prepare(size) {
      const text = times(size / 10, (i) => (i * 7919).toString(36).padEnd(9, 'x')).join(' ');
      return () => new ShapeText({ text, width: 1200 });
    },
  },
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
