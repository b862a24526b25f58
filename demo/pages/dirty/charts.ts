import { LineCap, P, ShapeEllipse, ShapeGroup, ShapePath, ShapeRect, ShapeText } from 'nixie-ui';
import { fontFamily, palette } from '../../palette.js';
import { seededRandom } from '../../random.js';

export const CARD = { width: 317, height: 256 };

const random = seededRandom(7);
const times = <Item>(count: number, make: (i: number) => Item) =>
  Array.from({ length: count }, (_, i) => make(i));
const pick = <Item>(items: Item[]) => items[Math.floor(random() * items.length)];
const bell = () => random() + random() + random() - 1.5;

export function card(title: string): ShapeGroup {
  const panel = new ShapeGroup({ name: title, ...CARD, radius: 10, background: palette.panel });
  panel.push(
    new ShapeRect({
      x: 0.5,
      y: 0.5,
      width: CARD.width - 1,
      height: CARD.height - 1,
      radius: 10,
      thickness: 1,
      stroke: palette.line,
    }),
    new ShapeText({
      x: 16,
      y: 13,
      text: title,
      fontFamily,
      fontSize: 13,
      fontWeight: 600,
      fill: palette.text,
    }),
  );
  return panel;
}

function plot(panel: ShapeGroup, shapes: ShapePath[], x = 16, y = 44): void {
  const group = new ShapeGroup({ x, y });
  group.push(...shapes);
  panel.push(group);
}

/** Each fills a panel. The live ones return the function that changes a little of it. */
export const charts: Record<string, (panel: ShapeGroup) => (() => void) | undefined> = {
  Servers(panel) {
    const states = [palette.teal, palette.teal, palette.teal, '#1f7f76', '#1f7f76', '#1d5254', '#1d5254'];
    const cells = times(36 * 24, (i) => {
      const [x, y] = [(i % 36) * 8, Math.floor(i / 36) * 8];
      return new ShapeRect({ x, y, width: 6, height: 6, radius: 1.5, fill: pick(states) });
    });
    plot(panel, cells);
    return () => (pick(cells).fill = pick([palette.amber, palette.coral, ...states]));
  },

  Latency(panel) {
    const clusters = [palette.sky, palette.violet, palette.coral];
    const dots = times(1500, (i) => {
      const x = 62 + (i % 3) * 80 + bell() * 42;
      const y = 170 - x * 0.5 + bell() * 36;
      return new ShapeEllipse({ x, y, radiusX: 1.6, radiusY: 1.6, fill: clusters[i % 3], opacity: 0.7 });
    });
    plot(panel, dots);
  },

  Load(panel) {
    const ticks = times(61, (i) => {
      const stroke = i > 48 ? palette.coral : i > 36 ? palette.amber : palette.muted;
      const points = [P(0, -100), P(0, i % 6 ? -93 : -85)];
      return new ShapePath({ points, stroke, thickness: 2, open: true, rotation: (i - 30) * 0.07 });
    });
    const needle = new ShapePath({ thickness: 5, open: true });
    needle.push(P(0, 0, palette.coral, LineCap.Round), P(0, -70, palette.amber, LineCap.Sharp));
    plot(panel, [...ticks, needle], CARD.width / 2, 158);
    return () => (needle.rotation = needle.rotation * 0.8 + bell() * 0.7);
  },

  Throughput(panel) {
    const bars = times(48, (i) => {
      const height = 100 + 50 * Math.sin(i / 6) + bell() * 25;
      return new ShapeRect({ x: i * 6, y: 192 - height, width: 4, height, radius: 2, fill: palette.sky });
    });
    plot(panel, bars);
    return () => {
      const height = 100 + bell() * 55;
      bars[47].set({ height, y: 192 - height, fill: palette.amber });
    };
  },

  Regions(panel) {
    const seeds = times(900, (i) => {
      const [angle, distance, size] = [i * 2.39996, Math.sqrt(i) * 3.3, 1.2 + i / 800];
      const [x, y] = [Math.cos(angle) * distance, Math.sin(angle) * distance];
      return new ShapeEllipse({ x, y, radiusX: size, radiusY: size, fill: `hsl(${45 - i / 8} 95% 66%)` });
    });
    plot(panel, seeds, CARD.width / 2, 140);
  },

  History(panel) {
    const ridges = times(14, (row) => {
      const peak = 36 + bell() * 14;
      const height = (i: number) => 34 * Math.exp(-(((i - peak) / 9) ** 2)) + random() * 3;
      const points = times(72, (i) => P(i * 4, -height(i), `hsl(${170 + i * 1.4} 80% 65%)`));
      return new ShapePath({ y: 36 + row * 12, points, thickness: 1.5, open: true, lineJoin: 'round' });
    });
    plot(panel, ridges);
  },
};
