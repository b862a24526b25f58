import {
  kinds,
  V,
  type Shape,
  type ShapeEvents,
  type ShapeGroup,
  type Vector,
  type Window,
} from '../index.js';
import { add, boundsAround, middleOf, subtract } from './affine.js';
import * as arranging from './arranging.js';
import type { AlignEdge, Restacking } from './arranging.js';
import { Emitter, report } from './emitter.js';
import { cornersInParent, rotatedBox, scaledBox } from './frame.js';
import type { History } from './history.js';
import { shortcutsFor } from './keys.js';
import { Session } from './session.js';
import { checkOptions, checkSnap, type EditorOptions } from './settings.js';
import type { SnapOptions } from './snapping.js';
import { shapesFrom, toClipboardText } from './transfer.js';
import { childHolding, whileInWindow } from './tree.js';

/** The events of an {@link Editor}. */
export interface EditorEvents {
  /** The selection has changed, by the user or by the program. */
  select: { readonly selection: readonly Shape[] };
  /** What was copied, pasted or dropped could not be read or written. With no listener, it is logged. */
  error: { readonly error: Error };
}

/** How far a copy lies from its original. */
const COPY_OFFSET = V(16, 16);
const AXES = kinds.oneOf('x', 'y');

/** Makes the children of a group editable: selection, handles, snapping, commands, the clipboard and undo. */
export class Editor {
  readonly #events = new Emitter<EditorEvents>();
  readonly #session: Session;
  readonly #stop: () => void;
  #updateShortcuts = () => {};
  /** Pasting the same again puts each copy a little further. */
  #lastPaste = { text: '', count: 0 };

  constructor(options: EditorOptions) {
    const settings = checkOptions(options);
    this.#session = new Session(settings, () => this.#events.emit('select', { selection: this.selection }));
    this.#stop = whileInWindow(settings.target, (win) => [
      ...this.#session.connect(win),
      ...(settings.keys ? this.#claimKeys(win) : []),
      ...(settings.clipboard ? this.#takeTransfers(win) : []),
    ]);
  }

  /** The group whose children are editable. */
  get target(): ShapeGroup {
    return this.#session.selection.target;
  }

  /** The group whose children are selected: `target`, or one inside it that the user has entered. */
  get scope(): ShapeGroup {
    return this.#session.selection.scope;
  }

  /** The selected shapes. Assigning shapes that lie deeper in `target` enters their group. */
  get selection(): readonly Shape[] {
    return this.#session.selection.shapes;
  }
  set selection(shapes: readonly Shape[]) {
    this.#session.selection.select(shapes, this.target);
  }

  /** Undo and redo for all that changes in `target`, by the editor or not. */
  get history(): History {
    return this.#session.history;
  }

  /** What a drag snaps to, or false. */
  get snap(): SnapOptions | false {
    return this.#session.settings.snap;
  }
  set snap(snap: SnapOptions | boolean) {
    this.#session.settings.snap = checkSnap(snap);
  }

  /** When false, the editor shows nothing and leaves the pointer alone, as while a drawing tool is in use. Undo still works. */
  get enabled(): boolean {
    return this.#session.settings.enabled;
  }
  set enabled(enabled: boolean) {
    const session = this.#session;
    session.settings.enabled = kinds.boolean.check('enabled', enabled as never);
    if (!enabled) {
      session.pointing.cancel();
      session.finishMode();
    }
    this.#updateShortcuts();
    session.refresh();
  }

  /** Listens for `'select'` or `'error'`. Returns the function that stops listening. */
  on<Type extends keyof EditorEvents>(type: Type, listener: (event: EditorEvents[Type]) => void): () => void {
    return this.#events.on(type, listener);
  }

  /** Gives the drawing the keyboard. */
  focus(): void {
    this.#session.overlay.focusHolder.focus();
  }

  /** Does what a double click does: edits a shape's text or points, or enters a group. False if it has none of them. */
  edit(shape: Shape): boolean {
    return this.#session.open(shape);
  }

  /** Selects all that is visible and not locked in `scope`. */
  selectAll(): void {
    const { selection } = this.#session;
    selection.select(this.scope.children.filter((shape) => selection.isSelectable(shape)));
  }

