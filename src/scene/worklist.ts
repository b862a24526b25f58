import type { GroupNode } from './group-node.js';
import type { SceneNode } from './node.js';

const FEW_CHILDREN = 8;
const ALWAYS_LISTED = 64;

/** The children of a group that carry a flag. When there are few, or many do, it lists none and looks at all. */
export class Worklist {
  readonly #group: GroupNode;
  readonly #flag: number;
  #listed: SceneNode[] | null = null;
  /** How many were added. Some may have left the group since. */
  size = 0;

  constructor(group: GroupNode, flag: number) {
    this.#group = group;
    this.#flag = flag;
  }

  add(child: SceneNode): void {
    const { count } = this.#group.children;
    if (this.size === 0 && count > FEW_CHILDREN) this.#listed = [];
    if (++this.size > ALWAYS_LISTED + count / 4) this.#listed = null;
    this.#listed?.push(child);
  }

  /** Visits the flagged children; one that left and came back maybe twice, unless `visit` clears its flag. */
  forEach(visit: (child: SceneNode) => void): void {
    if (this.size === 0) return;
    const check = (child: SceneNode) => {
      if (child.flags & this.#flag && child.parent === this.#group) visit(child);
    };
    if (this.#listed) this.#listed.forEach(check);
    else this.#group.children.forEach(check);
  }

  clear(): void {
    this.#listed = null;
    this.size = 0;
  }
}
