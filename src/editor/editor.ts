import { includeExtras, kinds, V, type Shape, type ShapeGroup, type Vector } from '../index.js';
import { add } from './affine.js';
import * as arranging from './arranging.js';
import type { AlignEdge, Restacking } from './arranging.js';
import { Emitter, report } from './emitter.js';
import { rotatedBox, scaledBox } from './frame.js';
import type { History } from './history.js';
import { claimKeys } from './keys.js';
import { Session } from './session.js';
import { checkOptions, checkSnap, type EditorOptions } from './settings.js';
import type { SnapOptions } from './snapping.js';
import { COPY_OFFSET, takeTransfers } from './transfer.js';
import { whileInWindow } from './tree.js';

includeExtras();

/** The events of an {@link Editor}. */
export interface EditorEvents {
  /** The selection has changed, by the user or by the program. */
  select: { readonly selection: readonly Shape[] };
  /** What was copied, pasted or dropped could not be read or written. With no listener, it is logged. */
  error: { readonly error: Error };
}

const AXES = kinds.oneOf('x', 'y');

/** Makes the children of a group editable: selection, handles, snapping, commands, the clipboard and undo. */
export class Editor {
  readonly #events = new Emitter<EditorEvents>();
  readonly #session: Session;
  readonly #stop: () => void;

  constructor(options: EditorOptions) {
    const settings = checkOptions(options);
    const session = new Session(settings, () => this.#events.emit('select', { selection: this.selection }));
    this.#session = session;
    this.#stop = whileInWindow(settings.target, (win) => [
      ...session.connect(win),
      ...(settings.keys ? claimKeys(win, this, session) : []),
      ...(settings.clipboard ? takeTransfers(win, session, (error) => this.#fail(error)) : []),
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
    session.onEnabled?.();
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
    this.#session.insert(shapes, at ? { at } : { offset: V(0, 0) });
  }

  /** Moves the selection, in the units of `scope`. */
  nudge(delta: Vector): void {
    const checked = kinds.vector.check('delta', delta as never);
    this.#session.command(() =>
      this.#session.transforming.change('move', ({ box }) => ({ ...box, ...add(box, checked) })),
    );
  }

  /** Makes the selection wider and higher, about its top left corner. */
  resizeBy(delta: Vector): void {
    const { x, y } = kinds.vector.check('delta', delta as never);
    const scale = (size: number, more: number) => (size > 0 && size + more > 0 ? (size + more) / size : 1);
    this.#session.command(() =>
      this.#session.transforming.change('resize', (frame) =>
        scaledBox(frame, V(0, 0), scale(frame.box.width, x), scale(frame.box.height, y)),
      ),
    );
  }

  /** Turns the selection clockwise about its middle, in radians. */
  rotateBy(angle: number): void {
    kinds.finite.check('angle', angle as never);
    this.#session.command(() =>
      this.#session.transforming.change('rotate', (frame) => rotatedBox(frame, angle)),
    );
  }

  /** Mirrors the selection: along `'x'`, left and right change places. */
  flip(axis: 'x' | 'y'): void {
    const x = AXES.check('axis', axis as never) === 'x' ? -1 : 1;
    this.#session.command(() =>
      this.#session.transforming.change('resize', (frame) => scaledBox(frame, V(0.5, 0.5), x, -x)),
    );
  }

  /** Takes the selection out of the drawing. */
  delete(): void {
    this.#session.delete();
  }

  /** Copies the selection, and selects the copies. */
  duplicate(): void {
    this.#session.insert(arranging.cloneTogether(this.#session.selection.editable), { offset: COPY_OFFSET });
  }

  /** Puts the selection into a new group, and selects that. */
  group(): void {
    this.#session.command((shapes) => {
      const { scope } = this;
      if (shapes.length === 0) return;
      this.#session.selection.select([]);
      return [arranging.group(scope, shapes)];
    });
  }

  /** Puts the children of each selected group in its place. Panels, subclasses and groups with effects stay whole. */
  ungroup(): void {
    const { scope } = this;
    this.#session.command((shapes) =>
      shapes.flatMap((shape) => (arranging.canUngroup(shape) ? arranging.ungroup(scope, shape) : shape)),
    );
  }

  /** Moves the selection up or down among its siblings. */
  restack(where: Restacking): void {
    kinds.oneOf('front', 'forward', 'backward', 'back').check('where', where as never);
    this.#session.command((shapes) => arranging.restack(this.scope, shapes, where));
  }

  /** Lines the selected shapes up. */
  align(alignment: AlignEdge): void {
    kinds.oneOf('left', 'center', 'right', 'top', 'middle', 'bottom').check('alignment', alignment as never);
    this.#session.command((shapes) => arranging.align(shapes, alignment));
  }

  /** Makes the gaps between three or more selected shapes equal. */
  distribute(axis: 'x' | 'y'): void {
    AXES.check('axis', axis as never);
    this.#session.command((shapes) => arranging.distribute(shapes, axis));
  }

  /** Locks the selection by making it not `interactive` or, if all of it is locked so, unlocks it. */
  lock(): void {
    const interactive = this.selection.every((shape) => !shape.interactive);
    this.#session.command(() => this.selection.forEach((shape) => (shape.interactive = interactive)));
  }

  /** Takes the editor away, and leaves the drawing as it is. */
  dispose(): void {
    this.#stop();
    this.#session.dispose();
  }

  #fail(error: Error): void {
    if (!this.#events.emit('error', { error })) report(error);
  }
}
