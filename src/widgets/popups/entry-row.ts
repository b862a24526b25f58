import { ShapeGroup, ShapeText, V, type States } from '../../index.js';
import { isRtl } from '../inheritance.js';
import { Face, fontOf, Frame, icon, mirror, placeText, textSize, Tint } from '../parts.js';
import { STRENGTH, type Theme } from '../theme.js';

/** What a row of a menu or of a select's list says. */
export interface Entry {
  readonly role: string;
  readonly label: string;
  readonly disabled: boolean;
  readonly states: States;
  /** Undefined for an entry that cannot have a tick. */
  readonly ticked?: boolean;
  readonly hint?: string;
  readonly opens?: boolean;
}

export interface RowLook {
  readonly theme: Theme;
  readonly width: number;
  readonly height: number;
  /** Whether room is kept for a tick. */
  readonly indented: boolean;
  readonly active: boolean;
  readonly pressed: boolean;
}

const PADDING = 8;
const ICON_ROOM = 20;
const HINT_GAP = 24;

/** Draws an entry or, for null, a separator. */
export class EntryRow extends ShapeGroup {
  readonly #fill = new Frame(0);
  readonly #tint = new Tint();
  readonly #caption = new ShapeText({ maxLines: 1 });
  readonly #hint = new ShapeText({ maxLines: 1 });
  readonly #tick = icon('tick');
  readonly #arrow = icon('right');
  readonly #face = new Face(this.#caption, this.#hint, this.#tick, this.#arrow);

  constructor() {
    super();
    this.push(this.#fill, this.#tint, this.#face);
  }

  /** The width that an entry needs. It spoils this row's texts. */
  widthFor(entry: Entry, theme: Theme, indented: boolean): number {
    const after = this.#write(entry, theme);
    return 2 * PADDING + (indented ? ICON_ROOM : 0) + textSize(this.#caption).x + after;
  }

  show(entry: Entry | null, look: RowLook): void {
    const { theme, width, height } = look;
    this.set({ width, height, role: entry?.role ?? 'separator', label: entry?.label ?? '' });
    this.#face.visible = entry !== null;
    if (entry) return this.#showEntry(entry, look);
    this.states = {};
    this.#tint.visible = false;
    this.#fill.set({ visible: true, fill: theme.divider }).fit(width, 1, 0, 0, Math.floor(height / 2));
  }

  #showEntry(entry: Entry, { theme, width, height, indented, active, pressed }: RowLook): void {
    const { disabled, hint, ticked = false, opens = false } = entry;
    const lit = active && !disabled;
    const color = lit ? theme.onAccent : theme.text;
    const left = PADDING + (indented ? ICON_ROOM : 0);
    const right = width - PADDING - (opens ? ICON_ROOM : 0);
    this.states = { description: hint, ...entry.states, disabled: disabled || undefined };
    this.#fill.set({ visible: lit, fill: theme.accent });
    this.#tint.follow({ theme, hovered: active && disabled, pressed: lit && pressed });
    for (const part of [this.#fill, this.#tint]) part.fit(width, height, (theme.radius * 2) / 3);
    this.#face.opacity = disabled ? STRENGTH.disabled : 1;
    const after = this.#write(entry, theme);
    const hintWidth = textSize(this.#hint).x;
    placeText(this.#caption.set({ fill: color }), left, 0, width - PADDING - left - after, height);
    placeText(this.#hint.set({ fill: lit ? color : theme.muted }), right - hintWidth, 0, hintWidth, height);
    this.#tick.set({
      visible: ticked,
      stroke: lit ? color : theme.accent,
      position: V(PADDING + 6, height / 2),
    });
    this.#arrow.set({ visible: opens, stroke: color, position: V(width - PADDING - 4, height / 2) });
    this.#arrow.scaleX = isRtl(this) ? -1 : 1;
    mirror(this, width, ...this.#face.children);
  }

  /** Returns the room that the hint and the arrow take. */
  #write({ label, hint = '', opens }: Entry, theme: Theme): number {
    this.#caption.set({ ...fontOf(theme), text: label });
    this.#hint.set({ ...fontOf(theme), text: hint, visible: hint !== '' });
    return (hint ? HINT_GAP + textSize(this.#hint).x : 0) + (opens ? ICON_ROOM : 0);
  }
}
