import type { GroupNode } from './group-node.js';
import type { SceneNode } from './node.js';

const ALWAYS_LISTED = 64;

/** The children of a group that carry a flag. When many do, it stops listing them and looks at all. */
export class Worklist {
  readonly #group: GroupNode;
  readonly #flag: number;
  #listed: SceneNode[] | null = [];
  /** How many were added. Some may have left the group since. */
  size = 0;

  constructor(group: GroupNode, flag: number) {
    this.#group = group;
    this.#flag = flag;
  }

  add(child: SceneNode): void {
    if (++this.size > ALWAYS_LISTED + this.#group.children.count / 4) this.#listed = null;
    this.#listed?.push(child);
  }

  /** Visits the flagged children; one that left and came back maybe twice, unless `visit` clears its flag. */
  forEach(visit: (child: SceneNode) => void): void {
    const check = (child: SceneNode) => {
      if (child.flags & this.#flag && child.parent === this.#group) visit(child);
    };
    if (this.#listed) this.#listed.forEach(check);
    else this.#group.children.forEach(check);
  }

  clear(): void {
    if (this.size > 0) this.#listed = [];
    this.size = 0;
  }
}
