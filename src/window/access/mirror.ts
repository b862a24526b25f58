import { GroupNode } from '../../scene/group-node.js';
import type { SceneNode } from '../../scene/node.js';
import type { Shape } from '../../shapes/shape.js';
import { MirrorEntry } from './mirror-entry.js';
import { mayBeExposed, shapeOf } from './tree.js';

/**
 * The accessibility tree: an element for each shape that has a role or can take focus, nested in an element for
 * each group around it. An update visits only what has changed since the last frame.
 */
export class Mirror {
  /** Whether Tab can reach any of the elements. */
  hasTabStop = false;
  readonly #entries = new Map<SceneNode, MirrorEntry>();
  readonly #byBox = new WeakMap<Element, MirrorEntry>();
  readonly #detached = new Set<MirrorEntry>();
  #inert = new Set<HTMLElement>();
  #stopsChanged = false;
  readonly #root: GroupNode;
  readonly #beforeMove: (element: Element) => void;

  /** `beforeMove` hears of each element about to move, go or hide, which would lose the browser's focus. */
  constructor(
    root: GroupNode,
    readonly layer: HTMLElement,
    beforeMove: (element: Element) => void,
  ) {
    this.#root = root;
    this.#beforeMove = beforeMove;
  }

  entryOf(shape: Shape): MirrorEntry | undefined {
    return this.#entries.get(shape._node);
  }

  /** The shape that an element, or its control or text, stands for. */
  shapeAt(element: Element): Shape | null {
    const entry = this.#byBox.get(element) ?? this.#byBox.get(element.parentElement as Element);
    return entry ? shapeOf(entry.node) : null;
  }

  /** All that lies below `modal` becomes inert. */
  update(modal: Shape | undefined): void {
    for (const entry of this.#detached) this.#drop(entry);
    if (!mayBeExposed(this.#root)) return;
    const { box } = this.#visit(this.#root);
    if (!box.parentNode) this.layer.append(box);
    this.#makeInertBelow(modal && this.entryOf(modal));
    if (!this.#stopsChanged) return;
    this.#stopsChanged = false;
    this.hasTabStop = !!this.layer.querySelector('[tabindex="0"]:not([hidden], [hidden] *)');
  }

  dispose(): void {
    for (const entry of this.#entries.values()) entry.dispose();
  }

  #visit(node: SceneNode, parent?: MirrorEntry): MirrorEntry {
    let entry = this.#entries.get(node);
    if (entry && entry.parent !== parent) this.#drop(entry);
    const isNew = !this.#entries.has(node);
    if (!entry || isNew) entry = this.#add(node, parent);
    const { origin } = entry;
    this.#stopsChanged = entry.update(this.#beforeMove) || this.#stopsChanged;
    if (!(node instanceof GroupNode)) return entry;

    const visited: MirrorEntry[] = [];
    (isNew || origin !== entry.origin ? node.children.items : node.changed).forEach((child) => {
      if (mayBeExposed(child)) visited.push(this.#visit(child, entry));
    });
    this.#arrange(entry, visited);
    return entry;
  }

  /** Puts the visited children in their places. The others have kept their order. */
  #arrange(parent: MirrorEntry, visited: MirrorEntry[]): void {
    const orderOf = (element: Element | null, otherwise: number) => {
      const node = element && this.#byBox.get(element)?.node;
      return !node ? otherwise : node.parent === parent.node ? node.order : NaN;
    };
    let inOrder = true;
    for (const { box, node, isNeeded } of visited) {
      if (isNeeded && !box.parentNode) parent.box.append(box);
      if (!isNeeded) this.#remove(box);
      else {
        const below = orderOf(box.previousElementSibling, -1);
        inOrder &&= below < node.order && node.order < orderOf(box.nextElementSibling, Infinity);
      }
    }
    if (inOrder) return;
    const movable = new Set(visited);
    const placed = [...parent.children].filter(
      ({ box, node }) => box.parentNode && node.parent === parent.node,
    );
    let above: Element | null = null;
    for (const entry of placed.sort((a, b) => b.node.order - a.node.order)) {
      if (movable.has(entry) && entry.box.nextSibling !== above) {
        this.#beforeMove(entry.box);
        parent.box.insertBefore(entry.box, above);
      }
      above = entry.box;
    }
  }

  #add(node: SceneNode, parent?: MirrorEntry): MirrorEntry {
    const entry = new MirrorEntry(node, parent, this.layer.ownerDocument, () => this.#detached.add(entry));
    parent?.children.add(entry);
    this.#entries.set(node, entry);
    this.#byBox.set(entry.box, entry);
    return entry;
  }

  #drop(entry: MirrorEntry): void {
    this.#remove(entry.box);
    entry.children.forEach((child) => this.#drop(child));
    entry.parent?.children.delete(entry);
    entry.dispose();
    this.#entries.delete(entry.node);
    this.#detached.delete(entry);
    this.#stopsChanged = true;
  }

  #remove(box: Element): void {
    this.#beforeMove(box);
    box.remove();
  }

  #makeInertBelow(entry: MirrorEntry | undefined): void {
    const inert = new Set<HTMLElement>();
    for (; entry?.parent; entry = entry.parent) {
      for (const { node, box } of entry.parent.children) if (node.order < entry.node.order) inert.add(box);
    }
    for (const box of [...this.#inert, ...inert]) {
      if (box.inert === inert.has(box)) continue;
      this.#beforeMove(box);
      box.inert = !box.inert;
    }
    this.#inert = inert;
  }
}
