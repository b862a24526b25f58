import { Button, Dialog, Label, Select, TextField } from 'nixie-ui/widgets';
import { formWindow } from '../form.js';
import { show } from '../stage.js';

const format = new Intl.DateTimeFormat('de', { dateStyle: 'medium' }).format;

/** The time of a date such as 27.03.2027, or NaN. A day that does not exist reads back as another. */
function parse(text: string): number {
  const [day, month, year] = text.split('.').map(Number);
  const time = new Date(year, month - 1, day).getTime();
  return !Number.isNaN(time) && format(time) === text.trim() ? time : NaN;
}

const date = { value: format(Date.now()), placeholder: 'DD.MM.YYYY' };
const kind = new Select({ label: 'Trip', options: ['one-way flight', 'return flight'] });
const start = new TextField({ label: 'Start date', ...date });
const back = new TextField({ label: 'Return date', ...date });
const problem = new Label({ tone: 'danger', role: 'status', height: 20 });
const book = new Button({ label: 'Book', variant: 'primary' });

/** All of the constraints, in one place. */
function constrain(): void {
  back.disabled = kind.value === 'one-way flight';
  for (const field of [start, back]) field.invalid = field.enabled && Number.isNaN(parse(field.value));
  if (start.invalid || back.invalid) problem.label = 'Enter a date as DD.MM.YYYY.';
  else if (back.enabled && parse(back.value) < parse(start.value))
    problem.label = 'The return is before the start.';
  else problem.label = '';
  book.disabled = problem.label !== '';
}

book.on('activate', () => {
  const dates = back.enabled ? `${start.value}, back on ${back.value}` : start.value;
  const content = `You have booked a ${kind.value} on ${dates}.`;
  const actions = [new Button({ label: 'OK', variant: 'primary' })];
  void new Dialog({ label: 'Booked', content, actions }).open(win);
});

const win = formWindow([kind, start, back, problem, book]);
win.on('change', constrain);
constrain();
await show(win);
