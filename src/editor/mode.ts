import type { Modifiers, Shape, Vector } from '../index.js';

// Positions here are all in the window's coordinates.

/** What a drag does. */
export interface Gesture {
  drag(position: Vector, modifiers: Modifiers): void;
  /** After the last `drag`, whether the changes are then kept or not. */
  end?(): void;
}

export interface Handle {
  readonly position: Vector;
  readonly look: 'square' | 'round' | 'active' | 'faint';
  readonly cursor: string;
  /** Called for a press at `start`, before it is known to be a drag. */
  grab(start: Vector): Gesture;
  doubleClick?(): void;
}

/** What the editor draws over the drawing. */
export interface Marks {
  /** Path data for thin lines. */
  readonly lines?: string;
  /** Path data for tinted areas. */
  readonly areas?: string;
  /** Path data for the lines that show a snap. */
  readonly guides?: string;
  readonly handles?: readonly Handle[];
}

/** What a mode needs of its editor. */
export interface ModeHost {
  transact(change: () => void): void;
  announce(message: string): void;
  describe(shapes: readonly Shape[]): string;
}

/** Editing inside one shape: its text, its points or its ends. */
export interface Mode {
  marks(): Marks;
  /** What a press does, if it is the mode's own. Any other press ends the mode. */
  press?(position: Vector, modifiers: Modifiers, clicks: number): Gesture | null;
  /** Takes the place of the command for a key, and returns true; or leaves the key to that command. */
  command?(name: 'nudge' | 'delete' | 'step' | 'enter', delta: Vector): boolean;
  finish(): void;
}
