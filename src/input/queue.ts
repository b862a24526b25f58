import { V, type Vector } from '../geometry/vector.js';

/** The queue keeps this many events, the newest. */
const CAPACITY = 4096;
/** Events keep removed shapes alive, so those of a program that has never polled last only this long. */
const UNPOLLED_MS = 60_000;

const PRESSES = /^(pointerdown|keydown)$/;
const RELEASES = /^(pointerup|pointercancel|keyup)$/;
const CLICKS = /^(click|auxclick)$/;
const CONTINUOUS = /^(pointermove|drag|dragover|pinch|resize)$/;

/** The parts of an event that decide where it goes in the queue. */
export interface Queueable {
  readonly type: string;
  readonly time: number;
  readonly isTrusted: boolean;
  readonly button?: string | null;
  readonly code?: string;
  readonly repeat?: boolean;
  readonly pointerId?: number;
  readonly delta?: Vector;
  readonly scaleBy?: number;
  readonly rotateBy?: number;
}

interface Entry<Event, State> {
  event: Event;
  /** The devices just after the event. Dropping or merging entries so loses no pressed state. */
  state: State;
  /** The increments, summed over the entries that this one replaced. */
  sums?: Partial<Queueable>;
}

/** Names a press, release or click of one button or key. A poll takes at most one of each name. */
function edgeOf({ type, button, code, repeat, isTrusted }: Queueable): string | null {
  const subject = button ?? code;
  const edge = [PRESSES, RELEASES, CLICKS].findIndex((kind) => kind.test(type));
  return isTrusted && subject && !repeat && edge >= 0 ? `${edge}${subject}` : null;
}

/** Whether an event is one of a stream, of which only the latest counts. A program's own are all kept. */
const isContinuous = ({ type, isTrusted }: Queueable) => isTrusted && CONTINUOUS.test(type);

function sum(a: Partial<Queueable>, b: Queueable): Partial<Queueable> {
  return {
    ...(a.delta && b.delta && { delta: V(a.delta.x + b.delta.x, a.delta.y + b.delta.y) }),
    ...(b.scaleBy && {
      scaleBy: (a.scaleBy ?? 1) * b.scaleBy,
      rotateBy: (a.rotateBy ?? 0) + (b.rotateBy ?? 0),
    }),
  };
}

/** The events that wait for a poll. */
export class EventQueue<Event extends Queueable, State> {
  #entries: Entry<Event, State>[] = [];
  #lifetime = UNPOLLED_MS;

  get isEmpty(): boolean {
    return this.#entries.length === 0;
  }

  push(event: Event, state: State): void {
    const replaced = isContinuous(event) ? this.#removeLike(event) : undefined;
    this.#entries.push({ event, state, sums: replaced && sum(replaced.sums ?? replaced.event, event) });
    const entries = this.#entries;
    while (entries.length > CAPACITY || event.time - entries[0].event.time > this.#lifetime) entries.shift();
  }

  keepOnly(wanted: (event: Event) => boolean): void {
    this.#entries = this.#entries.filter(({ event }) => wanted(event));
  }

  /** Takes one poll's events. `state` is given when more are waiting, and is as of the last one taken. */
  take(): { events: Event[]; state?: State } {
    this.#lifetime = Infinity;
    if (this.isEmpty) return { events: [] };
    const seen = new Set<string>();
    let end = this.#entries.findIndex(({ event }) => {
      const edge = edgeOf(event);
      if (edge === null) return false;
      if (seen.has(edge)) return true;
      seen.add(edge);
      return false;
    });
    // The way to the next press goes with it, so that this poll's position is that of this poll's click.
    while (end > 0 && isContinuous(this.#entries[end - 1].event)) end--;
    const taken = this.#entries.splice(0, end < 0 ? Infinity : end);
    return {
      events: taken.map(({ event, sums }) => (sums ? { ...event, ...sums } : event)),
      state: end < 0 ? undefined : taken[end - 1].state,
    };
  }

  /** Removes the previous motion of the same kind, unless something else has happened since. */
  #removeLike({ type, pointerId }: Event): Entry<Event, State> | undefined {
    for (let i = this.#entries.length - 1; i >= 0 && isContinuous(this.#entries[i].event); i--) {
      const { event } = this.#entries[i];
      if (event.type === type && event.pointerId === pointerId) return this.#entries.splice(i, 1)[0];
    }
  }
}
