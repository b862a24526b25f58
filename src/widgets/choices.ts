import { alike, boolean, fail, listOf, recordOf, text } from './checks.js';

/** One of the things that a user can choose from. Where a string is allowed, it is the `label`. */
export interface Choice {
  readonly label: string;
  /** What the program calls it: the label by default. */
  readonly value?: string;
  readonly disabled?: boolean;
}

/** A frozen copy of a choice, which may have more keys. */
export function checkChoice<Given extends Choice>(name: string, choice: Given, more: string[] = []): Given {
  const {
    label,
    value = '',
    disabled = false,
  } = recordOf(name, choice, ['label', 'value', 'disabled', ...more]);
  text(`${name}.label`, label);
  text(`${name}.value`, value);
  boolean(`${name}.disabled`, disabled);
  return Object.freeze({ ...choice });
}

export function checkOptions(options: readonly (string | Choice)[]): readonly (string | Choice)[] {
  return listOf('options', options, (name, one) => (typeof one === 'string' ? one : checkChoice(name, one)));
}

export function complete(choice: string | Choice): Required<Choice> {
  const { label, value = label, disabled = false } = typeof choice === 'string' ? { label: choice } : choice;
  return { label, value, disabled };
}

/** A list of choices, and which is chosen. */
export class Choices<Given extends string | Choice> {
  given: readonly Given[] = [];
  all: readonly Required<Choice>[] = [];
  #indices = new Map<string, number>();
  #value: string | null = null;

  /** -1 if none is chosen. */
  get index(): number {
    return this.#value === null ? -1 : (this.#indices.get(this.#value) ?? -1);
  }

  /** The chosen one, or else the first that can be chosen. */
  get indexOrFirst(): number {
    return this.index < 0 ? this.next(-1, 1) : this.index;
  }

  /** Where the keyboard comes in: at the chosen one, unless that is disabled. */
  get entry(): number {
    return this.all[this.index]?.disabled ? this.next(-1, 1) : this.indexOrFirst;
  }

  valueAt(index: number): string | null {
    return this.all[index]?.value ?? null;
  }

  choose(value: string | null): void {
    if (value !== null && !this.#indices.has(value)) fail('value', value, 'the value of a choice, or null');
    this.#value = value;
  }

  /** Returns whether the list is another. */
  replace(name: string, given: readonly Given[]): boolean {
    if (alike(given, this.given)) return false;
    const all = given.map(complete);
    const indices = new Map<string, number>();
    all.forEach(({ value }, i) =>
      indices.has(value) ? fail(`${name}[${i}]`, value, 'unique') : indices.set(value, i),
    );
    [this.given, this.all, this.#indices] = [given, all, indices];
    return true;
  }

  /** The nearest enabled choice in a direction, going round at the ends; -1 if there is none. */
  next(from: number, step: 1 | -1): number {
    const count = this.all.length;
    for (let i = 1; i <= count; i++) {
      const index = (from + i * step + 2 * count) % count;
      if (!this.all[index].disabled) return index;
    }
    return -1;
  }
}
