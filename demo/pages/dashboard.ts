import { ShapeEllipse, ShapeGroup, ShapeText, Window } from 'nixie-ui';
import {
  Button,
  Card,
  Column,
  Label,
  Row,
  setTheme,
  Splitter,
  Table,
  Toolbar,
  type TableColumn,
} from 'nixie-ui/widgets';
import { theme } from '../form.js';
import { accents, palette } from '../palette.js';
import { show, stage } from '../stage.js';
import { Chart } from './dashboard/chart.js';
import { orders, REGIONS, revenueOf, STATUSES, type Order } from './dashboard/orders.js';
import { icons } from './widgets/icons.js';

const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 });
const day = new Intl.DateTimeFormat('en', { month: 'short', day: 'numeric' });
const statusColors = [palette.teal, palette.sky, palette.muted, palette.coral];

/** A dot and a word. */
function badge(text: string, fill: string): ShapeGroup {
  const { fontFamily, fontSize } = theme;
  const group = new ShapeGroup();
  group.push(
    new ShapeEllipse({ x: 4, y: 10, radiusX: 4, radiusY: 4, fill }),
    new ShapeText({ x: 15, text, fontFamily, fontSize, lineHeight: 20 / fontSize, fill: theme.text }),
  );
  return group;
}

const columns: TableColumn<Order>[] = [
  { label: 'Order', value: (order) => order.number, width: 90, align: 'end' },
  { label: 'Date', value: (order) => order.date, format: (order) => day.format(order.date), width: 84 },
  { label: 'Product', value: (order) => order.product, minWidth: 116 },
  { label: 'Region', value: (order) => order.region, width: 100 },
  {
    label: 'Status',
    value: (order) => order.status,
    render: ({ status }) => badge(status, statusColors[STATUSES.indexOf(status)]),
    width: 112,
  },
  {
    label: 'Total',
    value: (order) => order.total,
    format: (order) => euros.format(order.total),
    width: 92,
    align: 'end',
  },
];
const table = new Table({ label: 'Orders', columns, items: orders, multiple: true, grow: 1 });

const copy = new Button({ label: 'Copy rows', icon: icons.copy, variant: 'quiet', disabled: true });
const unsort = new Button({ label: 'Clear sorting', icon: icons.undo, variant: 'quiet', disabled: true });
const dense = new Button({ label: 'Dense', icon: icons.rows, variant: 'quiet', toggled: false });
const toolbar = new Toolbar({ label: 'Table', padding: 0, children: [copy, unsort, null, dense] });

const [total, scope] = [new Label({ heading: 2 }), new Label({ tone: 'muted', role: 'status' })];
const chart = new Chart({ label: 'Revenue by month and region', grow: 1 });
const legend = new Row({
  gap: 12,
  wrap: true,
  children: REGIONS.map((region, i) => badge(region, accents[i])),
});

const splitter = new Splitter({
  label: 'Size of the table',
  width: '100%',
  height: '100%',
  value: ['64%', null],
  minSizes: [160, 220],
  children: [
    new Column({ padding: [12, 6, 12, 12], gap: 8, children: [toolbar, table] }),
    new Column({
      padding: [12, 12, 12, 6],
      children: [
        new Card({ grow: 1, children: [new Column({ gap: 2, children: [total, scope] }), chart, legend] }),
      ],
    }),
  ],
});

const everything = revenueOf();

/** The chart is of the selected orders, or of all. */
function showRevenue(): void {
  const { selection } = table;
  const months = selection.length > 0 ? revenueOf(selection) : everything;
  const count = selection.length || orders.length;
  chart.show(months);
  total.label = euros.format(months.flat().reduce((sum, value) => sum + value));
  scope.label = `Revenue of ${count.toLocaleString('en')} ${selection.length > 0 ? 'selected ' : ''}order${count > 1 ? 's' : ''}`;
  copy.disabled = selection.length === 0;
}

const win = new Window({ ...stage, label: 'Dashboard' });
setTheme(win, theme);
win.push(splitter);
win.on('resize', ({ width }) => (splitter.direction = width < 640 ? 'column' : 'row'));
showRevenue();

await show(win);
splitter.direction = win.width < 640 ? 'column' : 'row';
while (!win.closed) {
  await win.await();
  if (table.changed) showRevenue();
  if (copy.activated) void win.clipboard.write(table.selectionAsText());
  if (unsort.activated) table.sort = null;
  if (dense.changed) table.rowHeight = dense.toggled ? 24 : null;
  unsort.disabled = table.sort === null;
}
