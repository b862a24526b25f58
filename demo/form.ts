import { Window, type Shape } from 'nixie-ui';
import { Card, darkTheme, Row, setTheme, type BoxOptions, type Theme } from 'nixie-ui/widgets';
import { fontFamily, palette } from './palette.js';
import { stage } from './stage.js';

/** The dark theme, in the gallery's font and accent. */
export const theme: Theme = { ...darkTheme, fontFamily, accent: palette.amber };

/** A window that fills the stage, with a card in its middle. */
export function formWindow(children: Shape[], options: BoxOptions = {}): Window {
  const win = new Window(stage);
  setTheme(win, theme);
  const card = new Card({ width: 360, shrink: 1, padding: 24, gap: 16, children, ...options });
  const centred = { align: 'center', justify: 'center' } as const;
  win.push(new Row({ width: '100%', height: '100%', padding: 16, ...centred, children: [card] }));
  return win;
}
