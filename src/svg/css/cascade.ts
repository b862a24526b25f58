import { checkDepth, LIMITS, refuse } from '../limits.js';
import { textOf, type SvgElement, type SvgFile } from '../xml/tree.js';
import { expandFont, FontRuler, type Font } from './font.js';
import { PROPERTIES, type Property, type PropertyName, type Style, type ValueBasis } from './properties.js';
import { StyleSheet } from './style-sheet.js';
import { split, stripComments, unquote, type Declaration } from './syntax.js';
import { parseNumber, parseNumbers, type Size } from './values.js';

const TABLE = new Map<string, Property<unknown>>(Object.entries(PROPERTIES));
const NOT_INHERITED = [...TABLE].filter(([, property]) => !property.inherited);

export const INITIAL_STYLE = {
  ...Object.fromEntries([...TABLE].map(([name, property]) => [name, property.initial])),
  variable: () => undefined,
} as unknown as Style;

/** Other values depend on these, so they are computed first. */
const EARLY = new Set(['color', 'font-size', 'font-family', 'font-weight', 'font-style']);
const ALIASES = new Map([
  ['background', ['background-color']],
  ['marker', ['marker-start', 'marker-mid', 'marker-end']],
  ['mask-image', ['mask']],
  ['text-decoration-line', ['text-decoration']],
]);
/** Attributes of these shapes that CSS may also set. */
const GEOMETRY = /^(rect|image) (x|y|width|height|rx|ry)$|^(circle|ellipse) (cx|cy|r|rx|ry)$|^path d$/;
/** Properties that would change the picture. */
const NOT_IMPORTED = new Set(['backdrop-filter', 'offset-path']);

export function fontOf(style: Style): Font {
  return {
    // Browsers set text without a family in their standard font, which goes by this name.
    fontFamily: style['font-family'] || '"Times New Roman"',
    fontSize: style['font-size'],
    fontWeight: style['font-weight'],
    fontStyle: style['font-style'],
  };
}

/** Computes the styles of elements, from their attributes, their file's style sheets and their parents. */
export class Cascade {
  readonly fonts = new FontRuler();
  /** What `vw` and `rem` refer to. */
  canvas: Size = { width: 300, height: 150 };
  rootFontSize = 16;
  readonly #warn: (message: string) => void;
  readonly #sheets = new Map<SvgFile, StyleSheet>();
  readonly #declarations = new Map<SvgElement, readonly Declaration[]>();
  readonly #inPlace = new Map<SvgElement, Style>();
  /** For each parent's style, that of a child which declares nothing. */
  readonly #handedDown = new WeakMap<Style, Style>();
  #expanded = 0;

  constructor(warn: (message: string) => void) {
    this.#warn = warn;
  }

  /** The style of an element under a parent, which is not its own where `use` has copied it. */
  compute(element: SvgElement, parent: Style): Style {
    const base = this.#inherit(parent);
    const declarations = this.#declarationsOf(element);
    if (declarations.length === 0) return base;
    const style = { ...base, variable: this.#variables(declarations, parent) };
    const assign = ({ name, value }: Declaration, basis: ValueBasis) => {
      const property = TABLE.get(name);
      if (!property) return;
      const css = value.includes('var(') ? (this.#substitute(value, style.variable) ?? 'unset') : value;
      let computed;
      if (css === 'inherit' || (css === 'unset' && property.inherited))
        computed = parent[name as PropertyName];
      else computed = css === 'initial' || css === 'unset' ? property.initial : property.parse(css, basis);
      if (computed !== undefined) (style as Record<string, unknown>)[name] = computed;
      else if (css.includes('(')) this.#warn(`${name}: ${css.slice(0, 100)} is not imported.`);
    };
    for (const declaration of declarations) {
      if (EARLY.has(declaration.name)) assign(declaration, this.basisOf(parent));
    }
    const basis = this.basisOf(style);
    for (const declaration of declarations) if (!EARLY.has(declaration.name)) assign(declaration, basis);
    return style;
  }

  /** The style of an element where it stands in its file. */
  styleOf(element: SvgElement): Style {
    let style = this.#inPlace.get(element);
    style ??= this.compute(element, element.parent ? this.styleOf(element.parent) : INITIAL_STYLE);
    this.#inPlace.set(element, style);
    return style;
  }

  basisOf(style: Style): ValueBasis {
    return {
      color: style.color,
      fontSize: style['font-size'],
      fontWeight: style['font-weight'],
      rootFontSize: this.rootFontSize,
      canvas: this.canvas,
      glyphUnit: (unit) => this.fonts.measure(fontOf(style))[unit],
    };
  }

  #inherit(parent: Style): Style {
    let style = this.#handedDown.get(parent);
    if (style) return style;
    const values: Record<string, unknown> = { ...parent };
    for (const [name, { initial }] of NOT_INHERITED) values[name] = initial;
    style = values as unknown as Style;
    this.#handedDown.set(parent, style);
    return style;
  }

  /** From the weakest to the strongest, with shorthands expanded. */
  #declarationsOf(element: SvgElement): readonly Declaration[] {
    const known = this.#declarations.get(element);
    if (known) return known;
    const declarations = presentationAttributes(element);
    for (const declaration of this.#sheetOf(element.file).declarationsOf(element)) {
      const { name, value } = declaration;
      if (TABLE.has(name) || name.startsWith('--')) declarations.push(declaration);
      else if (name === 'font') declarations.push(...expandFont(declaration));
      else if (GEOMETRY.test(`${element.tag} ${name}`)) {
        element.attributes[name] = name === 'd' ? unquote(value.slice('path('.length, -1).trim()) : value;
      } else if (NOT_IMPORTED.has(name) && value !== 'none')
        this.#warn(`The property ${name} is not imported.`);
      else
        for (const longhand of ALIASES.get(name) ?? []) declarations.push({ ...declaration, name: longhand });
    }
    this.#declarations.set(element, declarations);
    return declarations;
  }

