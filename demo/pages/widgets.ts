import { Window } from 'nixie-ui';
import {
  Column,
  darkTheme,
  Label,
  lightTheme,
  Row,
  ScrollView,
  Select,
  setTheme,
  Switch,
  systemTheme,
} from 'nixie-ui/widgets';
import { fontFamily } from '../palette.js';
import { show, stage } from '../stage.js';
import { buttons, choices, ranges, text } from './widgets/controls.js';
import { pages, popups } from './widgets/containers.js';
import { layers, planets, properties } from './widgets/tools.js';

const win = new Window({ ...stage, label: 'Widget gallery' });
const themes = new Map([
  ['Dark', darkTheme],
  ['Light', lightTheme],
  ['System', systemTheme],
]);
const theme = new Select({ label: 'Theme', labelVisible: false, options: [...themes.keys()] });
const mirrored = new Switch({ label: 'Right to left' });
const off = new Switch({ label: 'Disable all' });
const status = new Label({
  label: 'Try anything.',
  tone: 'muted',
  grow: 1,
  basis: 100,
  maxLines: 1,
  role: 'status',
});

// The columns share the width, and wrap when the window is narrow.
const columns = [
  [properties(), buttons(), text()],
  [layers(), choices(), ranges()],
  [planets(), popups(), pages()],
].map(
  ([top, middle, bottom]) =>
    new Column({ children: [top, middle, bottom.set({ grow: 1 })], gap: 12, grow: 1, basis: 280 }),
);
const cards = new Row({ children: columns, gap: 12, padding: [0, 16, 16, 16], wrap: true });
const header = new Row({
  children: [status, off, mirrored, theme],
  gap: 12,
  padding: [12, 16],
  align: 'center',
  wrap: true,
});
const scroller = new ScrollView({ label: 'Widgets', content: cards, grow: 1 });
const page = new Column({ width: '100%', height: '100%', children: [header, scroller] });
win.push(page);

// Events bubble, so one listener hears every widget.
win.on('change', ({ target, value }) => {
  status.label = `${target.label}: ${(value as { label?: string } | null)?.label ?? value}`;
});
win.on('activate', ({ target }) => {
  status.label =
    target.role === 'menu' && 'value' in target ? `${target.label}: ${target.value}` : target.label;
});

const applyTheme = () => setTheme(win, { ...(themes.get(theme.value ?? '') ?? systemTheme), fontFamily });
applyTheme();

await show(win);
while (!win.closed) {
  await win.await();
  if (theme.changed) applyTheme();
  if (mirrored.changed) page.dir = mirrored.value ? 'rtl' : 'ltr';
  if (off.changed) cards.disabled = off.value;
}
