import { heightOf, isEmpty, widthOf } from '../../geometry/box.js';
import { apply } from '../../geometry/matrix.js';
import { V } from '../../geometry/vector.js';
import { GroupNode } from '../../scene/group-node.js';
import { HIDDEN, type SceneNode } from '../../scene/node.js';
import { listenToEngine } from '../../shapes/engine-events.js';
import type { Shape } from '../../shapes/shape.js';
import type { States } from '../../shapes/traits.js';
import { create, OVERLAY, px } from '../page/elements.js';
import { shapeOf } from './tree.js';

type Values = Record<string, string | undefined>;

/** The roles that are read by their content, so that their label must be text. */
const READ_AS_TEXT =
  /^(text|paragraph|heading|status|alert|log|timer|tooltip|note|listitem|.*cell|.*header)$/;

const ids = new WeakMap<object, string>();

const blanks = new WeakMap<Document, { box: HTMLElement; text: HTMLElement }>();

/** Copying an element is several times quicker than setting its twenty styles. */
function copyOfBlank(document: Document, kind: 'box' | 'text'): HTMLElement {
  const known = blanks.get(document) ?? {
    box: create(document, 'div', OVERLAY),
    text: create(document, 'span', { ...OVERLAY, opacity: '0', overflow: 'clip' }),
  };
  blanks.set(document, known);
  return known[kind].cloneNode() as HTMLElement;
}

/** Random, as another copy of the library may share the page. */
function idOf(shape: object): string {
  if (!ids.has(shape)) ids.set(shape, `nixie-${Math.random().toString(36).slice(2)}`);
  return ids.get(shape) as string;
}

function spell(value: States[string]): string {
  return typeof value === 'object' ? [value].flat().map(idOf).join(' ') : `${value}`;
}

/** Writes only the values that differ, and returns the new ones. */
function patch(before: Values, after: Values, write: (name: string, value?: string) => void): Values {
  for (const name in { ...before, ...after }) if (before[name] !== after[name]) write(name, after[name]);
  return after;
}

/** The element of one node in the mirror. */
export class MirrorEntry {
  /** Covers the shape, and holds the boxes of its children. */
  readonly box: HTMLElement;
  /** What has the role and takes the focus: the shape's control, or else `box`. */
  element: HTMLElement;
  readonly children = new Set<MirrorEntry>();
  /** Where the corner of `box` is in the shape. It is replaced when it changes. */
  origin = V(0, 0);
  #exposed = false;
  #text?: HTMLElement;
  #styles: Values = {};
  #attributes: Values = {};
  readonly #stopListening?: () => void;

  constructor(
    readonly node: SceneNode,
    readonly parent: MirrorEntry | undefined,
    document: Document,
    onDetach: () => void,
  ) {
    this.element = this.box = copyOfBlank(document, 'box');
    const shape = shapeOf(node);
    if (shape) this.#stopListening = listenToEngine(shape, 'detach', onDetach);
  }

  get isNeeded(): boolean {
    return this.#exposed || !!this.box.firstChild;
  }

  /** Returns whether the tab stops may have changed. */
  update(beforeMove: (element: Element) => void): boolean {
    const { box, node } = this;
    const own = shapeOf(node);
    const shape = own?.role || own?.focusable ? own : null;
    const element = shape?.control ?? box;
    const { tabindex } = this.#attributes;
    const wasHidden = box.hidden;
    this.#exposed = !!shape;
    if (
      element !== this.element ||
      (tabindex && !shape?.focusable && element === box.ownerDocument.activeElement)
    ) {
      beforeMove(this.element);
    }
    if (element !== this.element) {
      this.#dropControl();
      if (element !== box) box.prepend(element);
      this.element = element;
    }
    if (wasHidden !== !!(node.flags & HIDDEN)) {
      beforeMove(box);
      box.hidden = !wasHidden;
    }
    this.#place(shape);
    this.#describe(shape);
    return tabindex !== this.#attributes.tabindex || wasHidden !== box.hidden;
  }

  dispose(): void {
    this.#stopListening?.();
    this.#dropControl();
  }

  /** Leaves a control as it came, unless it has gone on to another box. */
  #dropControl(): void {
    const { box, element } = this;
    if (element !== box && element.parentNode !== box) return void (this.#attributes = {});
    this.#describe(null);
    if (element !== box) element.remove();
  }

  #place(shape: Shape | null): void {
    const { box, node, parent } = this;
    const panel = node instanceof GroupNode ? node.panel : null;
    const bounds = shape ? node.bounds() : panel;
    const area = bounds && !isEmpty(bounds) ? bounds : null;
    const { minX = 0, minY = 0 } = area ?? {};
    if (minX !== this.origin.x || minY !== this.origin.y) this.origin = V(minX, minY);
    const matrix = node.matrix();
    const { x, y } = apply(matrix, minX, minY);
    const from = parent?.origin ?? V(0, 0);
    const { radius = 0, radiusX } = (shapeOf(node) ?? {}) as { radius?: number | number[]; radiusX?: number };
    const styles = {
      display: box.hidden ? 'none' : 'block',
      transform: `matrix(${[matrix.a, matrix.b, matrix.c, matrix.d, x - from.x, y - from.y]})`,
      width: px(area ? widthOf(area) : 0),
      height: px(area ? heightOf(area) : 0),
      // For touch exploration and for test tools, which find an element by its place. The window gets its events.
      'pointer-events': shape?.interactive ? 'all' : 'none',
      overflow: panel ? 'clip' : 'visible',
      'border-radius': radiusX ? '50%' : [radius].flat().map(px).join(' '),
    };
    this.#styles = patch(this.#styles, styles, (name, value = '') => box.style.setProperty(name, value));
  }

  #describe(shape: Shape | null): void {
    const { box, element } = this;
    const attributes: Values = {};
    let text = '';
    if (shape) {
      const { label, states, focusable } = shape;
      // A name on an element without a role is not read.
      const role = shape.role ?? (element === box && label ? 'group' : '');
      if (READ_AS_TEXT.test(role) || states.live) text = label;
      else if (label) attributes['aria-label'] = label;
      // A native text control knows its role better: it may be a password field.
      if (role && role !== 'text' && (element === box || role !== 'textbox')) attributes.role = role;
      if (focusable || element !== box) attributes.tabindex = focusable && shape.tabStop ? '0' : '-1';
      attributes.id = idOf(shape);
      for (const name in states) attributes[`aria-${name.toLowerCase()}`] = spell(states[name]);
    }
    this.#attributes = patch(this.#attributes, attributes, (name, value) =>
      value === undefined ? element.removeAttribute(name) : element.setAttribute(name, value),
    );
    if (text === (this.#text?.textContent ?? '')) return;
    this.#text ??= copyOfBlank(box.ownerDocument, 'text');
    if (!this.#text.parentNode) box.prepend(this.#text);
    this.#text.textContent = text;
  }
}
