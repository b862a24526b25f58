import { ShapePath, ShapeText, type TextSpan } from '../../index.js';
import { multiply, rotation, toRect, translation, union, type Rect } from '../geometry.js';
import { markup, type Attributes, type Markup } from '../xml/markup.js';
import { paintAttributes } from './paints.js';
import { formatTransform, type Writer } from './writer.js';

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufeff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
/** Readers without `textPath` own up to lacking this feature. */
const FULL_TEXT = 'http://www.w3.org/TR/SVG11/feature#Text';

/** Writes ranges of a text in the styles of its spans. */
class Styled {
  readonly base: Attributes;
  readonly #text: string;
  readonly #spans: { start: number; end: number; attributes: Attributes }[] = [];
  /** Ranges are asked for in order, so the search for their spans goes on from the last. */
  #cursor = 0;

  constructor(writer: Writer, text: ShapeText) {
    const { fontFamily, fontSize, fontWeight, fontStyle, letterSpacing, fill, stroke, thickness } = text;
    const { underline, strikethrough } = text;
    const own = { fontFamily, fontSize, fontWeight, fontStyle, letterSpacing, fill, stroke, thickness };
    const box = () => toRect(text.bounds);
    this.#text = text.text;
    // A line that the whole text had could not be turned off in a span.
    const whole = { ...own, ...(text.spans ? {} : { underline, strikethrough }) };
    this.base = {
      ...styleAttributes(writer, whole, box),
      'stroke-linejoin': text.lineJoin === 'miter' ? undefined : text.lineJoin,
      'xml:space': 'preserve',
    };
    for (const span of text.spans ?? [{ text: text.text }]) {
      const start = this.#spans.at(-1)?.end ?? 0;
      const given = Object.fromEntries(
        Object.entries(span).filter(([, value]) => value !== undefined && value !== null),
      );
      const attributes = text.spans
        ? styleAttributes(writer, { ...own, underline, strikethrough, ...given }, box)
        : {};
      this.#spans.push({
        start,
        end: start + span.text.length,
        attributes: difference(attributes, this.base),
      });
    }
  }

  range(start: number, end: number, suffix = ''): (Markup | string)[] {
    if (this.#spans[this.#cursor]?.start > start) this.#cursor = 0;
    while (this.#cursor < this.#spans.length - 1 && this.#spans[this.#cursor].end <= start) this.#cursor++;
    const content: (Markup | string)[] = [];
    for (let i = this.#cursor; i < this.#spans.length; i++) {
      const span = this.#spans[i];
      const isLast = span.end >= end;
      const words =
        this.#text.slice(Math.max(start, span.start), Math.min(end, span.end)) + (isLast ? suffix : '');
      content.push(
        Object.keys(span.attributes).length > 0 ? markup('tspan', span.attributes, [words]) : words,
      );
      if (isLast) break;
    }
    return content;
  }
}

function styleAttributes(writer: Writer, style: Omit<TextSpan, 'text'>, box: () => Rect): Attributes {
  const { thickness = 0, fontWeight } = style;
  const lines = [style.underline && 'underline', style.strikethrough && 'line-through'].filter(Boolean);
  return {
    'font-family': style.fontFamily,
    'font-size': style.fontSize,
    'font-weight': fontWeight === 400 ? undefined : fontWeight,
    'font-style': style.fontStyle === 'normal' ? undefined : style.fontStyle,
    'letter-spacing': style.letterSpacing || undefined,
    'baseline-shift': style.baselineShift || undefined,
    'text-decoration': lines.join(' ') || undefined,
    ...paintAttributes(writer, 'fill', style.fill ?? 'black', box),
    ...(thickness > 0 && {
      ...paintAttributes(writer, 'stroke', style.stroke ?? 'black', box),
      'stroke-width': thickness,
    }),
  };
}

const INITIAL_VALUES = {
  'font-weight': 400,
  'font-style': 'normal',
  'letter-spacing': 0,
  'fill-opacity': 1,
  'stroke-opacity': 1,
  stroke: 'none',
};

/** What a span has to say, to have `attributes` inside an element with `base`. */
function difference(attributes: Attributes, base: Attributes): Attributes {
  if (Object.keys(attributes).length === 0) return attributes;
  const initial: Attributes = INITIAL_VALUES;
  const names = Object.keys({ ...initial, ...attributes }).filter((name) => attributes[name] !== base[name]);
  return Object.fromEntries(names.map((name) => [name, attributes[name] ?? initial[name]]));
}

/** The lines of a text: what each shows, where its baseline is, and which way its paragraph runs. */
function linesOf(text: ShapeText) {
  const whole = text.text;
  let direction = text.direction;
  return text.lines.map((shown, i) => {
    const { start = 0, baseline = 0 } = text.lineRange(i) ?? {};
    if (text.direction === 'auto' && (i === 0 || /[\n\r\u2029]/.test(whole[start - 1]))) {
      const first = /[\p{L}\n]/gu;
      first.lastIndex = start;
      direction = RIGHT_TO_LEFT.test(first.exec(whole)?.[0] ?? '') ? 'rtl' : 'ltr';
    }
    const suffix = whole.startsWith(shown, start) ? '' : shown.slice(-1);
    return { start, end: start + shown.length - suffix.length, suffix, baseline, direction };
  });
}

function rangeBox(text: ShapeText, start: number, end: number): Rect {
  const box = text.rangeBounds(start, end).map(toRect).reduce<Rect | null>(union, null);
  return box ?? { ...text.positionAt(start), width: 0, height: 0 };
}

/** Real text, with a `tspan` for each line. */
export function writeText(writer: Writer, text: ShapeText): Markup {
  const styled = new Styled(writer, text);
  if (text.path) return writeOnPath(writer, text, text.path, styled);
  const blocks = new Map<string, Markup>();
  for (const { start, end, suffix, baseline, direction } of linesOf(text)) {
    const backwards = direction === 'rtl';
    const block =
      blocks.get(direction) ?? markup('text', { ...styled.base, direction: backwards ? 'rtl' : undefined });
    blocks.set(direction, block);
    const shown = text.text.slice(start, end);
    // SVG has no tabs and does not justify, so there each word is placed by itself.
    const byWord = text.align === 'justify' || shown.includes('\t');
    for (const { 0: words, index } of shown.matchAll(byWord ? /[^\t ]+ ?/g : /^[^]*$/g)) {
      const [from, to] = [start + index, start + index + words.length];
      if (from === to && !suffix) continue;
      const box = rangeBox(text, from, to);
      // Centred text stays centred in a reader that has another font.
      const centered = text.align === 'center' && !byWord && !suffix;
      const x = box.x + box.width * (centered ? 0.5 : Number(backwards));
      const anchor = { x, y: baseline, 'text-anchor': centered ? 'middle' : undefined };
      block.content.push(markup('tspan', anchor, styled.range(from, to, to === end ? suffix : '')));
    }
  }
  const texts = [...blocks.values()].map(withoutLoneSpan);
  return texts.length === 1 ? texts[0] : markup('g', {}, texts);
}

function withoutLoneSpan(text: Markup): Markup {
  const [only, ...others] = text.content;
  if (typeof only !== 'object' || others.length > 0) return text;
  return markup('text', { ...only.attributes, ...text.attributes }, only.content);
}

/** A `textPath` or else letters with a `rotate` each, and a text for each letter for readers that know neither. */
function writeOnPath(writer: Writer, text: ShapeText, data: string, styled: Styled): Markup {
  const { spans, fontFamily, fontSize, fontWeight, fontStyle, letterSpacing, lineHeight, direction, align } =
    text;
  const wording = spans ? { spans } : { text: text.text };
  const flat = new ShapeText({
    ...wording,
    fontFamily,
    fontSize,
    fontWeight,
    fontStyle,
    letterSpacing,
    lineHeight,
    direction,
  });
  const path = new ShapePath({ data });
  const closed = /z\s*$/i.test(data);
  const lines = linesOf(flat);
  const letters: Markup[] = [];
  const turned: Markup[] = [];
  let startOffset = 0;
  // A `textPath` is one line from left to right, without tabs, which does not go round a loop.
  let fits =
    lines.length === 1 && lines[0].direction === 'ltr' && align !== 'justify' && !flat.text.includes('\t');
  for (const line of lines) {
    const box = rangeBox(flat, line.start, line.end);
    const side = { left: 0, center: 0.5, right: 1, end: Number(line.direction === 'ltr') }[align as string];
    startOffset = text.pathOffset + (side ?? Number(line.direction === 'rtl')) * (path.length - box.width);
    fits &&= !closed || (startOffset >= 0 && startOffset + box.width <= path.length);
    const shown = flat.text.slice(line.start, line.end);
    const spare = align === 'justify' ? Math.max(0, path.length - box.width) : 0;
    const gap = spare / Math.max(1, shown.split(' ').length - 1);
    let gaps = 0;
    for (const { segment, index } of new Intl.Segmenter().segment(shown)) {
      if (segment === ' ') gaps += gap;
      const [from, to] = [line.start + index, line.start + index + segment.length];
      const letter = rangeBox(flat, from, to);
      let distance = startOffset + gaps + letter.x - box.x + letter.width / 2;
      if (closed && distance - text.pathOffset > path.length) continue;
      if (closed) distance -= Math.floor(distance / path.length) * path.length;
      if (!(distance >= 0 && distance <= path.length)) continue;
      const { x, y, angle } = path.pointAt(distance);
      const matrix = multiply(
        translation(x, y),
        rotation(angle),
        translation(-letter.width / 2, line.baseline - flat.baseline),
      );
      const content = styled.range(from, to);
      letters.push(markup('text', { transform: formatTransform(matrix) }, content));
      turned.push(markup('tspan', { x: matrix[4], y: matrix[5], rotate: (angle * 180) / Math.PI }, content));
    }
  }
  const link = () => ({ 'xlink:href': `#${writer.define(markup('path', { d: data }))}`, startOffset });
  const whole = fits ? [markup('textPath', link(), styled.range(0, text.text.length))] : turned;
  return markup('switch', styled.base, [
    markup('text', { requiredFeatures: FULL_TEXT }, whole),
    markup('g', {}, letters),
  ]);
}
