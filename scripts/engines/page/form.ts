import { Window } from 'nixie-ui';
import { Button, Checkbox, Column, Select, Slider, TextField } from 'nixie-ui/widgets';

/** Opens a form in a window of its own. Each press of its button adds the values to `sent`. */
export async function openForm(renderer: Window['renderer']) {
  const win = new Window({ width: 260, height: 440, renderer, autofocus: false });
  const fields = [
    new TextField({ label: 'Name' }),
    new TextField({ label: 'Password', password: true }),
    new TextField({ label: 'Notes', multiline: true, rows: 2 }),
    new Select({ label: 'Plan', options: ['Free', 'Team'] }),
    new Slider({ label: 'Seats', min: 1, max: 9, value: 1 }),
    new Checkbox({ label: 'Agree' }),
  ];
  const send = new Button({ label: 'Send', variant: 'primary' });
  const sent: unknown[][] = [];
  send.on('activate', () => sent.push(fields.map(({ value }) => value)));
  win.push(new Column({ width: '100%', padding: 8, gap: 8, children: [...fields, send] }));
  await win.open();
  return { win, sent };
}
