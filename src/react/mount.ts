// React tells a component nothing of its place among its siblings, and a renderer of our own would need
// react-reconciler, which is tied to one minor release of React. So each shape renders an empty, hidden element, its
// marker. React keeps the markers in order as it does any elements, and the shapes follow them.
import type { Shape, ShapeGroup } from '../index.js';
import type { Binding } from './binding.js';
import { restack } from './restack.js';

export const MARKER_TAG = 'nixie-shape';
/** Holds the markers of one group's children. */
export const LIST_TAG = 'nixie-children';

/** The options by which a popup opens itself. */
const POPUP_ANCHORS = ['target', 'trigger', 'contextOf'];

const shapesByMarker = new WeakMap<Element, Shape>();

// Widgets are known by their members, because importing their classes would add their layout engine to every bundle.
const isPopup = (shape: Shape): shape is Shape & { close(): void } => 'isOpen' in shape && 'close' in shape;
const takesContent = (shape: Shape): shape is Shape & { content: unknown } =>
  'content' in shape && 'theme' in shape;

/** What the components within one `Canvas` share. */
export interface Scene {
  /** The groups whose markers may have moved. */
  readonly disordered: Set<Mount>;
  /** Has them restacked, before React returns from the commit that it is in. */
  requestRestack(): void;
}

/** One component's place in the scene. Its shape is made in the first commit, so that rendering has no effects. */
export class Mount {
  binding: Binding | undefined;
  readonly scene: Scene;
  readonly #parent: Mount | undefined;
  readonly #bind: (marker: Element) => Binding;
  #list: Element | null = null;

  constructor(scene: Scene, parent: Mount | undefined, bind: (marker: Element) => Binding) {
    this.scene = scene;
    this.#parent = parent;
    this.#bind = bind;
  }

  /** The marker's ref. React also clears it while Suspense hides the component, which takes the shape out. */
  readonly markerRef = (marker: Element | null): void => {
    if (marker) this.binding ??= this.#bind(marker);
    const { binding } = this;
    if (!binding || !this.#parent) return;
    if (isPopup(binding.shape)) {
      // Popups are opened, not pushed.
      if (marker) return;
      binding.shape.close();
      binding.suspend(POPUP_ANCHORS);
    } else if (marker) {
      this.#parent.#adopt(binding.shape, marker);
    } else {
      this.#parent.#release(binding.shape);
    }
  };

  /** The ref of the element around the children's markers. It is set after theirs. */
  readonly listRef = (list: Element | null): void => {
    this.#list = list;
    if (!list) return;
    // Moving a child runs none of its code. A MutationObserver would tell of it too late for `flushSync` and `act`.
    for (const method of ['appendChild', 'insertBefore', 'moveBefore']) {
      const move = Reflect.get(Object.getPrototypeOf(list), method);
      if (!move) continue;
      Reflect.set(list, method, (...nodes: unknown[]) => {
        this.#disorder();
        return move.apply(list, nodes);
      });
    }
  };

  /** Gives the children the order of their markers. */
  restack(): void {
    const group = this.binding?.shape as ShapeGroup;
    const order: Shape[] = [];
    for (let marker = this.#list?.firstElementChild; marker; marker = marker.nextElementSibling) {
      const shape = shapesByMarker.get(marker);
      if (shape?.parent === group) order.push(shape);
    }
    if (order.length > 1) restack(group, order);
  }

  #adopt(child: Shape, marker: Element): void {
    const group = this.binding?.shape as ShapeGroup | undefined;
    // Its constructor threw, and that error is on its way to a boundary.
    if (!group) return;
    const around = marker.parentElement?.localName;
    if (around !== LIST_TAG) throw new TypeError(`A shape cannot go into a <${around}>: use a <Group>.`);
    shapesByMarker.set(marker, child);
    if (!takesContent(group)) group.push(child);
    else if (!group.content) group.content = child;
    else
      throw new TypeError(`${group.constructor.name} takes one child: put several in a Column or a Group.`);
    // While the list itself is mounting, its children come in order.
    if (this.#list) this.#disorder();
  }

  #release(child: Shape): void {
    const group = this.binding?.shape;
    if (group && takesContent(group) && group.content === child) group.content = null;
    else child.parent?.lift(child);
  }

  #disorder(): void {
    const { disordered } = this.scene;
    if (disordered.size === 0) this.scene.requestRestack();
    disordered.add(this);
  }
}
