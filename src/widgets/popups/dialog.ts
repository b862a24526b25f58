import {
  declareProperties,
  kinds,
  Shape,
  ShapeRect,
  type Kind,
  type ShapeEvents,
  type Window,
} from '../../index.js';
import { alike, check, checkNotAround, fail, withDefaults } from '../checks.js';
import { onTrusted } from '../events.js';
import { Button } from '../controls/button.js';
import { Label } from '../controls/label.js';
import { runKey } from '../keys.js';
import { Column, Row } from '../layout/box.js';
import { startFlow } from '../layout/flow.js';
import { ScrollView } from '../scroll/scroll-view.js';
import { Widget, type WidgetOptions } from '../widget.js';
import type { Side } from './placement.js';
import { Popup, windowOf } from './popup.js';

/** The options of a {@link Dialog}. */
export interface DialogOptions extends WidgetOptions {
  content?: Shape | string | null;
  actions?: readonly Button[];
}

const PADDING = 20;
const BACKDROP = '#080b1480';
const DEFAULTS = { role: 'dialog', width: 380, focusable: true, tabStop: false, focusRing: false };

const contentKind: Kind = {
  check: (name, content: unknown) =>
    typeof content === 'string' || content instanceof Shape
      ? content
      : fail(name, content, 'a shape, a string or null'),
};

const buttonKind: Kind = {
  check: (name, button: unknown) => (button instanceof Button ? button : fail(name, button, 'a Button')),
};

/** A modal dialog, with its `label` as the title. It is opened, not pushed. */
export class Dialog extends Popup {
  static {
    declareProperties(this, {
      ...withDefaults(DEFAULTS),
      content: {
        kind: kinds.orNull(contentKind),
        default: null,
        verify: (dialog, batch) => checkNotAround('content', batch.get('content', null), dialog),
      },
      actions: { kind: kinds.listOf(buttonKind), default: [] },
    });
  }

  #content: Shape | string | null = null;
  #result: string | null = null;
  #closing: Promise<string | null> = Promise.resolve(null);
  readonly #title = new Label({ heading: 2, visible: false, margin: [0, PADDING] });
  readonly #body = new Column({ visible: false, grow: 1 });
  readonly #actions = new Row({
    visible: false,
    gap: 8,
    justify: 'end',
    wrap: true,
    margin: [4, PADDING, 0, PADDING],
  });

  constructor(options?: DialogOptions) {
    super();
    startFlow(this);
    this.push(
      new Column({
        grow: 1,
        padding: [PADDING, 0],
        gap: 14,
        children: [this.#title, this.#body, this.#actions],
      }),
    );
    this.set({ ...DEFAULTS, states: { modal: true } });
    this.on('keydown', (event) => this.#onKey(event));
    this.#actions.on('activate', ({ target }) => this.close(target.label));
    this.set(options);
  }

  /** What goes below the title: a message, or any shape. It scrolls if it must, unless it is a widget that grows. */
  get content(): Shape | string | null {
    return this.#content;
  }
  set content(content: Shape | string | null) {
    if (content === this.#content) return;
    const isMessage = typeof content === 'string';
    const shown = isMessage ? new Label({ label: content }) : content;
    const children = shown ? [shown] : [];
    const padded = new Column({ grow: 1, padding: [0, PADDING], children });
    const fills = content instanceof Widget && content.grow > 0;
    const holder = fills ? padded : new ScrollView({ content: padded, grow: 1 });
    this.#body.set({ children: [holder], visible: content !== null });
    this.#content = content;
    this.setStates({ describedby: isMessage ? children : undefined });
  }

  /** The buttons at the bottom. Each closes the dialog, unless a listener consumes its `'activate'`. */
  get actions(): readonly Button[] {
    return this.#actions.children as readonly Button[];
  }
  set actions(actions: readonly Button[]) {
    if (!alike(actions, this.actions)) this.#actions.set({ children: actions, visible: actions.length > 0 });
  }

  /** For one poll: whether the user closed it with Escape. */
  get dismissed(): boolean {
    return this.polled('dismiss');
  }

  /**
   * Shows it in the window of `owner`, or at a side of that shape, and keeps the pointer and the keyboard from all
   * else. The promise gives the label of the action that closed it, what was passed to `close`, or null.
   */
  open(owner: Shape, side: Side = 'middle'): Promise<string | null> {
    const win = windowOf('owner', owner);
    if (this.isOpen) return this.#closing;
    this.#result = null;
    // Its controls may resize the owner, and must not run from under the pointer then.
    const { bounds } = owner;
    this.show(owner, side, () => bounds);
    this.#closing = new Promise((resolve) => this.whileOpen(() => resolve(this.#result)));
    this.#cover(win);
    // Nothing may have the focus, and then keys go straight to the window.
    const isTop = () => win.children.findLast((child) => child instanceof Dialog) === this;
    this.whileOpen(win.on('keydown', (event) => isTop() && this.#onKey(event)));
    this.whileOpen(win.trapFocus(this));
    return this.#closing;
  }

  /** Closes it, and gives the focus back. */
  override close(result: string | null = null): void {
    this.#result = check('result', result, kinds.orNull(kinds.text));
    super.close();
  }

  protected override canStayWith(): boolean {
    return true;
  }

  protected override restyle(): void {
    super.restyle();
    this.radius = this.theme.radius * 2;
    this.#title.set({ label: this.label, visible: this.label !== '' });
  }

  #cover(win: Window): void {
    const backdrop = new ShapeRect({ fill: BACKDROP, width: win.width, height: win.height });
    win.insert(win.children.indexOf(this), backdrop);
    for (const type of ['pointerdown', 'wheel'] as const) backdrop.on(type, (event) => event.consume());
    this.whileOpen(
      onTrusted(win, 'beforedraw', () => backdrop.set({ width: win.width, height: win.height })),
    );
    this.whileOpen(() => win.lift(backdrop));
  }

  #onKey(event: ShapeEvents['keydown']): void {
    runKey(event, { Escape: () => event.repeat || this.closeAndTell(() => this.notify('dismiss')) });
  }
}
