import { kinds, observe, ShapeGroup, Viewport, type Change, type InputRecord, type Shape } from '../index.js';
import { Connector } from './connector/connector.js';
import { Emitter } from './emitter.js';
import { Step } from './step.js';
import { whileInWindow } from './tree.js';

/** The options of a {@link History}. */
export interface HistoryOptions {
  /** How many steps are kept. 200 by default. */
  limit?: number;
}

/** The events of a {@link History}. */
export interface HistoryEvents {
  /** A step was made, undone or redone. `shapes` are those that it changed. */
  change: { readonly action: 'do' | 'undo' | 'redo'; readonly shapes: readonly Shape[] };
}

/** Changes that are being gathered into one step. */
export interface Transaction {
  /** Keeps them. */
  commit(): void;
  /** Takes them back, and leaves no step. */
  rollBack(): void;
}

/**
 * Undo for any change to a shape and all below it. One step is a transaction, or what happens while a pointer is
 * pressed, or else what one run of the program changes before it awaits.
 */
export class History {
  readonly #target: Shape;
  readonly #limit: number;
  readonly #events = new Emitter<HistoryEvents>();
  readonly #done: Step[] = [];
  readonly #undone: Step[] = [];
  /** The step that is being gathered, and then one for each transaction under way. */
  #open = [new Step()];
  #isClosingSoon = false;
  #isIgnoring = false;
  readonly #pressed = new Set<number>();
  /** A shape that has left and come back is observed twice. */
  readonly #seen = new WeakSet<Change>();
  readonly #stops: (() => void)[];