  #sheetOf(file: SvgFile): StyleSheet {
    let sheet = this.#sheets.get(file);
    if (sheet) return sheet;
    this.#sheets.set(file, (sheet = new StyleSheet(this.#warn, sizeOf(file))));
    for (const element of file.elements) {
      if (element.tag !== 'style') continue;
      const { type, media } = element.attributes;
      if ((!type || type.toLowerCase() === 'text/css') && sheet.appliesTo(media || 'all'))
        sheet.add(textOf(element));
    }
    return sheet;
  }

  #variables(declarations: readonly Declaration[], parent: Style): Style['variable'] {
    const custom = declarations.filter(({ name }) => name.startsWith('--'));
    if (custom.length === 0) return parent.variable;
    const values = new Map<string, string | undefined>(custom.map(({ name, value }) => [name, value]));
    let depth = 0;
    const variable = (name: string): string | undefined => {
      const value = values.get(name);
      if (!value?.includes('var(')) return values.has(name) ? value : parent.variable(name);
      // A variable that refers to itself has no value.
      values.set(name, undefined);
      checkDepth(++depth);
      values.set(name, this.#substitute(value, variable));
      depth--;
      return values.get(name);
    };
    return variable;
  }

  /** Replaces each `var()`, from the innermost. Undefined if one has neither a value nor a fallback. */
  #substitute(css: string, variable: Style['variable']): string | undefined {
    let missing = false;
    for (let at = css.lastIndexOf('var('); at >= 0; at = at > 0 ? css.lastIndexOf('var(', at - 1) : -1) {
      const [inside = ''] = split(css.slice(at + 'var('.length), ')');
      const end = css.indexOf(')', css.indexOf(inside, at) + inside.length);
      const [name, ...fallback] = split(inside, ',');
      const value = variable(name) ?? fallback.join(',');
      missing ||= !value;
      css = css.slice(0, at) + value + (end < 0 ? '' : css.slice(end + 1));
      this.#expanded += at === 0 && css.length < 100 ? 0 : css.length;
      if (this.#expanded > LIMITS.expansion)
        refuse('its variables expand past', LIMITS.expansion, 'characters');
    }
    return missing && !css.trim() ? undefined : css;
  }
}

/** What media queries are asked about. It cannot depend on styles, so only plain numbers and pixels count. */
function sizeOf({ elements: [{ attributes }] }: SvgFile): Size {
  const [, , boxWidth = 300, boxHeight = 150] = parseNumbers(attributes.viewBox);
  const pixels = (text = '') => parseNumber(text.replace(/px$/, ''));
  return { width: pixels(attributes.width) ?? boxWidth, height: pixels(attributes.height) ?? boxHeight };
}

function presentationAttributes({ attributes }: SvgElement): Declaration[] {
  const declarations: Declaration[] = [];
  for (const name in attributes) {
    const property = TABLE.get(name);
    if (property && !property.onlyInCss) {
      declarations.push({ name, value: stripComments(attributes[name] ?? '').trim(), important: false });
    } else if (name === 'xml:space') {
      const value = attributes[name] === 'preserve' ? 'pre' : 'normal';
      declarations.push({ name: 'white-space', value, important: false });
    }
  }
  return declarations;
}
