import { box, isEmpty, type Box } from '../geometry/box.js';
import { withFilter } from '../paint/filter-reach.js';
import { WeakList } from '../paint/weak-list.js';
import { withinLimit } from '../properties/checks.js';
import * as LIMITS from '../properties/limits.js';
import { effectsOf, NO_EFFECTS, overlapOf, type Effects } from './effects.js';
import { GroupNode } from './group-node.js';
import { settleLayout } from './layout.js';
import { CHANGED, DIRTY, STALE, type AnyNode, type SceneNode } from './node.js';

/** Spares a program without clips and masks the checks at each `push`. */
let isInUse = false;

/** The unseen parent of a clip or a mask. It hears of every change below it, and passes that on to the users. */
export class MaskRoot extends GroupNode {
  readonly #node: SceneNode;
  /** Weak, so that a mask which outlives its users does not keep them. */
  readonly #users = new WeakList<SceneNode>();
  #uses = 0;

  constructor(node: SceneNode) {
    super();
    isInUse = true;
    this.#node = node;
    this.insert(node);
  }

  get users(): AnyNode[] {
    const users: AnyNode[] = [];
    this.#users.keep((user) => sourcesOf(user).includes(this.#node) && users.push(user as AnyNode) > 0);
    return users;
  }

  addUser(user: SceneNode): void {
    this.#users.add(user);
    this.#uses++;
  }

  /** With its last user gone, the shape is free to go into a group. */
  removeUser(): void {
    if (--this.#uses === 0) this.remove(this.#node);
  }

  /** A user's parent flushes this root when it measures the user. */
  override mark(): void {
    if (this.setFlag(CHANGED, true)) for (const user of this.users) user.mark(STALE);
  }

  override flush(): void {
    if (!(this.flags & CHANGED)) return;
    settleLayout(this);
    super.flush();
    this.flags &= ~CHANGED;
    const { users } = this;
    const isClip = users.some((user) => effectsOf(user).clip === this.#node);
    for (const area of takeDamage(this, isClip)) {
      for (const user of users) damageUser(user, area);
    }
  }
}

/** Changes one of a node's effects. A clip or a mask must have passed `checkNesting`. */
export function setEffect<Key extends keyof Effects>(node: SceneNode, key: Key, value: Effects[Key]): void {
  const old = effectsOf(node);
  if (key === 'filter' ? old.filter?.source === (value as Effects['filter'])?.source : old[key] === value)
    return;
  const effects = { ...old, [key]: value };
  const hasAny = Object.entries(effects).some(([name, now]) => now !== NO_EFFECTS[name as Key]);
  const oldSources = sourcesOf(node);
  node.ownPose().effects = hasAny ? effects : null;
  for (const source of sourcesOf(node))
    ((source.parent as MaskRoot | null) ?? new MaskRoot(source)).addUser(node);
  for (const source of oldSources) (source.parent as MaskRoot).removeUser();
  // A group's cache holds it as filtered, clipped and masked.
  if (node instanceof GroupNode && node.serial > 0 && key !== 'blendMode') node.serial++;
  node.remeasure();
}

/** Throws unless `node` may go into `group`, as far as clips and masks go. */
export function checkAdoption(method: string, group: GroupNode, node: SceneNode): void {
  if (!isInUse) return;
  if (node.parent instanceof MaskRoot) {
    throw new TypeError(
      `${method}: a shape cannot go into a group while it is the clip or the mask of another.`,
    );
  }
  let root = group;
  while (root.parent) root = root.parent;
  if (root instanceof MaskRoot) checkNesting(method, group, node, 0);
}

/**
 * Throws unless `inner` may be drawn as a part of `outer`: as its child, or with `levels` of 1 as its clip or mask.
 * Shared masks that hold masked shapes multiply, so the ways down through them are counted too.
 */
export function checkNesting(name: string, outer: SceneNode, inner: SceneNode, levels: 0 | 1): void {
  const above = nesting(outer, false, (node) => {
    for (; node !== inner; node = node.parent) {
      if (!node.parent) return node instanceof MaskRoot ? node.users : [];
    }
    throw new RangeError(`${name}: a clip or a mask cannot contain a shape that uses it.`);
  });
  const below = nesting(inner, true, (node) => sourcesBelow(node, []));
  withinLimit(name, above.depth + levels + below.depth, LIMITS.maskDepth, 'clips and masks in one another');
  withinLimit(name, above.ways * below.ways, LIMITS.maskUses, 'nested uses of clips and masks');
}

/** How many steps lead on from a node at most, and by how many ways. Any number of shapes may end a way upward. */
function nesting(
  node: SceneNode,
  countsEnds: boolean,
  next: (node: SceneNode) => readonly SceneNode[],
  known = new Map<SceneNode, { depth: number; ways: number }>(),
): { depth: number; ways: number } {
  let found = known.get(node);
  if (found) return found;
  known.set(node, (found = { depth: 0, ways: 1 }));
  for (const other of next(node)) {
    const { depth, ways } = nesting(other, countsEnds, next, known);
    found.depth = Math.max(found.depth, depth + 1);
    if (countsEnds || depth > 0) found.ways += ways;
  }
  return found;
}

function sourcesOf(node: SceneNode): SceneNode[] {
  const { clip, mask } = effectsOf(node);
  return [clip, mask].filter((source) => source !== null);
}

function sourcesBelow(node: SceneNode, found: SceneNode[]): SceneNode[] {
  if (node.pose.effects) found.push(...sourcesOf(node));
  if (node instanceof GroupNode) node.children.items.forEach((child) => sourcesBelow(child, found));
  return found;
}

/** Clears the flags below a flushed group, and returns what has changed in its coordinates. */
function takeDamage(group: GroupNode, isClip: boolean): Box[] {
  const areas = [...group.damage.take()];
  group.serial++;
  group.motion = 0;
  group.changed.forEach((child) => {
    child.flags &= ~(CHANGED | DIRTY);
    // A line that grows damages only its end, but as a clip it counts as filled.
    if (isClip && child.kind === 'path') areas.push(child);
    if (!(child instanceof GroupNode)) return;
    for (const area of takeDamage(child, isClip)) {
      const spread = child.toParent(withFilter(area, effectsOf(child).filter?.functions));
      areas.push(child.panel && !child.pose.effects ? overlapOf(spread, child) : spread);
    }
  });
  group.changed.clear();
  return areas;
}

function damageUser(user: AnyNode, area: Box): void {
  if (user.kind === 'group') {
    user.addDamage(area);
    return user.mark();
  }
  // Clamped and not cut, as an area that ends just short of the user may share a pixel with it.
  const { minX, minY, maxX, maxY } = withFilter(user.roughExtent(), effectsOf(user).filter?.functions);
  const x = (value: number) => Math.max(minX, Math.min(maxX, value));
  const y = (value: number) => Math.max(minY, Math.min(maxY, value));
  if (minX <= maxX && !isEmpty(area))
    user.repaint(box(x(area.minX), y(area.minY), x(area.maxX), y(area.maxY)));
}
