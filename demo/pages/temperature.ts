import { Label, Row, TextField } from 'nixie-ui/widgets';
import { formWindow } from '../form.js';
import { show } from '../stage.js';

const celsius = new TextField({ label: 'Celsius', placeholder: '°C', grow: 1 });
const fahrenheit = new TextField({ label: 'Fahrenheit', placeholder: '°F', grow: 1 });

/** Only the user's edits emit 'change', so the two fields cannot chase each other. */
function link(from: TextField, to: TextField, convert: (degrees: number) => number): void {
  from.on('change', () => {
    if (from.value.trim() === '') return void (from.invalid = false);
    const degrees = convert(Number(from.value));
    from.invalid = !Number.isFinite(degrees);
    if (!from.invalid) to.set({ value: `${Number(degrees.toFixed(2))}`, invalid: false });
  });
}
link(celsius, fahrenheit, (c) => c * (9 / 5) + 32);
link(fahrenheit, celsius, (f) => (f - 32) * (5 / 9));

const equals = new Label({ label: '=', tone: 'muted', height: 32, shrink: 0 });
await show(formWindow([new Row({ gap: 12, align: 'end', children: [celsius, equals, fahrenheit] })]));
