import { Shape, type ShapeGroup } from '../index.js';
import { frameAround, type Frame } from './frame.js';
import { isTransient } from './snapping.js';
import { childHolding, commonParent } from './tree.js';

/** The selected shapes, which are always children of one group: the target, or a group in it that was entered. */
export class Selection {
  readonly target: ShapeGroup;
  scope: ShapeGroup;
  shapes: readonly Shape[] = Object.freeze([]);
  #members = new Set<Shape>();
  #frame: Frame | null = null;
  readonly #isLocked: (shape: Shape) => boolean;
  readonly #onChange: () => void;

  constructor(target: ShapeGroup, isLocked: (shape: Shape) => boolean, onChange: () => void) {
    this.target = this.scope = target;
    this.#isLocked = isLocked;
    this.#onChange = onChange;
  }

  /** The selected shapes that may be changed, bottom first. */
  get editable(): Shape[] {
    const indexed = this.shapes
      .filter((shape) => !this.isLocked(shape))
      .map((shape) => [this.scope.indexOf(shape), shape] as const);
    return indexed.sort(([a], [b]) => a - b).map(([, shape]) => shape);
  }

  /** Null while nothing is selected. */
  get frame(): Frame | null {
    return this.shapes.length > 0 ? (this.#frame ??= frameAround(this.shapes)) : null;
  }
  /** A gesture knows the frame, and spares measuring it. Null has it measured anew. */
  set frame(frame: Frame | null) {
    this.#frame = frame;
  }

  has(shape: Shape): boolean {
    return this.#members.has(shape);
  }

  isLocked(shape: Shape): boolean {
    return !shape.interactive || this.#isLocked(shape);
  }

  /** Whether the pointer or the keys may select a shape. */
  isSelectable(shape: Shape): boolean {
    return shape.visible && !this.isLocked(shape) && !isTransient(shape);
  }

  /** Shapes of different groups stand for their ancestors in the group around them all. */
  select(given: readonly Shape[], emptyScope = this.scope): void {
    if (!Array.isArray(given)) throw new TypeError('selection must be an array of shapes.');
    given.forEach((shape, i) => {
      if (shape instanceof Shape && childHolding(this.target, shape)) return;
      throw new RangeError(`selection[${i}] must be a shape inside the editor's target.`);
    });
    const scope = commonParent(given) ?? emptyScope;
    const members = new Set(given.map((shape) => childHolding(scope, shape) as Shape));
    const isSame = members.size === this.shapes.length && this.shapes.every((shape) => members.has(shape));
    if (isSame && scope === this.scope) return;
    this.scope = scope;
    this.#members = members;
    this.shapes = Object.freeze([...members]);
    this.#frame = null;
    this.#onChange();
  }

  /** Lets go of what has left the scope. */
  prune(): void {
    const { target, scope } = this;
    if (scope !== target && !childHolding(target, scope)) this.select([], target);
    else this.select(this.shapes.filter((shape) => shape.parent === scope));
  }
}
