import type { Clock } from '../clock.js';
import type { WindowSignals } from '../signals.js';

/** What loops and tweens need of their window. */
export interface TaskOwner {
  readonly clock: Clock;
  readonly signals: WindowSignals;
  readonly status: { readonly paused: boolean };
  isOpen(): boolean;
  hasPage(): boolean;
  /** A poll that does not draw. */
  takeInput(): void;
}

/** Work that goes on from frame to frame until it ends, throws or its window closes. Awaiting it waits for that. */
export class FrameTask implements PromiseLike<boolean> {
  running = true;
  /** Run when the task ends. */
  protected readonly cleanups: (() => void)[] = [];
  #cancelWait?: () => void;
  #settle!: (outcome: boolean | Promise<never>) => void;
  readonly #outcome = new Promise<boolean>((resolve) => (this.#settle = resolve));

  constructor(protected readonly owner: TaskOwner) {
    this.cleanups.push(owner.signals.closing.add(() => this.end(false)));
  }

  then<Done = boolean, Failed = never>(
    done?: ((finished: boolean) => Done | PromiseLike<Done>) | null,
    failed?: ((error: unknown) => Failed | PromiseLike<Failed>) | null,
  ): Promise<Done | Failed> {
    return this.#outcome.then(done, failed);
  }

  /** Does some work in the first frame after a delay, in place of any that was waiting. */
  protected schedule(work: (time: number) => void, delay = 0): void {
    this.unschedule();
    if (!this.running) return;
    const { clock } = this.owner;
    this.#cancelWait =
      delay > 0
        ? clock.after(delay, () => this.schedule(work))
        : clock.frame((time) => this.attempt(() => work(time)));
  }

  protected unschedule(): void {
    this.#cancelWait?.();
  }

  /** An error ends the task and rejects it, so it is reported once, whether or not anyone awaits. */
  protected attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!this.running) throw error;
      this.end(Promise.reject(error));
    }
  }

  protected end(outcome: boolean | Promise<never>): void {
    this.running = false;
    this.unschedule();
    for (const cleanup of this.cleanups.splice(0)) cleanup();
    this.#settle(outcome);
  }
}
