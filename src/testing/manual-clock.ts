import type { Clock } from '../index.js';

const FRAME_MS = 1000 / 60;
/** Sums of sixtieths of a second are not exact. */
const ROUNDING_MS = 1e-6;
/** More tasks than this at one instant are taken for an endless chain. */
const MOST_TASKS_AT_ONCE = 10_000;

interface Task {
  kind: 'frame' | 'timer';
  due: number;
  run(time: number): void;
  cancelled?: boolean;
}

/** Lets every pending promise callback run. A message is used because test runners often fake the timers. */
export function flushPromises(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

/** A clock that moves only when told to, with sixty animation frames a second. */
export class ManualClock implements Clock {
  private time = 0;
  /** Sorted, with the next to run at the end. */
  private readonly tasks: Task[] = [];

  now(): number {
    return this.time;
  }

  after(milliseconds: number, callback: () => void): () => void {
    return this.add({ kind: 'timer', due: this.time + milliseconds, run: () => callback() });
  }

  frame(callback: (time: number) => void): () => void {
    return this.add({ kind: 'frame', due: this.nextFrame, run: callback });
  }

  get nextFrame(): number {
    return (Math.floor((this.time + ROUNDING_MS) / FRAME_MS) + 1) * FRAME_MS;
  }

  /** The task that is due first; of equals, the oldest. */
  get next(): Task | undefined {
    while (this.tasks.at(-1)?.cancelled) this.tasks.pop();
    return this.tasks.at(-1);
  }

  /** Runs the tasks that are due up to a time, and leaves the clock at the last of them. */
  async runUntil(end: number): Promise<void> {
    await flushPromises();
    let atOnce = 0;
    for (let task = this.next; task && task.due <= end + ROUNDING_MS; task = this.next) {
      atOnce = task.due > this.time ? 0 : atOnce + 1;
      if (atOnce > MOST_TASKS_AT_ONCE) throw new Error('The program keeps setting timers of no length.');
      this.tasks.pop();
      this.time = Math.max(this.time, task.due);
      task.run(this.time);
      await flushPromises();
    }
  }

  async advanceTo(end: number): Promise<void> {
    await this.runUntil(end);
    this.time = Math.max(this.time, end);
  }

  private add(task: Task): () => void {
    let [low, high] = [0, this.tasks.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.tasks[middle].due > task.due) low = middle + 1;
      else high = middle;
    }
    this.tasks.splice(low, 0, task);
    return () => void (task.cancelled = true);
  }
}