  constructor(target: Shape, { limit = 200 }: HistoryOptions = {}) {
    this.#limit = kinds.whole.check('limit', limit as never);
    this.#target = target;
    this.#stops = [
      observe(target, (changes) => this.#record(changes, true)),
      // A font or an image that arrives late is no edit, and nor is the layout that follows it.
      ...(['load', 'reflow'] as const).map((type) => target.on(type, () => this.#ignoreLayout())),
      whileInWindow(target, (win) => [win.filter((record) => this.#followPointers(record))]),
    ];
    this.clear();
  }

  /** Whether there is a step to undo. */
  get canUndo(): boolean {
    return this.#done.length > 0 || (this.#limit > 0 && this.#hasNewStep);
  }

  /** Whether there is a step to redo. Any new change ends that. */
  get canRedo(): boolean {
    return this.#undone.length > 0 && !this.#hasNewStep;
  }

  /** Takes the last step back, with the same shapes as before. Returns false if there is none, or in a transaction. */
  undo(): boolean {
    return this.#play('undo');
  }

  /** Makes the last undone step again. Returns false if there is none, or in a transaction. */
  redo(): boolean {
    return this.#play('redo');
  }

  /** Makes one step of all that `change` does. If it throws, all is put back as it was. */
  transact<Result>(change: () => Result): Result {
    kinds.callback.check('change', change as never);
    const transaction = this.begin();
    try {
      const result = change();
      transaction.commit();
      return result;
    } catch (error) {
      transaction.rollBack();
      throw error;
    }
  }

  /** Starts a transaction that lasts for several events or frames, such as an animation. */
  begin(): Transaction {
    this.#close();
    const step = new Step();
    this.#open.push(step);
    const end = (keep: boolean) => {
      const at = this.#open.indexOf(step);
      if (at < 0) return;
      this.#recordLayout();
      const [, ...inner] = this.#open.splice(at);
      for (const later of inner) step.append(later);
      if (keep) this.#open[at - 1].append(step);
      else {
        this.ignore(() => step.play('undo'));
        step.drop();
      }
      this.#close();
    };
    return { commit: () => end(true), rollBack: () => end(false) };
  }

  /** Makes changes that undo leaves alone, such as those that come from another user. */
  ignore<Result>(change: () => Result): Result {
    if (this.#isIgnoring) return change();
    this.#recordLayout();
    this.#isIgnoring = true;
    try {
      const result = change();
      settleLayout(this.#target);
      return result;
    } finally {
      this.#isIgnoring = false;
    }
  }

  /** Forgets all steps, as after opening another document. */
  clear(): void {
    this.#ignoreLayout();
    for (const step of [...this.#open, ...this.#done.splice(0), ...this.#undone.splice(0)]) step.drop();
    this.#open = [new Step()];
  }

  /** Listens for `'change'`. Returns the function that stops listening. */
  on<Type extends keyof HistoryEvents>(
    type: Type,
    listener: (event: HistoryEvents[Type]) => void,
  ): () => void {
    return this.#events.on(type, listener);
  }

  /** Stops recording, and forgets all steps. */
  dispose(): void {
    for (const stop of this.#stops) stop();
    this.clear();
  }

  get #hasNewStep(): boolean {
    return this.#open[0].isInScene && !this.#open[0].isEmpty;
  }

  #record(changes: readonly Change[], inScene: boolean): void {
    if (this.#isIgnoring) return;
    const step = this.#open[this.#open.length - 1];
    for (const change of changes) {
      if (isDerived(change)) continue;
      step.isInScene ||= inScene;
      if (this.#seen.has(change)) continue;
      this.#seen.add(change);
      step.add(change);
      // Undo must bring it back as it left, whatever is done to it meanwhile.
      if (change.type === 'remove') step.own(observe(change.shape, (later) => this.#record(later, false)));
    }
    this.#closeSoon();
  }

  /** Layout is lazy. What it derives from a step's changes belongs to that step, and must not make another later. */
  #recordLayout(): void {
    if (this.#open.some((step) => step.isInScene)) settleLayout(this.#target);
  }

  #ignoreLayout(): void {
    this.ignore(() => {});
  }

  #followPointers(record: InputRecord): InputRecord {
    if (record.type === 'pointerdown') {
      this.#close();
      this.#pressed.add(record.pointerId ?? 0);
    } else if (record.type === 'pointerup' || record.type === 'pointercancel') {
      this.#pressed.delete(record.pointerId ?? 0);
      this.#closeSoon();
    } else if (record.type === 'blur') {
      this.#pressed.clear();
      this.#closeSoon();
    }
    return record;
  }

  #closeSoon(): void {
    if (this.#isClosingSoon) return;
    this.#isClosingSoon = true;
    queueMicrotask(() => {
      this.#isClosingSoon = false;
      this.#close();
    });
  }

  /** Ends the open step, unless a transaction or a gesture goes on. */
  #close(evenInGesture = false): void {
    if (this.#open.length > 1 || (this.#pressed.size > 0 && !evenInGesture)) return;
    this.#recordLayout();
    const [step] = this.#open;
    this.#open = [new Step()];
    if (step.isEmpty) return;
    // Nobody would see this undone, so it joins the step before.
    if (!step.isInScene) return this.#done.at(-1)?.append(step);
    for (const undone of this.#undone.splice(0)) undone.drop();
    if (this.#done.push(step) > this.#limit) this.#done.shift()?.drop();
    this.#events.emit('change', { action: 'do', shapes: step.shapes });
  }

  #play(action: 'undo' | 'redo'): boolean {
    if (this.#open.length > 1) return false;
    this.#close(true);
    const [from, to] = action === 'undo' ? [this.#done, this.#undone] : [this.#undone, this.#done];
    const step = from.pop();
    if (!step) return false;
    to.push(step);
    this.ignore(() => step.play(action));
    this.#events.emit('change', { action, shapes: step.shapes });
    return true;
  }
}

/** Any read of geometry runs the layout that is due. This one costs nothing more, where `bounds` may visit every child. */
function settleLayout(shape: Shape): void {
  new ShapeGroup().boundsIn(shape);
}

/** A camera is no part of the drawing, and a connector's parts follow from its properties. */
function isDerived(change: Change): boolean {
  const { shape } = change;
  const isCamera =
    change.type === 'set' && shape instanceof Viewport && ['zoom', 'center'].includes(change.name);
  return isCamera || shape.parent instanceof Connector;
}
