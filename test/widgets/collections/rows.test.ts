import fc from 'fast-check';
import { V, type Shape } from 'nixie-ui';
import {
  Checkbox,
  Label,
  List,
  Table,
  Tree,
  type ListOptions,
  type TableOptions,
  type TreeItem,
  type TreeOptions,
} from 'nixie-ui/widgets';
import { describe, expect, expectTypeOf, it } from 'vitest';
import { Selection } from '../../../src/widgets/collections/selection.js';
import { activeIn, boxOf, changesOf, clickWith, eventsOf, open, polling, trace } from '../support.js';

it('a selection agrees with a set of its rows', () => {
  const step = fc.tuple(fc.constantFrom('toggle', 'extend', 'add', 'cut'), fc.nat(20));
  const property = fc.property(fc.array(step), (steps) => {
    let selection = Selection.of([0]);
    let [rows, anchor] = [new Set([0]), 0 as number | null];
    for (const [action, row] of steps) {
      if (action === 'toggle') {
        selection = selection.toggled(row);
        if (!rows.delete(row)) rows.add(row);
        anchor = row;
      } else if (action === 'cut') {
        selection = selection.below(row);
        rows = new Set([...rows].filter((other) => other < row));
        if (anchor !== null && anchor >= row) anchor = null;
      } else {
        selection = selection.extendedTo(row, action === 'add');
        anchor ??= row;
        if (action === 'extend') rows.clear();
        for (let i = Math.min(anchor, row); i <= Math.max(anchor, row); i++) rows.add(i);
      }
      expect(selection.rows).toEqual([...rows].sort((a, b) => a - b));
      expect([selection.has(row), rows.has(selection.last ?? -1)]).toEqual([rows.has(row), rows.size > 0]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

describe('a list', () => {
  async function openList(options: ListOptions) {
    const list = new List({ width: 200, height: 200, items: [...'abcdef'], ...options });
    const { win, app } = await open(list);
    return { list, win, app, row: (label: string) => app.find({ label }) };
  }

  it('selects several rows by keys', async () => {
    const { list, app } = await openList({ multiple: true });
    const keys = 'Tab Down Shift+Down Shift+Down Shift+Up Ctrl+Down Ctrl+Down Space Space Ctrl+A End';
    expect(await trace(app, keys, () => `${list.selection.join('')}/${list.value}`)).toBe(
      '/null 0/0 01/1 012/2 01/1 01/1 01/1 013/3 01/1 012345/1 5/5',
    );
    expect(list.states.multiselectable).toBe(true);
  });

  it('selects several rows by mouse and by finger', async () => {
    const { list, win, app, row } = await openList({ multiple: true });
    await app.click(row('b'));
    await clickWith(win, app, row('d'), { shift: true });
    await clickWith(win, app, row('c'), { ctrl: true });
    await app.click(row('a'), { pointerType: 'touch' });
    expect([list.selection, list.value]).toEqual([[0, 1, 3], 0]);
    await app.advance(600);
    await app.click(row('d'));
    expect(list.selection).toEqual([3]);
  });

  it('takes a selection and a value in any order, and several rows only when multiple', () => {
    const list = new List({ value: 1, selection: [1, 4], multiple: true, items: [...'abcdef'] });
    expect([list.selection, list.value]).toEqual([[1, 4], 1]);
    expect(() => (list.selection = [6])).toThrow(/selection\[0\].*below 6/);
    list.multiple = false;
    expect(() => (list.selection = [0, 1])).toThrow(/multiple/);
    expect(list.selection).toEqual([1]);
  });

  it('is reordered by keys, by the mouse and by a finger that holds first', async () => {
    const { list, win, app, row } = await openList({ multiple: true, reorderable: true, selection: [0, 2] });
    const [events, polled] = [eventsOf(win, 'reorder'), polling(win, () => list.reordered)];
    const order = () => (list.items as string[]).join('');
    expect(await trace(app, 'Tab Alt+Down Alt+Up Alt+Up Alt+Up', order)).toBe(
      'abcdef bdacef bacdef acbdef acbdef',
    );
    await app.drag(row('a'), V(50, 158));
    expect([order(), list.selection]).toEqual(['bdeacf', [3, 4]]);
    const touch = { pointerType: 'touch' } as const;
    await app.pointerDown(row('f'), touch);
    await app.advance(700);
    await app.hover(V(50, 5), touch);
    await app.pointerUp(V(50, 5), touch);
    expect([order(), events[0], polled.length]).toEqual(['fbdeac', ['reorder', [0, 2], 2], 5]);
  });

  it('scrolls under a drag that rests at its edge, and Escape gives the drag up', async () => {
    const items = Array.from({ length: 40 }, (_, i) => `${i}`);
    const { list, app, row } = await openList({ items, reorderable: true });
    for (const cancels of [true, false]) {
      list.scrollY = 0;
      await app.pointerDown(await app.frame().then(() => row('0')));
      await app.hover(V(50, 280));
      await app.advance(700);
      if (cancels) await app.press('Escape');
      await app.pointerUp(V(50, 280));
      expect(list.items.at(-1)).toBe(cancels ? '39' : '0');
    }
  });

  it('has rows of differing height, which abut far down', async () => {
    const items = { length: 100_000, at: (index: number) => `${index}` };
    const { list, app } = await openList({
      items,
      rowHeight: (index) => 20 + (index % 4) * 10,
      value: 99_000,
    });
    const boxes = app.findAll({ role: 'option' }).map(boxOf);
    expect(list.scrollRange.y).toBe(100_000 * 35 + 4 - 198);
    expect(boxes.slice(1).map(({ top }) => top)).toEqual(boxes.slice(0, -1).map(({ bottom }) => bottom));
    expect(boxOf(app.find({ label: '99000' }))).toMatchObject({ top: 177, bottom: 197 });
  });

  it('can be heard apart from the controls in its rows', async () => {
    const { list, app } = await openList({ renderRow: (index) => new Checkbox({ label: `Done ${index}` }) });
    const [all, own] = [changesOf(list), [] as (number | null)[]];
    list.on('change', ({ value }) => own.push(value), { self: true });
    await app.click(app.find({ label: 'Done 2' }));
    expect([all, own]).toEqual([[2, true], [2]]);
  });
});

describe('a table', () => {
  interface Order {
    item: string;
    price: number | null;
  }
  const ORDERS: Order[] = [
    { item: 'pear 10', price: 3 },
    { item: 'Apple', price: null },
    { item: 'pear 9', price: -20 },
    { item: 'Éclair', price: 100 },
  ];

  async function openTable(options: TableOptions<Order> = {}) {
    const columns = [
      { label: 'Item', value: (order: Order) => order.item },
      { label: 'Price', value: (order: Order) => order.price, width: 100 },
    ];
    const table = new Table({ label: 'Orders', width: 302, height: 200, columns, items: ORDERS, ...options });
    const { win, app } = await open(table);
    const cells = () => app.findAll({ role: 'gridcell' });
    const column = (index: number) =>
      cells()
        .filter(({ states }) => states.colindex === index + 1)
        .map(({ label }) => label);
    return { table, win, app, cells, column };
  }

  it('sorts by a click on a header, with empty cells last, and keeps the selection on its items', async () => {
    const { table, win, app, column } = await openTable({ value: 2 });
    const events = eventsOf(win, 'columnsort', 'change');
    await app.click(app.find({ label: 'Item' }));
    expect(column(0)).toEqual(['Apple', 'Éclair', 'pear 9', 'pear 10']);
    await app.click(app.find({ label: 'Price' }));
    expect(column(1)).toEqual(['-20', '3', '100', '']);
    await app.click(app.find({ label: 'Price' }));
    expect([column(1), table.value, app.find({ label: 'Price' }).states.sort]).toEqual([
      ['100', '3', '-20', ''],
      2,
      'descending',
    ]);
    await app.click(app.find({ label: 'Éclair' }));
    expect(events.slice(2)).toEqual([
      ['columnsort', 1, true],
      ['change', 3],
    ]);
  });

  it('leaves the order to the program with manualSort', async () => {
    const { table, column } = await openTable({ manualSort: true, sort: { column: 1 } });
    expect([column(1), table.sort]).toEqual([['3', '', '-20', '100'], { column: 1, descending: false }]);
  });

  it('is worked by keys alone: rows, cells, sorting and resizing', async () => {
    const { table, app } = await openTable();
    const where = () => (activeIn(table) || `row${table.value}`).replace(' ', '');
    expect(
      await trace(app, 'Tab Down End Home Right End Ctrl+End Home Left Home Up Right Enter Down', where),
    ).toBe('rownull row0 row3 row0 pear10 3 100 Éclair row3 row0 Item Price Price -20');
    await trace(app, 'Up Shift+Right Shift+Right', where);
    expect(table.columnWidths).toEqual([200, 120]);
  });

  it('resizes a column by its edge, without sorting, and no further than its least width', async () => {
    const { table, win, app } = await openTable();
    const events = eventsOf(win, 'columnresize', 'columnsort');
    await app.drag(V(201, 15), V(151, 15));
    expect(boxOf(app.find({ label: 'Price' }))).toMatchObject({ left: 151, right: 251 });
    await app.drag(V(255, 15), V(0, 15), { pointerType: 'touch' });
    expect([events, table.sort]).toEqual([
      [
        ['columnresize', 0, 150],
        ['columnresize', 1, 40],
      ],
      null,
    ]);
  });

  it('copies rows as tab-separated text that no spreadsheet runs', async () => {
    const cases = {
      '=1+1': "'=1+1",
      '@SUM(A1)': "'@SUM(A1)",
      '+1 555 0100': "'+1 555 0100",
      '-2+3': "'-2+3",
      '-': "'-",
      ' =A1': "' =A1",
      '\t=A1': '"\'\t=A1"',
      'a\n=A1': '"a\n=A1"',
      '"=A1"': '"""=A1"""',
      '-1,234.5': '-1,234.5',
      '+1e5': '+1e5',
      '-$5.00': '-$5.00',
      '-.5%': '-.5%',
    };
    const { app } = await openTable({
      multiple: true,
      items: Object.keys(cases).map((item) => ({ item, price: -1 })),
    });
    await trace(app, 'Tab Ctrl+A', () => {});
    expect(await app.copy()).toEqual({
      'text/plain': Object.values(cases)
        .map((cell) => `${cell}\t-1`)
        .join('\n'),
    });
  });

  it('has only the cells in view, under a header that stays', async () => {
    const columns = Array.from({ length: 1000 }, (_, i) => ({
      label: `C${i}`,
      width: 100,
      value: (row: number) => `${row}:${i}`,
    }));
    const table = new Table({
      width: 302,
      height: 130,
      columns,
      items: { length: 1_000_000, at: (index) => index },
    });
    const { app } = await open(table.set({ scrollX: 50_000, scrollY: 32 * 900_000 }));
    const cells = app.findAll({ role: 'gridcell' });
    expect([cells.length, cells[0].label, cells[8].label]).toEqual([9, '900000:500', '900002:502']);
    expect(boxOf(app.find({ label: 'C501' }))).toMatchObject({ left: 101, top: 1 });
    expect([boxOf(cells[4]).left, table.states.rowcount]).toEqual([113, 1_000_001]);
  });

  it('shows any shape in a cell', async () => {
    const render = ({ item }: Order) => new Checkbox({ name: item });
    const columns = [
      { label: 'Done', value: () => '', render, align: 'end' as const },
      { label: 'Note', value: ({ item }: Order) => new Label({ label: item }) },
    ];
    const { table, app } = await openTable({ columns });
    await app.click(app.find({ name: 'Apple' }));
    expect([boxOf(app.find({ name: 'Apple' })).right, table.value, table.selectionAsText()]).toEqual([
      139,
      1,
      '\tApple',
    ]);
  });

  it('names what is wrong with a column or a sort', () => {
    expect(() => new Table({ columns: [{ label: 'a' } as never] })).toThrow(/columns\[0\]\.value.*function/);
    expect(() => new Table({ sort: { column: 0 } })).toThrow(/sort\.column.*below 0/);
  });
});

describe('a tree', () => {
  const drawing = (): TreeItem[] => [
    { label: 'Page', children: [{ label: 'Logo' }, { label: 'Menu', children: [{ label: 'Home' }] }] },
    { label: 'Notes' },
  ];
  const spell = (items: readonly TreeItem[]): string =>
    items
      .map(({ label, children }) => label + (Array.isArray(children) ? `(${spell(children)})` : ''))
      .join(',');

  async function openTree(options: TreeOptions<TreeItem> = {}) {
    const tree = new Tree({ label: 'Layers', width: 240, height: 260, items: drawing(), ...options });
    const { win, app } = await open(tree);
    const rows = () =>
      app
        .findAll({ role: 'treeitem' })
        .map(({ label }) => label)
        .join(',');
    const row = (label: string): Shape => app.find({ role: 'treeitem', label });
    return { tree, win, app, rows, row };
  }

  it('follows the keys of its pattern', async () => {
    const { tree, app, rows, row } = await openTree();
    const where = () => `${tree.value?.label}:${rows().split(',').length}`;
    expect(await trace(app, 'Tab Down Right Right Down Right Right Left Left Left n', where)).toBe(
      'undefined:2 Page:2 Page:4 Logo:4 Menu:4 Menu:5 Home:5 Menu:5 Menu:4 Page:4 Notes:4',
    );
    expect(row('Menu').states).toEqual({
      level: 2,
      posinset: 2,
      setsize: 2,
      expanded: false,
      selected: false,
    });
  });

  it('opens what holds an assigned item, and selects an item that closes over the selection', async () => {
    const { tree, win, app, rows } = await openTree();
    const events = eventsOf(win, 'change', 'itemtoggle');
    const [page] = tree.items;
    tree.value = ((page.children as TreeItem[])[1].children as TreeItem[])[0];
    await app.frame();
    expect(rows()).toBe('Page,Logo,Menu,Home,Notes');
    await app.click(V(18, 18));
    expect([rows(), events]).toEqual([
      'Page,Notes',
      [
        ['itemtoggle', page, false],
        ['change', page],
      ],
    ]);
    expect(() => (tree.value = { label: 'Stranger' })).toThrow(/value.*"Stranger"/);
  });

  it('loads children once, on opening, and tries again after a failure', async () => {
    let calls = 0;
    const children = async () => (++calls === 1 ? Promise.reject(new Error('Offline')) : [{ label: 'File' }]);
    const { tree, app, rows } = await openTree({ items: [{ label: 'Folder', children }] });
    const errors: string[] = [];
    tree.on('error', (event) => (event.consume(), errors.push(event.error.message)));
    await trace(app, 'Tab Down', rows);
    expect(calls).toBe(0);
    for (const key of ['Right', 'Right', 'Left', 'Right']) await app.press(key).then(() => app.settle());
    expect([rows(), calls, errors]).toEqual(['Folder,File', 2, ['Offline']]);
  });

  it('keeps what is open and selected among new items with the same ids', async () => {
    const items = (label: string) => [{ id: 1, label: 'Top', children: [{ id: 2, label }] }];
    const { tree, app, rows } = await openTree({ items: items('Old'), value: { id: 2, label: '' } });
    tree.items = items('New');
    await app.frame();
    expect([rows(), tree.value?.label]).toEqual(['Top,New', 'New']);
  });

  it('renames in place, and tells only of that', async () => {
    const { tree, win, app, rows, row } = await openTree({ renamable: true, items: drawing() });
    await trace(app, 'Tab End', rows);
    const events = eventsOf(win, 'change', 'commit', 'activate', 'itemrename');
    for (const [text, key] of [
      ['Nothing', 'Escape'],
      ['Ideas', 'Enter'],
    ]) {
      await app.press('F2');
      await app.type(text);
      tree.reload();
      await app.press(key);
    }
    expect([rows(), tree.focused, events]).toEqual([
      'Page,Ideas',
      true,
      [['itemrename', tree.items[1], 'Ideas']],
    ]);
    await app.doubleClick(row('Page'));
    await app.type('Cover');
    await app.click(row('Ideas'));
    expect([rows(), tree.value?.label, app.findAll({ role: 'textbox' })]).toEqual([
      'Cover,Ideas',
      'Ideas',
      [],
    ]);
  });

  it('moves items by keys', async () => {
    const { tree, app } = await openTree({ reorderable: true });
    tree.on('itemmove', ({ parent }) => expectTypeOf(parent).toEqualTypeOf<TreeItem | null>());
    await trace(app, 'Tab End', () => {});
    expect(
      (
        await trace(app, 'Alt+Right Alt+Right Alt+Up Alt+Left Alt+Left Alt+Up', () => spell(tree.items))
      ).split(' '),
    ).toEqual([
      'Page(Logo,Menu(Home),Notes)',
      'Page(Logo,Menu(Home,Notes))',
      'Page(Logo,Menu(Notes,Home))',
      'Page(Logo,Menu(Home),Notes)',
      'Page(Logo,Menu(Home)),Notes',
      'Notes,Page(Logo,Menu(Home))',
    ]);
    expect(tree.value?.label).toBe('Notes');
  });

  it('moves several items by a drag, but not into themselves or where canMove forbids', async () => {
    const canMove = (items: readonly TreeItem[], parent: TreeItem | null) =>
      parent !== null || items[0].label !== 'Logo';
    const { tree, win, app, row } = await openTree({ reorderable: true, multiple: true, canMove });
    const events = eventsOf(win, 'itemmove');
    tree.expand(tree.items[0]);
    await app.frame();
    await app.drag(row('Page'), row('Menu'));
    await app.drag(row('Logo'), V(100, 200));
    expect(events).toEqual([]);
    await clickWith(win, app, row('Notes'), { ctrl: true });
    await app.drag(row('Notes'), row('Menu'));
    expect([spell(tree.items), events.length, events[0][3]]).toEqual(['Page(Menu(Home,Logo,Notes))', 1, 1]);
  });

  it('refuses an item that holds itself, and takes one that is very deep', () => {
    const loop: TreeItem = { label: 'Loop' };
    loop.children = [loop];
    expect(() => new Tree({ items: [loop] })).toThrow(/items\[0\]\.children\[0\].*only once/);
    const leaf: TreeItem = { label: 'Leaf' };
    let top = leaf;
    for (let i = 0; i < 20_000; i++) top = { label: 'Branch', children: [top] };
    expect(new Tree({ items: [top], value: leaf }).value).toBe(leaf);
  });
});
