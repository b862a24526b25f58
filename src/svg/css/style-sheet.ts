import { compile, type Options } from 'css-select';
import { isTraversal, parse, SelectorType, type Selector } from 'css-what';
import { checkDepth } from '../limits.js';
import { textOf, type SvgElement } from '../xml/tree.js';
import { parseBlocks, parseDeclarations, split, stripComments, type Declaration } from './syntax.js';
import type { Size } from './values.js';

interface Rule {
  readonly matches: (element: SvgElement) => boolean;
  readonly specificity: number;
  readonly order: number;
  readonly declarations: readonly Declaration[];
}

/** Ends the key of a rule that is filed by an id or a class of an ancestor. */
const INSIDE = ' *';
const SIZE_QUERY = /^\(\s*(min|max)-(width|height)\s*:\s*([\d.]+)px\s*\)$/;
const ALWAYS_TRUE = /^(only|all|screen|and|\(\s*prefers-color-scheme\s*:\s*light\s*\))$/;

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

/** The rules of one file, filed by something that their selectors ask for, so that an element is tried on few of them. */
export class StyleSheet {
  readonly #rules = new Map<string, Rule[]>();
  readonly #warn: (message: string) => void;
  readonly #size: Size;
  #count = 0;
  #filesByAncestor = false;

  constructor(warn: (message: string) => void, size: Size) {
    this.#size = size;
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

  /** Whether a media query holds on a screen of the file's size, in a light theme. */
  appliesTo(media: string): boolean {
    const holds = (word: string) => {
      const [, bound, side, pixels] = SIZE_QUERY.exec(word) ?? [];
      if (side === 'width' || side === 'height')
        return bound === 'min' ? this.#size[side] >= +pixels : this.#size[side] <= +pixels;
      if (/width|height|orientation|resolution/.test(word)) this.#warn(`@media ${word} is not imported.`);
      return ALWAYS_TRUE.test(word);
    };
    return split(media.toLowerCase(), ',').some((query) => split(query).every(holds));
  }

  /** What the sheet and the `style` attribute declare for an element. Later declarations win. */
  declarationsOf(element: SvgElement): readonly Declaration[] {
    const { style } = element.attributes;
    const inline = style ? parseDeclarations(style) : [];
    const all = this.#count > 0 ? [...this.#matching(element), ...inline] : inline;
    return all.sort((a, b) => Number(a.important) - Number(b.important));
  }

  #matching(element: SvgElement): Declaration[] {
    const keys = new Set(['*', element.tag, ...namesOf(element)]);
    for (let above = element.parent; above && this.#filesByAncestor; above = above.parent)
      for (const name of namesOf(above)) keys.add(name + INSIDE);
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
        this.#filesByAncestor ||= key.endsWith(INSIDE);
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

function namesOf({ attributes: { id, class: classes } }: SvgElement): string[] {
  const names = classes?.split(/\s+/).map((name) => `.${name}`) ?? [];
  return id === undefined ? names : [`#${id}`, ...names];
}

/** What an element must have to match: an id or a class, else an ancestor with one, else a tag. */
function keyOf(selector: Selector[]): string {
  let name: string | undefined;
  let tag = '*';
  let ancestor: string | undefined;
  for (const part of selector) {
    if (part.type === SelectorType.Tag) tag = part.name;
    else if (!isTraversal(part)) name ??= shorthandOf(part);
    else {
      const leadsDown = part.type === SelectorType.Descendant || part.type === SelectorType.Child;
      if (leadsDown && name) ancestor = name + INSIDE;
      [name, tag] = [undefined, '*'];
    }
  }
  return name ?? ancestor ?? tag;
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
