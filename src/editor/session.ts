import {
  observe,
  ShapePath,
  V,
  Viewport,
  type Bounds,
  type Change,
  type Shape,
  type ShapeGroup,
  type ShapeText,
  type Vector,
  type Window,
} from '../index.js';
import { apply, boundsAround, lineData, middleOf, subtract, toWindowOf } from './affine.js';
import { moveBy } from './arranging.js';
import { Connector } from './connector/connector.js';
import { EndMode } from './connector/end-mode.js';
import { connectorHandles } from './connector/handles.js';
import { editableText } from './describe.js';
import { cornersInParent, frameCorners } from './frame.js';
import { History } from './history.js';
import type { Marks, Mode, ModeHost } from './mode.js';
import { Overlay } from './overlay.js';
import { PointMode } from './point-mode.js';
import { Pointing, type PointingHost } from './pointing.js';
import { Selection } from './selection.js';
import type { Settings } from './settings.js';
import { rewrite, TextMode } from './text/text-mode.js';
import { Transforming } from './transforming.js';
import { childHolding, lineageOf } from './tree.js';

/** Of more selected shapes than this, only the frame around them all is drawn. */
const MOST_OUTLINED = 64;

/** The state of an editor, and what is shown of it: the selection, the mode and the overlay. */
export class Session implements PointingHost {
  readonly settings: Settings;
  readonly selection: Selection;
  readonly history: History;
  readonly overlay: Overlay;
  readonly transforming: Transforming;
  readonly pointing = new Pointing(this);
  /** Called when the editor is turned on or off. */
  onEnabled: (() => void) | null = null;
  #mode: { mode: Mode; shape: Shape } | null = null;
  #place: { win: Window; surface: ShapeGroup } | null = null;
  readonly #stops: (() => void)[];

