import { Button, Label, ProgressBar, Slider } from 'nixie-ui/widgets';
import { formWindow, theme } from '../form.js';
import { show } from '../stage.js';

const TICK_MS = 50;
const format = (seconds: number) => `${seconds.toFixed(1)} s`;

const figure = new Label({
  label: format(0),
  role: 'timer',
  align: 'center',
  theme: { ...theme, fontSize: 40 },
});
const gauge = new ProgressBar({ label: 'Elapsed time' });
const duration = new Slider({ label: 'Duration', max: 30, step: 0.5, value: 15, format });
const reset = new Button({ label: 'Reset' });

const win = formWindow([figure, gauge, duration, reset]);
await show(win);

let elapsed = 0;
while (!win.closed) {
  const [left, since] = [duration.value - elapsed, win.clock.now()];
  figure.label = format(elapsed);
  gauge.value = left > 0 ? elapsed / duration.value : 1;
  // Once the time is up, the loop sleeps until there is input.
  await win.await(left > 0 ? TICK_MS : 0);
  if (left > 0) elapsed += Math.min(left, (win.clock.now() - since) / 1000);
  if (reset.activated) elapsed = 0;
}
