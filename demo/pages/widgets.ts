import { Window } from 'nixie-ui';
import { Column, darkTheme, Label, lightTheme, Row, ScrollView, setTheme, Switch } from 'nixie-ui/widgets';
import { fontFamily } from '../palette.js';
import { show, stage } from '../stage.js';
import { buttons, choices, ranges, text } from './widgets/controls.js';
import { pages, popups } from './widgets/containers.js';

const win = new Window({ ...stage, label: 'Widget gallery' });
const dark = new Switch({ label: 'Dark theme', value: true });
const off = new Switch({ label: 'Disable all' });
const status = new Label({ label: 'Try anything.', tone: 'muted', grow: 1, maxLines: 1, role: 'status' });

// The columns share the width, and wrap when the window is narrow.
const columns = [
  [buttons(), text()],
  [choices(), ranges()],
  [popups(), pages()],
].map(
  ([top, bottom]) => new Column({ children: [top, bottom.set({ grow: 1 })], gap: 12, grow: 1, basis: 280 }),
);
const cards = new Row({ children: columns, gap: 12, padding: [0, 16, 16, 16], wrap: true });
const header = new Row({ children: [status, off, dark], gap: 16, padding: [12, 16], align: 'center' });
const scroller = new ScrollView({ label: 'Widgets', content: cards, grow: 1 });
win.push(new Column({ width: '100%', height: '100%', children: [header, scroller] }));

// Events bubble, so one listener hears every widget.
win.on('change', ({ target, value }) => (status.label = `${target.label}: ${value}`));
win.on('activate', ({ target }) => {
  status.label =
    target.role === 'menu' && 'value' in target ? `${target.label}: ${target.value}` : target.label;
});

const applyTheme = () => setTheme(win, { ...(dark.value ? darkTheme : lightTheme), fontFamily });
applyTheme();

await show(win);
while (!win.closed) {
  await win.await();
  if (dark.changed) applyTheme();
  if (off.changed) cards.disabled = off.value;
}