  constructor(settings: Settings, onSelect: () => void) {
    const { target, history, locked, color, label } = (this.settings = settings);
    this.selection = new Selection(target, locked, () => {
      if (this.#mode && !this.selection.has(this.#mode.shape)) this.finishMode();
      this.#announceSelection();
      this.overlay.requestFrame();
      onSelect();
    });
    // Without steps to keep, a history still takes back a gesture that is cancelled.
    this.history = history instanceof History ? history : new History(target, history ? {} : { limit: 0 });
    this.overlay = new Overlay(color, label);
    this.transforming = new Transforming(this.selection, settings);
    this.#stops = [
      observe(target, (changes) => this.#onChanges(changes)),
      ...(['load', 'reflow'] as const).map((type) => target.on(type, () => (this.selection.frame = null))),
      this.history.on('change', ({ action, shapes }) => action !== 'do' && this.#selectChanged(shapes)),
    ];
  }

  /** The part of the window that shows the drawing. */
  get area(): Bounds {
    const place = this.#place;
    if (!place) return { min: V(0, 0), max: V(0, 0) };
    return place.surface === place.win ? place.win.bounds : place.surface.boundsIn(place.win);
  }

  /** True unless a control elsewhere in the window, or a text field in the drawing, has the focus. */
  get hasKeyboard(): boolean {
    const focused = this.#place?.win.focusedShape;
    const { target } = this.selection;
    const isOurs = !focused || focused === this.overlay.focusHolder || focused === target;
    return (
      this.settings.enabled && (isOurs || (focused.role !== 'textbox' && !!childHolding(target, focused)))
    );
  }

  /** Puts the overlay into a window. Returns the functions that take it out again. */
  connect(win: Window): (() => void)[] {
    const isPanel = (shape: Shape): shape is ShapeGroup =>
      shape.kind === 'group' && shape.width !== null && shape.height !== null;
    const lineage = lineageOf(this.selection.target);
    const surface = lineage.findLast(isPanel) ?? win;
    this.#place = { win, surface };
    // Right above the drawing, and so below any dialog.
    win.insert(lineage[1] ? win.indexOf(lineage[1]) + 1 : win.childCount, this.overlay);
    this.refresh();
    return [
      win.on('beforedraw', () => this.refresh()),
      ...this.pointing.connect(win, surface),
      () => {
        this.finishMode();
        this.#place = null;
        win.lift(this.overlay);
      },
    ];
  }

  dispose(): void {
    for (const stop of this.#stops) stop();
    if (this.history !== this.settings.history) this.history.dispose();
  }

  /** One step of undo. `change` gets the selected shapes that are not locked, and may return those to select. */
  command(change: (shapes: readonly Shape[]) => unknown): void {
    if (this.pointing.isDragging) return;
    this.finishMode();
    const result = this.history.transact(() => change(this.selection.editable));
    if (Array.isArray(result)) this.selection.select(result);
    // Its place in the stack may have changed, or its lock.
    this.#announceSelection();
  }

  /** Adds shapes and selects them: moved by an offset, or with their middle at a position in the window. */
  insert(shapes: readonly Shape[], place: { offset: Vector } | { at: Vector }): void {
    if (shapes.length === 0) return;
    this.command(() => {
      const { scope } = this.selection;
      for (const shape of shapes) scope.push(shape);
      const middle = () => middleOf(boundsAround(shapes.flatMap(cornersInParent)));
      const shift = 'at' in place ? subtract(scope.toLocal(place.at), middle()) : place.offset;
      for (const shape of shapes) moveBy(shape, shift);
      return shapes;
    });
  }

  delete(): void {
    this.command((shapes) => {
      this.selection.select([]);
      for (const shape of shapes) shape.parent?.lift(shape);
    });
  }

  mode(): Mode | null {
    return this.#mode?.mode ?? null;
  }

  finishMode(): void {
    const mode = this.mode();
    if (!mode) return;
    this.#mode = null;
    mode.finish();
    this.#announceSelection();
    this.overlay.requestFrame();
  }

  /** Returns false for a shape that has nothing inside to edit. */
  open(shape: Shape, position?: Vector): boolean {
    const { selection, settings } = this;
    if (selection.isLocked(shape)) return false;
    this.finishMode();
    selection.select([shape]);
    const text = editableText(shape);
    if (text) return settings.editText && this.#editText(shape, text);
    if (shape.kind === 'group') return this.#enter(shape, position);
    if (!settings.editPoints || shape.constructor !== ShapePath) return false;
    this.#mode = { mode: new PointMode(shape as ShapePath, this.#modeHost), shape };
    this.refresh();
    return true;
  }

  /** Gives the keys to the ends of the selected connector, if that is all that is selected. */
  openEnds(): void {
    const { selection } = this;
    const [shape] = selection.editable;
    if (selection.shapes.length !== 1 || !(shape instanceof Connector)) return;
    this.finishMode();
    this.#mode = { mode: new EndMode(shape, selection, this.#modeHost), shape };
    this.refresh();
  }

  announce(message: string): void {
    this.overlay.status.label = message;
  }

  /** Pans the camera to a shape, if none of it is in view. */
  reveal(shape = this.selection.shapes.at(0)): void {
    const { surface } = this.#place ?? {};
    if (!(surface instanceof Viewport) || !shape) return;
    const [{ min, max }, view] = [shape.boundsIn(surface), surface.view];
    const isInView = min.x < view.max.x && max.x > view.min.x && min.y < view.max.y && max.y > view.min.y;
    if (!isInView) surface.center = V((min.x + max.x) / 2, (min.y + max.y) / 2);
  }

  refresh(): void {
    const place = this.#place;
    if (!place) return;
    const { target } = this.selection;
    if (target === place.win) place.win.floatToTop(this.overlay);
    this.overlay.visible = lineageOf(target).every(({ visible }) => visible);
    this.overlay.show(
      this.settings.enabled ? (this.mode()?.marks() ?? this.#selectionMarks()) : {},
      this.area,
    );
  }

  get #modeHost(): ModeHost {
    return {
      transact: (change) => this.history.transact(change),
      announce: (message) => this.announce(message),
      describe: this.settings.describe,
    };
  }

  #announceSelection(): void {
    this.announce(this.settings.describe(this.selection.shapes));
  }

  #selectionMarks(): Marks {
    const { selection, pointing, transforming } = this;
    const { frame, shapes, scope } = selection;
    const { marquee } = pointing;
    if (!frame) return { lines: marquee, areas: marquee };
    const toWindow = toWindowOf(scope);
    const outline = (corners: Vector[]) =>
      lineData(
        corners.map((corner) => apply(toWindow, corner)),
        true,
      );
    const [first] = shapes;
    const isLocked = shapes.some((shape) => selection.isLocked(shape));
    if (shapes.length === 1 && first instanceof Connector && !marquee && !isLocked)
      return { handles: connectorHandles(first, selection) };
    const outlined =
      shapes.length > 1 && shapes.length <= MOST_OUTLINED
        ? shapes.filter((shape) => !(shape instanceof Connector))
        : [];
    return {
      lines:
        marquee +
        outline(frameCorners(frame)) +
        outlined.map((shape) => outline(cornersInParent(shape))).join(''),
      areas: marquee,
      guides: transforming.guides,
      handles: marquee || isLocked ? [] : transforming.handles(frame),
    };
  }

  #enter(group: ShapeGroup, position?: Vector): boolean {
    const point = position && group.toLocal(position);
    const children = point
      ? group.search({ min: point, max: point }).filter((child) => child.contains(point).length > 0)
      : group.children;
    const selectable = children.filter((child) => this.selection.isSelectable(child));
    const child = point ? selectable.at(-1) : selectable[0];
    this.selection.select(child ? [child] : [], group);
    return true;
  }

  #editText(owner: Shape, text: ShapeText): boolean {
    const win = this.#place?.win;
    if (!win) return false;
    const transaction = this.history.begin();
    const mode = new TextMode(text, {
      win,
      overlay: this.overlay,
      owner: owner instanceof Connector ? null : owner,
      write: (typed) => (owner instanceof Connector ? (owner.label = typed) : rewrite(text, typed)),
      refresh: () => this.refresh(),
      leave: () => {
        const hadFocus = win.focusedShape?.parent === this.overlay;
        this.finishMode();
        if (hadFocus) this.overlay.focusHolder.focus();
      },
      finished: () => {
        // Nobody could see or select a text without letters.
        if (owner === text && !text.text.trim()) text.parent?.lift(text);
        transaction.commit();
      },
    });
    this.#mode = { mode, shape: owner };
    this.refresh();
    return true;
  }

  #onChanges(changes: readonly Change[]): void {
    const { selection } = this;
    selection.frame = null;
    const takesSelection = ({ type, shape }: Change) =>
      type === 'remove' &&
      (selection.has(shape) || shape === selection.scope || !!childHolding(shape, selection.scope));
    if (changes.some(takesSelection)) selection.prune();
  }

  #selectChanged(shapes: readonly Shape[]): void {
    const { selection } = this;
    const scope = shapes.some((shape) => shape.parent === selection.scope)
      ? selection.scope
      : selection.target;
    selection.select(
      shapes
        .flatMap((shape) => childHolding(scope, shape) ?? [])
        .filter((shape) => selection.isSelectable(shape)),
      scope,
    );
  }
}
