import { GroupNode } from './group-node.js';
import { CHANGED, DIRTY, type SceneNode } from './node.js';

/** The unseen root above a window. It has no shape; it hears of every change, and holds the window's damage. */
export class Stage extends GroupNode {
  readonly window: GroupNode;
  /** Called in each frame once the boxes are current, while the `changed` lists still say what has changed. */
  readonly watchers = new Set<() => void>();
  readonly #onChange: () => void;

  /** `onChange` is called for the first change after each frame. */
  constructor(window: GroupNode, onChange: () => void) {
    super();
    this.window = window;
    this.#onChange = onChange;
    this.flags |= CHANGED;
    this.insert(window);
  }

  /** Whether anything has changed since the last frame. */
  get dirty(): boolean {
    return !!(this.flags & CHANGED);
  }

  /** The first pass of a frame: brings all boxes up to date, and lets the watchers see what has changed. */
  measure(): void {
    this.flush();
    for (const watcher of this.watchers) watcher();
    this.flush();
  }

  /** A whole frame, for a window that has nothing to draw on. */
  settle(): void {
    this.measure();
    forgetChanges(this);
  }

  override mark(): void {
    if (this.setFlag(CHANGED, true)) this.#onChange();
  }
}

function forgetChanges(node: SceneNode): void {
  node.flags &= ~(CHANGED | DIRTY);
  if (!(node instanceof GroupNode)) return;
  node.damage.take();
  node.serial++;
  node.changed.forEach(forgetChanges);
  node.changed.clear();
}
