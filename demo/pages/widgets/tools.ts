import {
  Button,
  ColorField,
  Label,
  List,
  NumberField,
  Row,
  Splitter,
  Table,
  Toolbar,
  Tooltip,
  Tree,
  type TreeItem,
} from 'nixie-ui/widgets';
import { icons } from './icons.js';
import { section } from './section.js';

function tool(label: string, icon: string, toggled: boolean | null = null): Button {
  const button = new Button({ label, icon, toggled, labelVisible: false, variant: 'quiet' });
  new Tooltip({ target: button, label });
  return button;
}

export function properties() {
  const toolbar = new Toolbar({
    label: 'Format',
    padding: 0,
    children: [
      tool('Bold', icons.bold, true),
      tool('Italic', icons.italic, false),
      tool('Underline', icons.underline, false),
      null,
      tool('Step back', icons.undo),
      tool('Step forward', icons.redo),
      null,
      new Button({ label: 'Insert', icon: icons.plus }),
      tool('Make a copy', icons.copy),
      tool('Delete', icons.trash),
    ],
  });
  const share = { grow: 1, basis: 0 };
  const numbers = [
    new NumberField({ ...share, label: 'Width', value: 120, min: 0, unit: 'px' }),
    new NumberField({ ...share, label: 'Angle', value: 22.5, min: -180, max: 180, step: 0.5, unit: '°' }),
  ];
  return section(
    'Tools',
    toolbar,
    new Row({ children: numbers, gap: 8 }),
    new ColorField({ label: 'Fill', value: '#35d0bab3' }),
    new Label({ label: 'Drag the label of a number.', tone: 'muted' }),
  );
}

export function layers() {
  const leaf = (label: string, icon = icons.square): TreeItem => ({ label, icon });
  const loadLater = () =>
    new Promise<TreeItem[]>((resolve) => setTimeout(resolve, 500, [leaf('Card'), leaf('Badge')]));
  const items = [
    {
      label: 'Header',
      icon: icons.folder,
      expanded: true,
      children: [leaf('Logo'), leaf('Title', icons.text)],
    },
    { label: 'Library', icon: icons.folder, children: loadLater },
    leaf('Backdrop'),
  ];
  return section(
    'Trees',
    new Tree({
      label: 'Layers',
      items,
      value: items[2],
      multiple: true,
      renamable: true,
      reorderable: true,
      height: 168,
      grow: 1,
    }),
    new Label({ label: 'Drag to reorder, and F2 to rename.', tone: 'muted' }),
  );
}

export function planets() {
  const moons = Object.entries({ Mercury: 0, Venus: 0, Earth: 1, Mars: 2 });
  const table = new Table({
    label: 'Planets',
    items: moons,
    columns: [
      { label: 'Planet', value: ([name]) => name, minWidth: 80 },
      { label: 'Moons', value: ([, count]) => count, width: 86, align: 'end' },
    ],
  });
  const queue = new List({
    label: 'Stages',
    items: ['Launch', 'Orbit', 'Land'],
    multiple: true,
    reorderable: true,
  });
  const splitter = new Splitter({
    label: 'Size of the table',
    children: [table, queue],
    value: ['62%'],
    minSizes: [80, 60],
  });
  return section('Tables and splitters', splitter.set({ height: 168, grow: 1 }));
}
