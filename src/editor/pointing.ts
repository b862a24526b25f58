import {
  Key,
  V,
  type Modifiers,
  type Shape,
  type ShapeEvents,
  type ShapeGroup,
  type Vector,
  type Window,
} from '../index.js';
import { boundsAround, cornersOf, distance, lineData } from './affine.js';
import { pointOn } from './frame.js';
import type { History, Transaction } from './history.js';
import type { Gesture, Handle, Mode } from './mode.js';
import { MOUSE_REACH, type Overlay } from './overlay.js';
import type { Selection } from './selection.js';
import type { Transforming } from './transforming.js';

/** What the pointer needs of its editor. */
export interface PointingHost {
  readonly selection: Selection;
  readonly transforming: Transforming;
  readonly history: History;
  readonly overlay: Overlay;
  readonly settings: { readonly enabled: boolean; readonly move: boolean; readonly marquee: boolean };
  mode(): Mode | null;
  finishMode(): void;
  /** Edits a shape's text or points, or enters a group. */
  open(shape: Shape, position: Vector): void;
  /** Brings the overlay up to date, now. */
  refresh(): void;
}

/** How far from a handle a finger takes it. */
const FINGER_REACH = 22;

interface Press {
  readonly pointerId: number;
  /** Null where a drag is left to the camera. */
  readonly gesture: Gesture | null;
  /** What a release without a drag does. */
  readonly click?: () => void;
}

/** Turns presses and drags into selections and gestures. */
export class Pointing {
  /** Path data in the window's coordinates. */
  marquee = '';
  readonly #host: PointingHost;
  #press: Press | null = null;
  #drag: { gesture: Gesture; transaction: Transaction; position: Vector } | null = null;
  #spaceHeld = false;
  #lastEvent: object | null = null;

  constructor(host: PointingHost) {
    this.#host = host;
  }

  get isDragging(): boolean {
    return this.#drag !== null;
  }

