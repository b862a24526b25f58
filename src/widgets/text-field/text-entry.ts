import { V, type ShapeEvents, type TextAlign, type Vector, type Window } from '../../index.js';
import { onTrusted } from '../events.js';
import { isRtl } from '../inheritance.js';
import { runLayout } from '../layout/layout-pass.js';
import { alignFor, Face, Frame, icon, mirror, Ring } from '../parts.js';
import { contextTargets, hearContext } from '../popups/menu-openers.js';
import type { Menu } from '../popups/menu.js';
import type { Widget } from '../widget.js';
import { Draft, type Rules } from './draft.js';
import { createEditMenu, type EditMenuLabels } from './edit-menu.js';
import { NativeEditor } from './native-editor.js';
import { navigate } from './navigation.js';
import { PlainEditor } from './plain-editor.js';
import { Pointing } from './pointing.js';
import { PADDING, TextView } from './text-view.js';

/** What an entry tells its field. */
interface EntryHandlers {
  /** It must be restyled and arranged again. */
  refresh(): void;
  /** The user changed the text. */
  edit(): void;
  /** The user pressed Enter. */
  enter(): void;
  /** The keyboard has gone elsewhere. */
  leave(): void;
  /** Sees each key first, and may consume it. */
  key?(event: ShapeEvents['keydown']): void;
}

const WARNING_SIZE = 14;
const BLINK_MS = 530;
/** An even number, so that the caret ends up lit; and within ten seconds, so that the window goes idle. */
const BLINKS = 18;

