import { compile, type Options } from 'css-select';
import { parse, SelectorType, type Selector } from 'css-what';
import { checkDepth } from '../limits.js';
import { textOf, type SvgElement } from '../xml/tree.js';
import { parseBlocks, parseDeclarations, split, stripComments, type Declaration } from './syntax.js';

interface Rule {
  readonly matches: (element: SvgElement) => boolean;
  readonly specificity: number;
  readonly order: number;
  readonly declarations: readonly Declaration[];
}

const SELECTING: Options<SvgElement, SvgElement> = {
  xmlMode: true,
  relativeSelector: false,
  adapter: {
    isTag: (node): node is SvgElement => !!node,
    getName: (element) => element.tag,
    getAttributeValue: (element, name) => element.attributes[name],
    hasAttrib: (element, name) => name in element.attributes,
    getParent: (element) => element.parent,
    getChildren: (element) => element.children,
    getSiblings: (element) => element.parent?.children ?? [element],
    prevElementSibling: (element) => element.previous,
    getText: textOf,
    removeSubsets: (elements) => elements,
  },
};

/** The rules of one file, filed by what their selectors end in, so that an element is tried on few of them. */
export class StyleSheet {
  readonly #rules = new Map<string, Rule[]>();
  readonly #warn: (message: string) => void;
  #count = 0;

  constructor(warn: (message: string) => void) {
    this.#warn = warn;
  }

  add(css: string, depth = 0): void {
    checkDepth(depth);
    for (const { prelude, body } of parseBlocks(stripComments(css))) {
      const atRule = /^@[\w-]+/.exec(prelude)?.[0].toLowerCase();
      if (!atRule) this.#addRule(prelude, parseDeclarations(body));
      else if (atRule === '@layer' || atRule === '@supports') this.add(body, depth + 1);
      else if (atRule === '@media') this.add(this.appliesTo(prelude.slice(6)) ? body : '', depth + 1);
      else if (atRule !== '@charset' && atRule !== '@namespace')
        this.#warn(`${atRule} rules are not imported.`);
    }
  }

  /** Whether a media query holds on a screen in a light theme. */
  appliesTo(media: string): boolean {
    if (/width|height|orientation|resolution/.test(media))
      this.#warn(`@media ${media.trim()} is not imported.`);
    const holds = /^(only|all|screen|and|\(\s*prefers-color-scheme\s*:\s*light\s*\))$/i;
    return split(media, ',').some((query) => split(query).every((word) => holds.test(word)));
  }

  /** What the sheet and the `style` attribute declare for an element. Later declarations win. */
  declarationsOf(element: SvgElement): readonly Declaration[] {
    const { style } = element.attributes;
    const inline = style ? parseDeclarations(style) : [];
    const all = this.#count > 0 ? [...this.#matching(element), ...inline] : inline;
    return all.sort((a, b) => Number(a.important) - Number(b.important));
  }

  #matching(element: SvgElement): Declaration[] {
    const { id, class: classes = '' } = element.attributes;
    const keys = new Set(['*', element.tag, `#${id}`, ...classes.split(/\s+/).map((name) => `.${name}`)]);
    return [...keys]
      .flatMap((key) => this.#rules.get(key) ?? [])
      .filter((rule) => rule.matches(element))
      .sort((a, b) => a.specificity - b.specificity || a.order - b.order)
      .flatMap((rule) => rule.declarations);
  }

  #addRule(selectors: string, declarations: readonly Declaration[]): void {
    if (declarations.length === 0) return;
    for (const text of split(selectors, ',')) {
      try {
        const [selector] = parse(text);
        // Compiling reorders the selector, so it comes last.
        const [key, specificity] = [keyOf(selector), specificityOf(selector)];
        const rule = {
          specificity,
          order: this.#count++,
          declarations,
          matches: compile([selector], SELECTING),
        };
        if (!this.#rules.get(key)?.push(rule)) this.#rules.set(key, [rule]);
      } catch {
        this.#warn(`The selector ${text} is not imported.`);
      }
    }
  }
}

/** `#id` or `.class`, if the part was written so. The parser marks these two with `quirks`. */
function shorthandOf(part: Selector): string | undefined {
  if (part.type !== SelectorType.Attribute || part.ignoreCase !== 'quirks') return undefined;
  return `${part.name === 'id' ? '#' : '.'}${part.value}`;
}

/** An id, a class or a tag that an element must have to match. */
function keyOf(selector: Selector[]): string {
  const compound = [SelectorType.Attribute, SelectorType.Pseudo, SelectorType.Tag, SelectorType.Universal];
  const last = selector.slice(selector.findLastIndex((part) => !compound.includes(part.type)) + 1);
  return (
    last.map(shorthandOf).find(Boolean) ?? last.find((part) => part.type === SelectorType.Tag)?.name ?? '*'
  );
}

function specificityOf(selector: Selector[]): number {
  const weigh = (part: Selector): number => {
    if (part.type === SelectorType.Tag) return 1;
    if (part.type === SelectorType.Attribute) return shorthandOf(part)?.startsWith('#') ? 1e6 : 1e3;
    if (part.type !== SelectorType.Pseudo || part.name === 'where') return 0;
    return Array.isArray(part.data) ? Math.max(...part.data.map(specificityOf)) : 1e3;
  };
  return selector.reduce((sum, part) => sum + weigh(part), 0);
}
