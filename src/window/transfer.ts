import type { TransferDetail } from '../hit/details.js';
import { forEachCrossing } from '../hit/pointer-tracker.js';
import { isTextRole } from '../input/control-keys.js';
import { plainTextOf, type ClipboardRecord, type DropRecord, type Modifiers } from '../input/records.js';
import { text } from '../properties/checks.js';
import { isHeard } from '../shapes/listeners.js';
import type { Shape } from '../shapes/shape.js';

/** What transfers need of the input router. */
interface Router {
  /** The chain of the focused shape, or the window alone. */
  focusChain(): readonly Shape[];
  modal?(): Shape | undefined;
  /** Sends an event that bubbles no further than `chain[top]`. */
  fire(type: string, chain: readonly Shape[], detail: object, top?: number): number;
  /** Consumes the event that is being sent, and the record in hand. */
  consume(): void;
}

function detailOf({ data = {}, files = [] }: ClipboardRecord | DropRecord): TransferDetail {
  const getData = (type: string) => (Object.hasOwn(data, type) ? data[type] : '');
  const types = [...new Set([...Object.keys(data), ...(files.length > 0 ? ['Files'] : [])])];
  return { types, files, getData, text: plainTextOf(data) };
}

/** Turns the records of the clipboard, and of drags from outside, into events at shapes. */
export class Transfers {
  /** The chain under the drag, and what its latest event told. */
  #over: readonly Shape[] = [];
  #detail = {};
  readonly #router: Router;

  constructor(router: Router) {
    this.#router = router;
  }

  /** What listeners copy is written into `copied`. */
  useClipboard(record: ClipboardRecord, copied: Record<string, string> = {}): void {
    const router = this.#router;
    const chain = router.focusChain();
    const modal = router.modal?.();
    if (modal && chain.length === 1) return;
    // As with keys, a text field keeps the clipboard to itself, and a modal keeps it from what lies below.
    const keeper = chain.findLastIndex((shape) => shape === modal || isTextRole(shape.role));
    let isOver = false;
    const setData = (type: string, value: string) => {
      if (isOver) throw new Error('setData works only during its event. Later, use win.clipboard.write.');
      copied[text('type', type)] = text('text', value);
      router.consume();
    };
    const detail = record.type === 'paste' ? detailOf(record) : { setData };
    router.fire(record.type, chain, detail, Math.max(keeper, 0));
    isOver = true;
  }

  drag(record: DropRecord, chain: readonly Shape[], modifiers: Modifiers): void {
    const { type, position } = record;
    this.#detail = { ...detailOf(record), position, modifiers };
    if (type === 'dragleave') return this.moveTo([]);
    this.moveTo(chain);
    this.#router.fire(type, chain, this.#detail);
    // Otherwise the browser refuses the drop, or leaves the page to show the file.
    if (isHeard(chain.at(-1) ?? null, 'drop')) this.#router.consume();
    if (type === 'drop') this.moveTo([]);
  }

  /** Tells the shapes that the drag has left and entered. */
  moveTo(chain: readonly Shape[]): void {
    const before = this.#over;
    this.#over = chain;
    forEachCrossing(before, chain, (way, crossed) => {
      this.#router.fire(`drag${way}`, crossed, this.#detail);
    });
  }
}
