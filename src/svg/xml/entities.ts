import { checkDepth, LIMITS, refuse } from '../limits.js';

const DECLARATION = /<!--[^]*?(?:-->|$)|<!ENTITY\s+([^\s%"'<]+)\s+(?:"([^"]*)"|'([^']*)'|(SYSTEM|PUBLIC))/g;
const REFERENCE = /&([^\s&;#]+);/g;
const CHARACTER = /&#(x[\da-f]{1,5}|\d{1,6});/gi;

/** The entities that a DOCTYPE declares. Those that name another file are never read. */
export class Entities {
  /** Null for an entity in another file. */
  readonly #values = new Map<string, string | null>();
  readonly #expanded = new Map<string, string>();
  readonly #warn: (message: string) => void;
  #spent = 0;

  constructor(xml: string, warn: (message: string) => void) {
    this.#warn = warn;
    const start = xml.indexOf('<!ENTITY') < 0 ? -1 : xml.indexOf('<!DOCTYPE');
    if (start < 0) return;
    const rest = xml.slice(start);
    for (const [, name, double, single] of rest.slice(0, rest.search(/\]\s*>/)).matchAll(DECLARATION)) {
      const value = (double ?? single)?.replace(CHARACTER, (_, code) =>
        String.fromCodePoint(Number(`0${code}`)),
      );
      if (name && !this.#values.has(name)) this.#values.set(name, value ?? null);
    }
  }

  /** The XML that an entity stands for, with those inside it expanded. Each call counts toward the limit. */
  expand(name: string, depth = 0): string | undefined {
    const value = this.#values.get(name);
    if (value === undefined) return undefined;
    if (value === null) this.#warn(`The entity &${name}; names another file, and was left out.`);
    if (depth > this.#values.size) throw new SyntaxError(`The SVG's entity &${name}; contains itself.`);
    checkDepth(depth);
    const xml =
      this.#expanded.get(name) ??
      (value ?? '').replace(
        REFERENCE,
        (reference, inner: string) => this.expand(inner, depth + 1) ?? reference,
      );
    this.#expanded.set(name, xml);
    this.#spent += xml.length;
    if (this.#spent > LIMITS.expansion) refuse('its entities expand past', LIMITS.expansion, 'characters');
    return xml;
  }
}
