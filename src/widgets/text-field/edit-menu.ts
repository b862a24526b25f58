import { kinds, type Kind, type Window } from '../../index.js';
import { check, checkFields } from '../checks.js';
import { asPart } from '../events.js';
import { Menu } from '../popups/menu.js';
import type { Draft } from './draft.js';

/** The labels of a text field's context menu, for a language other than English. */
export interface EditMenuLabels {
  readonly cut?: string;
  readonly copy?: string;
  readonly paste?: string;
  readonly selectAll?: string;
}

const LABELS = { cut: 'Cut', copy: 'Copy', paste: 'Paste', selectAll: 'Select all' };

export const editMenuKind: Kind<boolean | EditMenuLabels> = {
  check(name, value: boolean | EditMenuLabels) {
    if (typeof value !== 'object') return check(name, value, kinds.boolean);
    return checkFields(name, value, {
      cut: kinds.text,
      copy: kinds.text,
      paste: kinds.text,
      selectAll: kinds.text,
    });
  },
};

/** The context menu of a text entry, for the selection that it has now. */
export function createEditMenu(draft: Draft, { clipboard }: Window, labels: EditMenuLabels): Menu {
  draft.editor?.read();
  const { text, selection, rules } = draft;
  const selected = rules.password ? '' : text.slice(selection.start, selection.end);
  const commands = {
    copy: () => clipboard.write(selected),
    // The text goes only once the clipboard has it.
    cut: () => clipboard.write(selected).then(() => draft.text === text && draft.editor?.insert('')),
    paste: () => clipboard.read().then((pasted) => pasted && draft.editor?.insert(pasted)),
    selectAll: async () => draft.selectAll(),
  };
  const item = (value: keyof typeof LABELS, enabled: boolean) => ({
    value,
    label: labels[value] ?? LABELS[value],
    disabled: !enabled,
  });
  const menu = new Menu({
    items: [
      item('cut', selected !== '' && !rules.readOnly),
      item('copy', selected !== ''),
      item('paste', !rules.readOnly),
      null,
      item('selectAll', text !== ''),
    ],
  });
  return asPart(menu, () => void commands[menu.value as keyof typeof LABELS]().catch(ignoreRefusal));
}

/** The user may refuse a page the clipboard, which is no fault of the program's. */
function ignoreRefusal(error: Error): void {
  if (error.name !== 'NotAllowedError') throw error;
}
