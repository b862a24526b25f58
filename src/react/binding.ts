import { assignedValue, type Shape, type ShapeBase, type ShapeEvents } from '../index.js';
import { equal } from './equal.js';
import type { ShapeClass } from './props.js';

export type Props = Readonly<Record<string, unknown>>;

/** For each class, an instance made with no options, to read defaults from. */
const pristine = new WeakMap<ShapeClass, Shape>();

/** Makes a shape from a component's props, and keeps it in step with them. */
export class Binding {
  readonly shape: Shape;
  readonly #type: ShapeClass;
  /** Called when the user changes a controlled value. */
  readonly #onEdit: () => void;
  #props: Props;
  /** The props that have a listener on the shape. */
  #heard: Set<string> | undefined;

  /** `fixed` has the options that only the constructor takes. */
  constructor(type: ShapeClass, props: Props, onEdit: () => void, fixed?: Props) {
    this.#type = type;
    this.#onEdit = onEdit;
    this.#props = props;
    const options: Record<string, unknown> = { ...fixed };
    if (props.defaultValue !== undefined) options.value = props.defaultValue;
    for (const name in props)
      if (props[name] !== undefined && this.#isOption(name)) options[name] = props[name];
    this.shape = new type(options as never);
    this.#listen();
  }

  /** Assigns only what differs from the last props, so that a render does not undo what the user dragged. */
  update(props: Props): void {
    const before = this.#props;
    if (props === before) return;
    const changes: Record<string, unknown> = {};
    for (const name in before) {
      if (props[name] === undefined && before[name] !== undefined && this.#isOption(name)) this.#reset(name);
    }
    for (const name in props) {
      const value = props[name];
      const isSame = name === 'userData' ? value === before[name] : equal(value, before[name]);
      if (!isSame && value !== undefined && this.#isOption(name)) changes[name] = value;
    }
    // A new range or list of options may have room for a value that the old one lacked.
    if (Object.keys(changes).length > 0)
      this.shape.set('value' in props ? { ...changes, value: props.value } : changes);
    this.#props = props;
    this.#listen();
  }

  /** Takes back an edit that the program did not accept into `value`. */
  restoreValue(): void {
    const { value } = this.#props;
    if (value !== undefined && !equal(value, assignedValue(this.shape, 'value')))
      Reflect.set(this.shape, 'value', value);
  }

  /** Gives these options their defaults, until the next update. */
  suspend(names: readonly string[]): void {
    this.update({ ...this.#props, ...Object.fromEntries(names.map((name) => [name, undefined])) });
  }

  #isOption(name: string): boolean {
    return name !== 'children' && name !== 'defaultValue' && !this.#isHandler(name);
  }

  #isHandler(name: string): boolean {
    return eventTypes(name).length > 0 && !(name in this.#type.prototype);
  }

  /** A subclass may have defaults and setters that no property table knows of. A new instance shows both. */
  #reset(name: string): void {
    let model = pristine.get(this.#type);
    try {
      if (!model) pristine.set(this.#type, (model = new this.#type({} as never)));
    } catch {
      // It cannot be made without options.
      return void this.shape.reset(name as never);
    }
    Reflect.set(this.shape, name, assignedValue(model, name));
  }

  /** A listener looks its handler up when the event comes, so a new function in each render costs nothing. */
  #listen(): void {
    for (const name in this.#props) {
      if (!(name === 'value' || this.#isHandler(name)) || this.#heard?.has(name)) continue;
      if (this.#props[name] === undefined) continue;
      (this.#heard ??= new Set()).add(name);
      const shape: ShapeBase = this.shape;
      if (name === 'value') {
        shape.on('change', ({ target }) => target === this.shape && this.#onEdit());
        continue;
      }
      for (const type of eventTypes(name)) {
        shape.on(type, (event) => ((this.#props[name] || undefined) as Handler | undefined)?.(event));
      }
    }
  }
}

type Handler = (event: unknown) => void;

const typesByProp = new Map([['onDoubleClick', ['dblclick']]]);

/** The events that a prop would handle: none, unless it is named like `onClick`. */
function eventTypes(prop: string): readonly (keyof ShapeEvents)[] {
  let types = typesByProp.get(prop);
  if (!types) {
    // The library's events are in lower case, but a program's own may be in camel case.
    const name = /^on[A-Z]/.test(prop) && prop[2].toLowerCase() + prop.slice(3);
    typesByProp.set(prop, (types = name ? [...new Set([name, name.toLowerCase()])] : []));
  }
  return types as (keyof ShapeEvents)[];
}
