import {
  declareProperties,
  kinds,
  V,
  Window,
  type Bounds,
  type InputRecord,
  type Shape,
  type States,
} from '../../index.js';
import { check, fail } from '../checks.js';
import { onTrusted } from '../events.js';
import { ancestry, anchors, isRtl, isShown, updateInherited } from '../inheritance.js';
import { FlexNode } from '../layout/flex-node.js';
import { outOfFlow } from '../layout/flow.js';
import { Frame } from '../parts.js';
import { Widget } from '../widget.js';
import { boxInWindow, place, roomFor, SIDES, type Side } from './placement.js';

const SHADOW = { color: '#0a0e1a38', blur: 16, offset: V(0, 6) };

/** The window that a popup's anchor is in. */
export function windowOf(name: string, anchor: Shape): Window {
  const { root } = check(name, anchor, kinds.shape);
  return root instanceof Window ? root : fail(name, anchor, 'a window, or a shape in one');
}

/** Whether a shape is in sight and can be used. */
export function isUsable(anchor: Shape): boolean {
  return isShown(anchor) && !ancestry(anchor).some((link) => link instanceof Widget && link.disabled);
}

/**
 * A widget that floats on top of the window while it is open, out of reach of any clip. It takes its theme from
 * its anchor, follows that around, and stays inside the window.
 */
export abstract class Popup extends Widget {
  static {
    declareProperties(this, {
      visible: { default: false },
      shadow: { default: SHADOW },
    });
  }

  readonly #outline = outOfFlow(new Frame());
  #cleanups: (() => void)[] = [];

  constructor() {
    super({ visible: false, shadow: SHADOW });
    this.push(this.#outline);
    // The focus stays where it is, and nothing below scrolls.
    for (const type of ['pointerdown', 'wheel'] as const) this.on(type, (event) => event.consume());
    onTrusted(this, 'detach', () => this.close());
  }

  /** Whether it is showing. */
  get isOpen(): boolean {
    return anchors.has(this);
  }

  /** Takes it off the screen, if it is open. */
  close(): void {
    this.closeAndTell();
  }

  /** Opens it beside `area`, which gives a part of the anchor. It closes when the anchor goes out of use. */
  protected show(anchor: Shape, side: Side, area = () => anchor.bounds): Window {
    const win = windowOf('anchor', anchor);
    check('side', side, kinds.oneOf(...SIDES));
    if (ancestry(anchor).includes(this)) fail('anchor', anchor, 'a shape outside the popup');
    this.close();
    this.parent?.lift(this);
    anchors.set(this, anchor);
    this.visible = true;
    win.push(this);
    const follow = () => {
      if (!this.visible || !this.canStayWith(anchor)) this.close();
      else this.#follow(win, anchor.root === win ? side : 'middle', boxInWindow(anchor, area()));
    };
    this.whileOpen(onTrusted(win, 'beforedraw', follow));
    this.whileOpen(onTrusted(win, 'close', () => this.close()));
    if (!this.states.modal) this.#joinModal(anchor);
    follow();
    return win;
  }

  /** Whether it may stay open: by default, while its anchor is visible and enabled. */
  protected canStayWith(anchor: Shape): boolean {
    return anchor.root === this.root && isUsable(anchor);
  }

  /** Calls `cleanup` when the popup closes. */
  protected whileOpen(cleanup: () => void): void {
    if (this.isOpen) this.#cleanups.push(cleanup);
    else cleanup();
  }

  /** Gives a shape some states, such as `expanded`, until the popup closes. */
  protected lendStates(shape: Shape, states: States): void {
    const before = Object.fromEntries(Object.keys(states).map((key) => [key, shape.states[key]]));
    shape.states = { ...shape.states, ...states };
    this.whileOpen(() => (shape.states = { ...shape.states, ...before }));
  }

  /** Has a press or the wheel elsewhere, or the window's loss of focus, close it. A left press does no more. */
  protected closeOnOutsideInput(win: Window): void {
    const filter = (record: InputRecord) => {
      if (record.type === 'blur') this.close();
      if (record.type !== 'pointerdown' && record.type !== 'wheel') return record;
      if (ancestry(win.contains(record.position).at(-1) ?? null).includes(this)) return record;
      this.close();
      return record.type === 'pointerdown' && (record.button ?? 'left') === 'left' ? null : record;
    };
    this.whileOpen(win.filter(filter));
  }

  /** Closes it. `announce` finds the popup closed and the focus back, but can still send events through the window. */
  protected closeAndTell(announce?: () => void): void {
    if (!anchors.delete(this)) return;
    this.visible = false;
    for (const cleanup of this.#cleanups.splice(0).reverse()) cleanup();
    announce?.();
    if (!this.isOpen) this.parent?.lift(this);
  }

  protected override restyle(): void {
    const { surface, divider, radius } = this.theme;
    this.background = surface;
    this.radius = Math.round((radius * 4) / 3);
    this.#outline.stroke = divider;
  }

  protected override arrange(width: number, height: number): void {
    this.#outline.fit(width, height, Number(this.radius));
  }

  #follow(win: Window, side: Side, anchor: Bounds): void {
    updateInherited(this);
    const window = V(win.width, win.height);
    const room = roomFor(side, anchor, window);
    const { yoga } = FlexNode.of(this);
    yoga.setMaxWidth(Math.min(room.x, this.maxWidth ?? Infinity));
    yoga.setMaxHeight(Math.min(room.y, this.maxHeight ?? Infinity));
    if (yoga.isDirty()) this.requestLayout();
    this.position = place(side, anchor, V(this.width, this.height), window, isRtl(this));
  }

  /** A screen reader ignores all that is outside a modal dialog, unless the dialog owns it. */
  #joinModal(anchor: Shape): void {
    const modal = ancestry(anchor).find(({ states }) => states.modal);
    if (!modal) return;
    const owned = () => [modal.states.owns ?? []].flat() as Shape[];
    const own = (owns: Shape[]) =>
      (modal.states = { ...modal.states, owns: owns.length > 0 ? owns : undefined });
    own([...owned(), this]);
    this.whileOpen(() => own(owned().filter((other) => other !== this)));
  }
}