  /** Adds shapes to `scope` and selects them. With `at`, a position in the window, their middle goes there. */
  insert(shapes: readonly Shape[], at?: Vector): void {
    this.#command(() => {
      const { scope } = this;
      for (const shape of shapes) scope.push(shape);
      const shift =
        at && subtract(scope.toLocal(at), middleOf(boundsAround(shapes.flatMap(cornersInParent))));
      if (shift) for (const shape of shapes) arranging.moveBy(shape, shift);
      return shapes;
    });
  }

  /** Moves the selection, in the units of `scope`. */
  nudge(delta: Vector): void {
    const checked = kinds.vector.check('delta', delta as never);
    this.#command(() =>
      this.#session.transforming.change('move', ({ box }) => ({ ...box, ...add(box, checked) })),
    );
  }

  /** Makes the selection wider and higher, about its top left corner. */
  resizeBy(delta: Vector): void {
    const { x, y } = kinds.vector.check('delta', delta as never);
    const scale = (size: number, more: number) => (size > 0 && size + more > 0 ? (size + more) / size : 1);
    this.#command(() =>
      this.#session.transforming.change('resize', (frame) =>
        scaledBox(frame, V(0, 0), scale(frame.box.width, x), scale(frame.box.height, y)),
      ),
    );
  }

  /** Turns the selection clockwise about its middle, in radians. */
  rotateBy(angle: number): void {
    kinds.finite.check('angle', angle as never);
    this.#command(() => this.#session.transforming.change('rotate', (frame) => rotatedBox(frame, angle)));
  }

  /** Mirrors the selection: along `'x'`, left and right change places. */
  flip(axis: 'x' | 'y'): void {
    const x = AXES.check('axis', axis as never) === 'x' ? -1 : 1;
    this.#command(() =>
      this.#session.transforming.change('resize', (frame) => scaledBox(frame, V(0.5, 0.5), x, -x)),
    );
  }

  /** Takes the selection out of the drawing. */
  delete(): void {
    this.#command((shapes) => {
      this.#session.selection.select([]);
      for (const shape of shapes) shape.parent?.lift(shape);
    });
  }

  /** Copies the selection, and selects the copies. */
  duplicate(): void {
    this.#command((shapes) => this.#place(arranging.cloneTogether(shapes), COPY_OFFSET));
  }

  /** Puts the selection into a new group, and selects that. */
  group(): void {
    this.#command((shapes) => {
      const { scope } = this;
      if (shapes.length === 0) return;
      this.#session.selection.select([]);
      return [arranging.group(scope, shapes)];
    });
  }

  /** Puts the children of each selected group in its place. Panels, subclasses and groups with effects stay whole. */
  ungroup(): void {
    const { scope } = this;
    this.#command((shapes) =>
      shapes.flatMap((shape) => (arranging.canUngroup(shape) ? arranging.ungroup(scope, shape) : shape)),
    );
  }

  /** Moves the selection up or down among its siblings. */
  restack(where: Restacking): void {
    kinds.oneOf('front', 'forward', 'backward', 'back').check('where', where as never);
    this.#command((shapes) => arranging.restack(this.scope, shapes, where));
  }

  /** Lines the selected shapes up. */
  align(alignment: AlignEdge): void {
    kinds.oneOf('left', 'center', 'right', 'top', 'middle', 'bottom').check('alignment', alignment as never);
    this.#command((shapes) => arranging.align(shapes, alignment));
  }

  /** Makes the gaps between three or more selected shapes equal. */
  distribute(axis: 'x' | 'y'): void {
    AXES.check('axis', axis as never);
    this.#command((shapes) => arranging.distribute(shapes, axis));
  }

  /** Locks the selection by making it not `interactive` or, if all of it is locked so, unlocks it. */
  lock(): void {
    const interactive = this.selection.every((shape) => !shape.interactive);
    this.#command(() => this.selection.forEach((shape) => (shape.interactive = interactive)));
  }

  /** Takes the editor away, and leaves the drawing as it is. */
  dispose(): void {
    this.#stop();
    this.#session.dispose();
  }

  /** One step of undo. `change` gets the selected shapes that are not locked, and may return those to select. */
  #command(change: (shapes: readonly Shape[]) => unknown): void {
    const { selection, history, pointing } = this.#session;
    if (pointing.isDragging) return;
    this.#session.finishMode();
    const result = history.transact(() => change(selection.editable));
    if (Array.isArray(result)) selection.select(result);
  }

  #place(shapes: readonly Shape[], offset: Vector): readonly Shape[] {
    for (const shape of shapes) this.scope.push(shape);
    for (const shape of shapes) arranging.moveBy(shape, offset);
    return shapes;
  }

  /** True unless a control elsewhere in the window, or a text field in the drawing, has the focus. */
  #hasKeyboard({ focusedShape: focused }: Window): boolean {
    const isOurs = !focused || focused === this.#session.overlay.focusHolder || focused === this.target;
    return this.enabled && (isOurs || (!focused.control && !!childHolding(this.target, focused)));
  }

  #claimKeys(win: Window): (() => void)[] {
    const session = this.#session;
    const { settings, history } = session;
    const inMode = (name: 'nudge' | 'delete' | 'step' | 'enter', delta = V(0, 0)) =>
      session.mode()?.command?.(name, delta);
    const shortcuts = shortcutsFor({
      selectAll: () => this.selectAll(),
      nudge: (delta) => inMode('nudge', delta) || (settings.move && this.nudge(delta)),
      resizeBy: (delta) => settings.resize && this.resizeBy(delta),
      rotateBy: (angle) => settings.rotate && this.rotateBy(angle),
      flip: (axis) => settings.resize && this.flip(axis),
      delete: () => inMode('delete') || this.delete(),
      duplicate: () => this.duplicate(),
      group: () => this.group(),
      ungroup: () => this.ungroup(),
      restack: (where) => this.restack(where),
      align: (alignment) => settings.move && this.align(alignment),
      distribute: (axis) => settings.move && this.distribute(axis),
      lock: () => this.lock(),
      enter: () => inMode('enter') || (this.selection.length === 1 && this.edit(this.selection[0])),
      escape: () =>
        session.mode()
          ? session.finishMode()
          : (this.selection = this.scope === this.target ? [] : [this.scope]),
    });
    const claim = (table: Record<string, () => unknown>) =>
      Object.entries(table).map(([keys, run]) => win.keyboard.shortcut(keys, run));
    let claims: (() => void)[] = [];
    const release = () => claims.splice(0).forEach((giveBack) => giveBack());
    this.#updateShortcuts = () => {
      if (!this.#hasKeyboard(win)) release();
      else if (claims.length === 0) claims = claim(shortcuts);
    };
    this.#updateShortcuts();
    return [
      ...(settings.history
        ? claim({
            'Mod+Z': () => history.undo(),
            'Mod+Shift+Z': () => history.redo(),
            'Mod+Y': () => history.redo(),
          })
        : []),
      ...(['focusin', 'focusout'] as const).map((type) => win.on(type, () => this.#updateShortcuts())),
      session.overlay.focusHolder.on('keydown', (event) => {
        const { key, modifiers } = event;
        const by = modifiers.shift ? -1 : 1;
        const isTab = key === 'Tab' && this.enabled && !modifiers.ctrl && !modifiers.alt && !modifiers.meta;
        if (isTab && (inMode('step', V(by, 0)) || this.#selectNext(by, modifiers.shift))) event.consume();
        if (isTab) session.refresh();
      }),
      session.overlay.focusHolder.on(
        'keydown',
        (event) => event.key === ' ' && this.enabled && event.consume(),
      ),
      () => {
        release();
        this.#updateShortcuts = () => {};
      },
    ];
  }

  /** Returns false past either end, where Tab leaves the drawing. */
  #selectNext(by: number, backwards: boolean): boolean {
    const { selection } = this.#session;
    const { children } = this.scope;
    const current = selection.shapes.at(-1);
    if (!current && backwards) return false;
    let index = current ? this.scope.indexOf(current) + by : 0;
    while (children[index] && !selection.isSelectable(children[index])) index += by;
    if (!children[index]) return false;
    selection.select([children[index]]);
    this.#session.reveal();
    return true;
  }

  #takeTransfers(win: Window): (() => void)[] {
    const session = this.#session;
    const copy = (event: ShapeEvents['copy' | 'cut']) => {
      if (!this.#hasKeyboard(win) || this.selection.length === 0) return;
      this.#attempt(() => {
        const { scope } = this;
        const text = toClipboardText([...this.selection].sort((a, b) => scope.indexOf(a) - scope.indexOf(b)));
        event.setData('text/plain', text);
        // What was cut goes back to its own place.
        this.#lastPaste = { text, count: event.type === 'cut' ? -1 : 0 };
        if (event.type === 'cut') this.delete();
      });
    };
    const receive = (event: ShapeEvents['paste' | 'drop'], at: Vector | null) => {
      event.consume();
      const { text } = event;
      const isOwnCopy = !at && text !== '' && text === this.#lastPaste.text;
      const put = (shapes: readonly Shape[]) => {
        if (shapes.length === 0) return;
        const times = isOwnCopy ? ++this.#lastPaste.count : 0;
        if (isOwnCopy)
          this.#command(() => this.#place(shapes, V(COPY_OFFSET.x * times, COPY_OFFSET.y * times)));
        else this.insert(shapes, at ?? middleOf(session.area));
        session.reveal();
      };
      this.#attempt(() => {
        const shapes = shapesFrom(event);
        return Array.isArray(shapes) ? put(shapes) : shapes.then(put);
      });
    };
    const isOver = ({ x, y }: Vector, { min, max } = session.area) =>
      x >= min.x && x <= max.x && y >= min.y && y <= max.y;
    return [
      win.on('copy', copy),
      win.on('cut', copy),
      win.on('paste', (event) => this.#hasKeyboard(win) && receive(event, null)),
      win.on('drop', (event) => this.enabled && isOver(event.position) && receive(event, event.position)),
    ];
  }

  #attempt(work: () => unknown): void {
    const fail = (error: Error) => this.#events.emit('error', { error }) || report(error);
    try {
      Promise.resolve(work()).catch(fail);
    } catch (error) {
      fail(error as Error);
    }
  }
}
