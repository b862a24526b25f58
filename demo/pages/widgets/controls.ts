import {
  Button,
  Checkbox,
  Column,
  ProgressBar,
  RadioGroup,
  Row,
  Select,
  Slider,
  Switch,
  TextField,
} from 'nixie-ui/widgets';
import { row, section } from './section.js';

export function buttons() {
  return section(
    'Buttons',
    row(
      new Button({ label: 'Save', variant: 'primary', grow: 1 }),
      new Button({ label: 'Preview', grow: 1 }),
      new Button({ label: 'Discard', variant: 'danger', grow: 1 }),
    ),
    row(
      new Button({ label: 'Publish', disabled: true }),
      new Button({ label: 'Learn more', variant: 'quiet' }),
    ),
  );
}

export function text() {
  const email = new TextField({ label: 'Email', placeholder: 'ada@example.org', inputMode: 'email' });
  email.on('change', () => (email.invalid = !/^$|.@./.test(email.value)));
  return section(
    'Text',
    email,
    new TextField({ label: 'Password', password: true, value: 'analytical' }),
    new TextField({
      label: 'Notes',
      multiline: true,
      rows: 2,
      grow: 1,
      value: 'Any script, with your own IME and undo.',
    }),
  );
}

export function choices() {
  const all = new Checkbox({ label: 'All alerts', mixed: true });
  const each = [new Checkbox({ label: 'Mentions', value: true }), new Checkbox({ label: 'Replies' })];
  const group = new Column({ children: each, gap: 4, margin: [0, 0, 0, 24] });
  all.on('change', () => each.forEach((box) => (box.value = all.value)));
  group.on('change', () => {
    all.value = each.every(({ value }) => value);
    all.mixed = !all.value && each.some(({ value }) => value);
  });
  const sound = [new Switch({ label: 'Sound', value: true }), new Switch({ label: 'Badges' })];
  const options = ['Daily', 'Weekly', { label: 'Never', disabled: true }];
  return section(
    'Choices',
    new Row({ children: [[all, group], sound].map((children) => new Column({ children, gap: 4, grow: 1 })) }),
    new RadioGroup({ label: 'Digest', options, value: 'Weekly', direction: 'row' }),
    new Select({ label: 'Time zone', options: Intl.supportedValuesOf('timeZone'), value: 'Europe/Lisbon' }),
  );
}

export function ranges() {
  const slider = new Slider({ label: 'Quality', value: 60, format: (value) => `${value} of 100` });
  const progress = new ProgressBar({ label: 'Upload', max: 100, value: slider.value });
  const busy = new Checkbox({ label: 'Progress is unknown' });
  for (const control of [slider, busy]) {
    control.on('change', () => (progress.value = busy.value ? null : slider.value));
  }
  return section('Ranges', slider, progress, busy);
}