  /** `surface` is the panel that shows the drawing, and so hears presses between the shapes. */
  connect(win: Window, surface: ShapeGroup): (() => void)[] {
    const { overlay, selection, settings } = this.#host;
    const on = <Type extends 'pointerdown' | 'click' | 'dblclick' | 'dragstart' | 'drag' | 'dragend'>(
      type: Type,
      listener: (event: ShapeEvents[Type]) => void,
    ) =>
      [surface, overlay.handleLayer].map((shape) =>
        shape.on(type, (event) => {
          const isOurs =
            event.target === surface ||
            event.chain.includes(selection.target) ||
            event.chain.includes(overlay);
          if (!isOurs || event === this.#lastEvent || !settings.enabled) return;
          this.#lastEvent = event;
          listener(event);
        }),
      );
    const onKey = (down: boolean) => (event: ShapeEvents['keydown' | 'keyup']) => {
      if (event.code === Key.Space) this.#spaceHeld = down && !this.#host.mode()?.press;
      if (down && event.code === Key.Escape && this.#drag) {
        this.cancel();
        event.consume();
      } else if (this.#drag) this.#dragTo(this.#drag.position, event.modifiers);
    };
    return [
      ...on('pointerdown', (event) => this.#onPress(event)),
      ...on('click', ({ pointerId }) => pointerId === this.#press?.pointerId && this.#press.click?.()),
      ...on('dblclick', (event) => this.#onDoubleClick(event)),
      ...on('dragstart', (event) => this.#onDragStart(event, surface)),
      ...on(
        'drag',
        ({ pointerId, position, modifiers }) =>
          pointerId === this.#press?.pointerId && this.#dragTo(position, modifiers),
      ),
      ...on(
        'dragend',
        ({ pointerId, cancelled }) => pointerId === this.#press?.pointerId && this.#end(!cancelled),
      ),
      // The handles lie over the drawing and not in it, so its camera would not hear of a wheel there.
      overlay.handleLayer.on(
        'wheel',
        (event) => surface !== win && surface.emit('wheel', event) && event.consume(),
      ),
      win.on('keydown', onKey(true)),
      // There Space is consumed, and so does not reach the window.
      overlay.focusHolder.on('keydown', (event) => event.code === Key.Space && onKey(true)(event)),
      win.on('keyup', onKey(false)),
      win.on('blur', () => (this.#spaceHeld = false)),
      () => this.cancel(),
    ];
  }

  /** Forgets the press. Ends the drag, if there is one, and puts everything back. */
  cancel(): void {
    this.#end(false);
    this.#press = null;
  }

  #onPress(event: ShapeEvents['pointerdown']): void {
    const { pointerId, button, position, modifiers, clicks } = event;
    if (this.#drag || button === null) return;
    this.#press = null;
    if (this.#spaceHeld || (button !== 'left' && button !== 'right')) return;
    const host = this.#host;
    host.refresh();
    const own = this.#handleAt(event)?.grab(position) ?? host.mode()?.press?.(position, modifiers, clicks);
    if (!own) host.finishMode();
    // A context menu that this press has opened would close if it lost the focus.
    const opensMenu = button === 'right' && event.consumed;
    if (!opensMenu && (!own || !host.mode()?.press)) host.overlay.focusHolder.focus();
    const press = own ? { gesture: own } : this.#select(event);
    if (button === 'left') this.#press = { ...press, pointerId };
    host.refresh();
  }

  #handleAt({ position, pointerType }: ShapeEvents['pointerdown']): Handle | undefined {
    const { overlay, selection } = this.#host;
    const handle = overlay.handleNear(position, pointerType === 'touch' ? FINGER_REACH : MOUSE_REACH);
    // A shape that is small on screen must still be movable by its middle.
    const middle =
      handle?.look === 'square' &&
      selection.frame &&
      selection.scope.toWindow(pointOn(selection.frame, V(0.5, 0.5)));
    return middle && distance(middle, position) < distance(handle.position, position) ? undefined : handle;
  }

  #select(event: ShapeEvents['pointerdown']): Omit<Press, 'pointerId'> {
    const { selection, transforming, settings } = this.#host;
    const { position, modifiers, pointerType, button } = event;
    const shape = this.#shapeAt(event);
    const before = selection.shapes;
    if (!shape) {
      const clear = () => modifiers.shift || selection.select([], selection.target);
      // A finger on the background pans, and so clears the selection only with a tap.
      if (pointerType === 'touch' || !settings.marquee || button !== 'left')
        return { gesture: null, click: clear };
      return { gesture: this.#startMarquee(position, modifiers.shift ? before : []), click: clear };
    }
    const wasSelected = selection.has(shape);
    const adds = modifiers.shift && shape.parent === selection.scope;
    if (!wasSelected) selection.select(adds ? [...before, shape] : [shape]);
    const { frame } = selection;
    return {
      gesture: frame && settings.move ? transforming.move(frame, position) : { drag() {} },
      click: () =>
        wasSelected && selection.select(adds ? before.filter((other) => other !== shape) : [shape]),
    };
  }

  /** The child under the pointer of the scope or, for a press outside that, of the nearest group around it. */
  #shapeAt({ chain }: { chain: readonly Shape[] }): Shape | null {
    const { selection } = this.#host;
    let group: ShapeGroup | null = selection.scope;
    while (group && group !== selection.target && !chain.slice(0, -1).includes(group)) group = group.parent;
    const shape = group && chain.includes(group) ? chain[chain.indexOf(group) + 1] : undefined;
    return shape && selection.isSelectable(shape) ? shape : null;
  }

  #startMarquee(start: Vector, kept: readonly Shape[]): Gesture {
    const { selection } = this.#host;
    const { scope } = selection;
    const from = scope.toLocal(start);
    return {
      drag: (position) => {
        // Upright in the scope, which is what its index can answer for.
        const area = boundsAround([from, scope.toLocal(position)]);
        const touched = scope.search(area, 'touch').filter((shape) => selection.isSelectable(shape));
        this.marquee = lineData(
          cornersOf(area).map((corner) => scope.toWindow(corner)),
          true,
        );
        selection.select([...kept, ...touched]);
      },
      end: () => (this.marquee = ''),
    };
  }

  #onDoubleClick(event: ShapeEvents['dblclick']): void {
    const host = this.#host;
    if (host.mode()) return host.overlay.handleNear(event.position, MOUSE_REACH)?.doubleClick?.();
    const shape = this.#shapeAt(event);
    if (shape && !event.modifiers.shift && !this.#spaceHeld) host.open(shape, event.position);
  }

  #onDragStart(event: ShapeEvents['dragstart'], surface: Shape): void {
    const { pointerId, position, owner, dragged } = event;
    const gesture = pointerId === this.#press?.pointerId ? this.#press.gesture : null;
    const isTaken =
      owner &&
      owner !== dragged &&
      owner !== surface &&
      event.chain.indexOf(owner) > event.chain.indexOf(surface);
    if (!gesture || isTaken) return;
    event.consume();
    this.#drag = { gesture, transaction: this.#host.history.begin(), position };
  }

  #dragTo(position: Vector, modifiers: Modifiers): void {
    if (!this.#drag) return;
    this.#drag.position = position;
    this.#drag.gesture.drag(position, modifiers);
    this.#host.refresh();
  }

  #end(keep: boolean): void {
    const drag = this.#drag;
    if (!drag) return;
    this.#drag = this.#press = null;
    if (keep) drag.transaction.commit();
    else drag.transaction.rollBack();
    drag.gesture.end?.();
    this.#host.refresh();
  }
}
