import { Button, Row, TextField } from 'nixie-ui/widgets';
import { formWindow } from '../form.js';
import { show } from '../stage.js';

const total = new TextField({ label: 'Total', value: '0', readOnly: true, grow: 1 });
const count = new Button({ label: 'Count', variant: 'primary' });

const win = formWindow([new Row({ gap: 12, align: 'end', children: [total, count] })]);
await show(win);

while (!win.closed) {
  await win.await();
  if (count.activated) total.value = `${Number(total.value) + 1}`;
}
