import { kinds, type Kind } from '../index.js';
import { alike, check, checkFields, fail } from './checks.js';

/** One of the things that a user can choose from. Where a string is allowed, it is the `label`. */
export interface Choice {
  readonly label: string;
  /** What the program calls it: the label by default. */
  readonly value?: string;
  readonly disabled?: boolean;
}

/** A frozen copy of a choice, which may have more fields. */
export function checkChoice<Given extends Choice>(
  name: string,
  choice: Given,
  more: Record<string, Kind> = {},
): Given {
  const checked = checkFields(name, choice, {
    label: kinds.text,
    value: kinds.text,
    disabled: kinds.boolean,
    ...more,
  });
  check(`${name}.label`, checked.label, kinds.text);
  return checked;
}

/** A list of choices with values that differ. */
export function choicesOf<Given extends string | Choice>(one: Kind<Given>): Kind<readonly Given[]> {
  return {
    name: 'choices',
    check(name, given) {
      const choices = check(name, given, kinds.listOf(one));
      const seen = new Set<string>();
      choices.map(complete).forEach(({ value }, i) => {
        if (seen.has(value)) fail(`${name}[${i}]`, value, 'unique');
        seen.add(value);
      });
      return choices;
    },
  };
}

export const optionsKind = choicesOf<string | Choice>({
  check: (name, one: string | Choice) => (typeof one === 'string' ? one : checkChoice(name, one)),
});

/** Throws unless a value is that of one of the choices, or null. */
export function checkChosen(value: string | null, choices: readonly (string | Choice)[]): void {
  if (value === null || choices.some((choice) => complete(choice).value === value)) return;
  fail('value', value, 'the value of a choice, or null');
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

  /** The value of the chosen one, or null. */
  get value(): string | null {
    return this.valueAt(this.index);
  }

  valueAt(index: number): string | null {
    return this.all[index]?.value ?? null;
  }

  choose(value: string | null): void {
    this.#value = value;
  }

  /** Returns whether the list is another. */
  replace(given: readonly Given[]): boolean {
    if (alike(given, this.given)) return false;
    this.given = given;
    this.all = given.map(complete);
    this.#indices = new Map(this.all.map(({ value }, i) => [value, i]));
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