/** The box in which a text, a number or a colour is typed. Its field has the focus, the role and the native control. */
export class TextEntry extends Face {
  readonly draft = new Draft((edited) => this.#onDraft(edited));
  align: TextAlign = 'start';
  borderless = false;
  editMenu: boolean | EditMenuLabels = true;
  #invalid = false;
  #menu: Menu | null = null;
  #stopBlinking?: () => void;
  readonly #view = new TextView(this.draft);
  readonly #frame = new Frame();
  readonly #ring = new Ring();
  /** So that colour alone need not tell of a wrong value. */
  readonly #warning = icon('warning').set({ thickness: 1.5, interactive: false });
  readonly #field: Widget;
  readonly #handlers: EntryHandlers;

  constructor(field: Widget, handlers: EntryHandlers) {
    super();
    this.#field = field;
    this.#handlers = handlers;
    this.interactive = true;
    this.push(this.#frame, this.#view, this.#warning, this.#ring);
    const hasMenu = () => this.editMenu !== false && !contextTargets.has(field) && field.focused;
    new Pointing(field, this.#view, this.draft, (position) => hasMenu() && this.#openMenu(position));
    hearContext(field, ({ position }) => this.#openMenu(position), hasMenu);
    let unplug: (() => void) | undefined;
    onTrusted(field, 'attach', () => (unplug = field.window?.use((win) => this.#plugInto(win))));
    onTrusted(field, 'detach', () => unplug?.());
    field.on('keydown', (event) => event.target === field && this.#onKey(event));
    onTrusted(field, 'focusin', ({ tabbed }) => this.#onFocus(tabbed));
  }

  /** Whether the entry is marked, and its field told to screen readers, as having a wrong value. */
  get invalid(): boolean {
    return this.#invalid;
  }
  set invalid(invalid: boolean) {
    if (invalid === this.#invalid) return;
    this.#invalid = invalid;
    this.#field.states = { ...this.#field.states, invalid: invalid || undefined };
    this.#handlers.refresh();
  }

  /** Whether the user is at work in it: it has the keyboard, or its menu has. */
  get isActive(): boolean {
    return this.#field.focused || !!this.#menu?.isOpen;
  }

  setRule<Name extends keyof Rules>(name: Name, value: Rules[Name]): void {
    const { draft } = this;
    if (draft.rules[name] === value) return;
    draft.rules[name] = value;
    this.#native?.configure(this.#field.enabled);
    this.#handlers.refresh();
    if (name !== 'multiline') return;
    draft.assign(draft.text);
    if (draft.editor) this.#openEditor(this.#field.window);
  }

  restyle(): void {
    const { invalid, isActive, borderless } = this;
    const { theme, hovered, enabled } = this.#field;
    const { readOnly } = this.draft.rules;
    const border = invalid ? theme.danger : hovered && !readOnly ? theme.muted : theme.border;
    this.#frame.set({
      visible: !borderless,
      fill: readOnly ? theme.background : theme.surface,
      stroke: border,
    });
    this.#ring.set({
      visible: (isActive || invalid) && !borderless,
      stroke: invalid ? theme.danger : theme.accent,
      thickness: isActive ? 2 : 1,
    });
    this.#warning.set({ visible: invalid, stroke: theme.danger });
    this.follow(this.#field);
    this.#view.cursor = enabled ? 'text' : null;
    this.#view.align = alignFor(this.align, isRtl(this));
    this.#view.padding = this.borderless ? V(0, 0) : PADDING;
    this.#view.restyle(theme, isActive);
    this.#native?.configure(enabled);
  }

  heightFor(lines: number): number {
    const { glyphs, padding } = this.#view;
    const height = Math.round(lines * glyphs.pitch) + (this.draft.rules.multiline ? 2 * padding.y : 0);
    return this.borderless ? height : Math.max(this.#field.theme.controlHeight, height);
  }

  /** `before` and `after` are kept free of text, for parts of the field's own. */
  arrange(top: number, width: number, height: number, before = 0, after = 0): void {
    const { theme } = this.#field;
    const { padding } = this.#view;
    this.y = top;
    for (const part of [this.#frame, this.#ring]) part.fit(width, height, theme.radius);
    const firstRow = this.draft.rules.multiline ? Math.min(height, this.heightFor(1)) : height;
    this.#warning.position = V(width - padding.x - after - WARNING_SIZE / 2, Math.round(firstRow / 2));
    mirror(this, width, this.#warning);
    const start = padding.x + before;
    const end = padding.x + after + (this.#invalid ? WARNING_SIZE + PADDING.x / 2 : 0);
    if (isRtl(this)) this.#view.fit(width, height, end, start);
    else this.#view.fit(width, height, start, end);
    this.#native?.cover(this.#view, this.position);
  }

  get #native(): NativeEditor | null {
    const { editor } = this.draft;
    return editor instanceof NativeEditor ? editor : null;
  }

  #plugInto(win: Window): () => void {
    this.#openEditor(win);
    if (this.#field.focused) this.#restartBlink();
    return () => this.#openEditor(null);
  }

  #openEditor(win: Window | null): void {
    const { draft } = this;
    const document = win?.element?.ownerDocument;
    draft.editor?.dispose();
    draft.composing = null;
    draft.editor = document
      ? new NativeEditor(document, draft)
      : win && new PlainEditor(this.#field, draft, win);
    this.#field.control = this.#native?.element ?? null;
    this.#handlers.refresh();
  }

  #openMenu(position?: Vector): void {
    const labels = typeof this.editMenu === 'object' ? this.editMenu : {};
    this.#menu = createEditMenu(this.draft, this.#field.root as Window, labels);
    onTrusted(this.#menu, 'detach', () => this.#onBlur());
    this.#menu.open(this.#field, position);
  }

  #onKey(event: ShapeEvents['keydown']): void {
    const { key, repeat, modifiers } = event;
    this.draft.editor?.read();
    this.#handlers.key?.(event);
    if (event.consumed) return;
    runLayout(this);
    if (key === 'Enter' && (!this.draft.rules.multiline || modifiers.ctrl || modifiers.meta)) {
      event.consume();
      if (!repeat) this.#handlers.enter();
    } else if (navigate(this.draft, this.#view, event)) event.consume();
  }

  #onDraft(edited: boolean): void {
    this.#view.target = this.isActive ? 'caret' : 'start';
    this.#restartBlink();
    this.#handlers.refresh();
    if (edited) this.#handlers.edit();
  }

  #onFocus(tabbed: boolean): void {
    const field = this.#field;
    const win = field.window;
    if (!win || !field.focused) return;
    if (tabbed && !this.draft.rules.multiline) this.draft.selectAll();
    // A press is about to place the caret in the text as it is seen now.
    if (win.focusVisible) this.#view.target = 'caret';
    this.#restartBlink();
    const stops = [
      onTrusted(win, 'focus', () => this.#restartBlink()),
      onTrusted(win, 'blur', () => this.#restartBlink()),
      onTrusted(field, 'blur', () => {
        for (const stop of stops) stop();
        this.#onBlur();
      }),
    ];
  }

  #onBlur(): void {
    this.#restartBlink();
    if (this.isActive) return;
    if (!this.draft.rules.multiline) this.#view.target = 'start';
    this.#handlers.refresh();
    this.#handlers.leave();
  }

  /** Lights the caret and has it blink for a while, or puts it out. */
  #restartBlink(): void {
    const { caret } = this.#view;
    const { start, end } = this.draft.selection;
    const win = this.#field.window;
    const blink = (times: number) => {
      this.#stopBlinking = win?.clock.after(BLINK_MS, () => {
        caret.visible = !caret.visible;
        if (times > 1) blink(times - 1);
      });
    };
    this.#stopBlinking?.();
    caret.visible = this.#field.focused && !!win?.focused && start === end;
    if (caret.visible) blink(BLINKS);
  }
}
