import {
  Button,
  Column,
  Dialog,
  Label,
  List,
  Menu,
  Select,
  Tabs,
  TextField,
  Tooltip,
} from 'nixie-ui/widgets';
import { row, section } from './section.js';

export function popups() {
  const [edit, share, help] = ['Edit', 'Share…', 'Help'].map((label) => new Button({ label, grow: 1 }));
  const hint = new Label({ label: 'This card has a context menu.', tone: 'muted' });
  const card = section('Popups', row(edit, share, help), hint);

  new Tooltip({ target: help, label: 'Tab moves between widgets, and the arrow keys within one.' });
  new Menu({ label: 'Card', contextOf: card, items: ['Pin', 'Duplicate', null, 'Remove'] });
  new Menu({
    label: 'Edit',
    trigger: edit,
    items: [
      { label: 'Undo', hint: 'Ctrl+Z' },
      { label: 'Redo', hint: 'Ctrl+Y', disabled: true },
      null,
      { label: 'Arrange', items: ['Bring to front', 'Send to back'] },
      { label: 'Snap to grid', checked: true },
    ],
  });

  const fields = [
    new TextField({ label: 'Invite', placeholder: 'Name or email' }),
    new Select({ label: 'Access', options: ['Can view', 'Can comment', 'Can edit'] }),
  ];
  const dialog = new Dialog({
    label: 'Share this drawing',
    content: new Column({ children: fields, gap: 12 }),
    actions: [new Button({ label: 'Cancel' }), new Button({ label: 'Send', variant: 'primary' })],
  });
  share.on('activate', async () => {
    hint.label =
      (await dialog.open(share)) === 'Send' ? 'The invitation is on its way.' : 'Nothing was sent.';
  });
  return card;
}

export function pages() {
  const items = { length: 1_000_000, at: (index: number) => `Order ${(index + 1).toLocaleString('en')}` };
  const about =
    'The list has a million rows, and costs no more than one of a hundred. This text wraps to its box.';
  const tabs = [
    { label: 'Orders', content: new List({ label: 'Order', items, value: 2, height: 160, grow: 1 }) },
    { label: 'About', content: new Label({ label: about }) },
    { label: 'Archive', content: new Label(), disabled: true },
  ];
  return section('Tabs and lists', new Tabs({ label: 'Shop', tabs, grow: 1 }));
}
