import { Key, ShapeGroup, ShapeText } from 'nixie-ui';
import { fontFamily, palette } from '../../palette.js';

type Row = [label: string, value: string | false | null | undefined];

export function caption(text: string, x: number, y: number, fill = palette.muted): ShapeText {
  return new ShapeText({ text, x, y, fill, fontFamily, fontSize: 13, interactive: false });
}

export function card(title: string, x: number, y: number, width: number, height: number): ShapeGroup {
  const panel = new ShapeGroup({ x, y, width, height, radius: 12, background: palette.panel });
  panel.push(caption(title, 16, 14, palette.text).set({ fontWeight: 600 }));
  return panel;
}

/** A card of labelled values, and the function that fills it. */
export function tableCard(...place: Parameters<typeof card>): [ShapeGroup, (rows: Row[]) => void] {
  const panel = card(...place);
  const lines: [ShapeText, ShapeText][] = [];
  const addLine = () => {
    const y = 44 + 24 * lines.length;
    lines.push([caption('', 16, y), caption('', 112, y, palette.amber)]);
    panel.push(...lines[lines.length - 1]);
  };
  const fill = (rows: Row[]) =>
    rows.forEach(([label, value], i) => {
      if (i === lines.length) addLine();
      lines[i][0].text = label;
      lines[i][1].set({ name: label, text: value || '' });
    });
  return [panel, fill];
}

/** A key's caption, its position, and its width in letter keys. */
type Cap = [caption: string, key: Key, width?: number];

const letters = (row: string) => [...row].map((c): Cap => [c, /\d/.test(c) ? `Digit${c}` : `Key${c}`]);

const ROWS: Cap[][] = [
  [['Esc', Key.Escape, 1.25], ...letters('1234567890')],
  [...letters('QWERTYUIOP'), ['Bksp', Key.Backspace, 1.25]],
  [...letters('ASDFGHJKL'), ['Enter', Key.Enter, 2.25]],
  [['Shift', Key.LeftShift, 2.25], ...letters('ZXCVBNM'), ['↑', Key.Up], ['/', Key.Slash]],
  [
    ['Ctrl', Key.LeftControl, 1.5],
    ['Alt', Key.LeftAlt, 1.5],
    ['', Key.Space, 5.25],
    ['←', Key.Left],
    ['↓', Key.Down],
    ['→', Key.Right],
  ],
];
const PITCH = 33;

/** A card with a keyboard on it, and the function that lights its keys. */
export function keyboardCard(
  ...place: [x: number, y: number, width: number, height: number]
): [ShapeGroup, (isDown: (key: Key) => boolean) => void] {
  const panel = card('Keys by position', ...place);
  const caps = ROWS.flatMap((row, i) => {
    let x = 16;
    return row.map(([text, key, units = 1]) => {
      const width = Math.round(units * PITCH) - 4;
      const cap = new ShapeGroup({ name: key, x, y: 54 + i * PITCH, width, height: PITCH - 4, radius: 6 });
      const legend = caption(text, 0, 7).set({ width, align: 'center', fontSize: 12 });
      cap.push(legend);
      panel.push(cap);
      x += width + 4;
      return { key, cap, legend };
    });
  });
  const light = (isDown: (key: Key) => boolean) => {
    for (const { key, cap, legend } of caps) {
      cap.background = isDown(key) ? palette.teal : palette.line;
      legend.fill = isDown(key) ? palette.night : palette.text;
    }
  };
  return [panel, light];
}
