import type { Shape } from 'nixie-ui';
import type { Editor } from 'nixie-ui/editor';
import { Button, Label, Menu, Row, Tooltip } from 'nixie-ui/widgets';
import { icons } from './icons.js';

export function iconButton(label: string, icon: string | Shape, run: () => void, tip = label): Button {
  const button = new Button({ label, icon, labelVisible: false, variant: 'quiet' });
  new Tooltip({ target: button, label: tip });
  button.on('activate', run, { self: true });
  return button;
}

/** A button with a menu of commands, by their labels, with a line between each two groups. */
export function menuButton(
  label: string,
  icon: string,
  groups: Record<string, () => unknown>[],
  contextOf: Shape | null = null,
): Button {
  const trigger = new Button({ label, icon, variant: 'quiet' });
  const items = groups.flatMap((group) => [null, ...Object.keys(group)]).slice(1);
  const menu = new Menu({ label, items, trigger, contextOf });
  const commands = Object.assign({}, ...groups);
  menu.on('activate', () => commands[menu.value as string]());
  return trigger;
}

/** The editor has keys for all of these. A finger needs a menu. */
export function arrangeMenu(view: Shape, editor: Editor): Button {
  const groups: Record<string, () => void>[] = [
    {
      Duplicate: () => editor.duplicate(),
      Delete: () => editor.delete(),
      'Lock or unlock': () => editor.lock(),
    },
    { Group: () => editor.group(), Ungroup: () => editor.ungroup() },
    { 'Bring to front': () => editor.restack('front'), 'Send to back': () => editor.restack('back') },
    {
      'Align in a row': () => editor.align('middle'),
      'Align in a column': () => editor.align('center'),
      'Space evenly across': () => editor.distribute('x'),
      'Space evenly down': () => editor.distribute('y'),
    },
  ];
  return menuButton('Arrange', icons.arrange, groups, view);
}

/** A bar that says what went wrong, and offers what can be done. */
export class Notice extends Row {
  constructor() {
    super({ visible: false, background: '#fff1d6', padding: [6, 12], gap: 8, align: 'center', wrap: true });
  }

  show(message: string, actions: Record<string, () => void> = {}): void {
    const buttons = Object.entries({ ...actions, Dismiss: () => this.hide() }).map(([label, run]) => {
      const button = new Button({ label });
      button.on('activate', run);
      return button;
    });
    this.children = [new Label({ label: message, role: 'alert', grow: 1, basis: 260 }), ...buttons];
    this.visible = true;
  }

  hide(): void {
    this.visible = false;
  }
}
