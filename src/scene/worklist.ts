import type { GroupNode } from './group-node.js';
import type { SceneNode } from './node.js';

const FEW_CHILDREN = 8;
const ALWAYS_LISTED = 64;
const NONE: readonly SceneNode[] = [];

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

  /** Among these are all that it `has`. One that left the group and came back may be there twice. */
  get candidates(): readonly SceneNode[] {
    return this.size === 0 ? NONE : (this.#listed ?? this.#group.children.items);
  }

  has(child: SceneNode): boolean {
    return !!(child.flags & this.#flag) && child.parent === this.#group;
  }

  forEach(visit: (child: SceneNode) => void): void {
    for (const child of this.candidates) if (this.has(child)) visit(child);
  }

  clear(): void {
    this.#listed = null;
    this.size = 0;
  }
}
