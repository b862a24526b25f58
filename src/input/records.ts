import type { Vector } from '../geometry/vector.js';

/** A button of a mouse or pen. A pen's tip and the first finger are `'left'`. */
export type MouseButton = 'left' | 'middle' | 'right' | 'back' | 'forward' | 'eraser';

/** The device behind a pointer. */
export type PointerType = 'mouse' | 'pen' | 'touch';

/** The modifier keys that are held. AltGr is `altGraph` alone, even where the system calls it Ctrl+Alt. */
export interface Modifiers {
  readonly shift: boolean;
  readonly ctrl: boolean;
  readonly alt: boolean;
  readonly meta: boolean;
  readonly altGraph: boolean;
}

export const NO_MODIFIERS: Modifiers = {
  shift: false,
  ctrl: false,
  alt: false,
  meta: false,
  altGraph: false,
};

/** What a mouse, pen or finger did. */
export interface PointerRecord {
  readonly type: 'pointerdown' | 'pointerup' | 'pointermove' | 'pointercancel' | 'pointerleave';
  /** In the window's coordinates. */
  readonly position: Vector;
  /** `'mouse'` by default. */
  readonly pointerType?: PointerType;
  /** Tells fingers apart. */
  readonly pointerId?: number;
  /** The button that went down or up, `'left'` by default. */
  readonly button?: MouseButton;
  /** Motion under pointer lock, where the position rests. */
  readonly movement?: Vector;
  /** From 0 to 1. */
  readonly pressure?: number;
  /** True when something else on the page is under a pointer that was pressed in the window. */
  readonly outside?: boolean;
}

/** A turn of the wheel. */
export interface WheelRecord {
  readonly type: 'wheel';
  readonly position: Vector;
  /** In pixels, positive to scroll right and down. */
  readonly delta: Vector;
}

/** A key that went down, repeated or went up. */
export interface KeyRecord {
  readonly type: 'keydown' | 'keyup';
  /** The physical position, as `KeyboardEvent.code`. */
  readonly code: string;
  /** The layout's label, as `KeyboardEvent.key`. */
  readonly key: string;
  readonly repeat?: boolean;
  /** True when HTML that lies over the window has the focus and uses this key. It then fires no shortcut. */
  readonly usedByHtml?: boolean;
}

/** Committed text, or the text that an IME is still composing. */
export interface TextRecord {
  readonly type: 'text' | 'composition';
  readonly text: string;
}

/** A command of the clipboard. */
export interface ClipboardRecord {
  readonly type: 'copy' | 'cut' | 'paste';
  /** Text by format, such as `'text/plain'`. A paste brings it; for a copy or a cut, listeners fill it in. */
  readonly data?: Record<string, string>;
  readonly files?: readonly File[];
}

/** Something from outside the window, such as a file, that is dragged over it, away again, or dropped. */
export interface DropRecord {
  readonly type: 'dragover' | 'dragleave' | 'drop';
  readonly position: Vector;
  /** Text by format, such as `'text/uri-list'`. */
  readonly data?: Record<string, string>;
  readonly files?: readonly File[];
}

/** The plain text among some formats, with `\n` for line ends. */
export const plainTextOf = (data: Record<string, string>): string =>
  (data['text/plain'] ?? '').replace(/\r\n?/g, '\n');

/** A change in the window's circumstances. */
export interface StatusRecord {
  readonly type: 'focus' | 'blur' | 'show' | 'hide' | 'pause' | 'resume';
}

/** Raw input, as plain data that survives JSON, but for files. Filters see records, and `inject` takes them. */
export type InputRecord = (
  PointerRecord | WheelRecord | KeyRecord | TextRecord | ClipboardRecord | DropRecord | StatusRecord
) & {
  /** On the window's clock; now by default. */
  readonly time?: number;
  /** None by default. */
  readonly modifiers?: Partial<Modifiers>;
};

/** Takes a record, and answers whether the program consumed it. */
export type RecordSink = (record: InputRecord) => boolean;
