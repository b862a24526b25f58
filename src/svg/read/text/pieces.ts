// Cuts the content of a `text` element into pieces that each have one style and one position.
import { fontOf } from '../../css/cascade.js';
import type { Style } from '../../css/properties.js';
import { parseLengths, parseNumbers, resolveLength } from '../../css/values.js';
import { checkDepth } from '../../limits.js';
import { basisOf, decorated, lengthOf, wholeOf, type Scope } from '../scope.js';
import { conditionsHold } from '../structure.js';

/** A `text`, `tspan` or `textPath`, with what it takes from those around it. */
export interface Span {
  readonly scope: Scope;
  /** How far its baseline lies above that of the text. */
  readonly rise: number;
  /** The `textPath` that it lies on. */
  readonly path: Scope | null;
  /** The innermost element with a `textLength`. */
  readonly fitted: Scope | null;
}

export interface Piece {
  text: string;
  readonly span: Span;
  x?: number;
  y?: number;
  dx?: number;
  dy?: number;
  /** In degrees. */
  rotate?: number;
  /** Whether it must be placed by itself, even where nothing moves it. */
  alone?: boolean;
}

const SPAN_TAGS = new Set(['tspan', 'textPath', 'a']);
/** What continues the character before it, and so cannot be placed. */
const CONTINUES = /^[\p{M}\p{Emoji_Modifier}\p{Join_Control}\u{e0020}-\u{e007f}]/u;
/** What stands upright in vertical text by default. */
const UPRIGHT = /^[\u1100-\u11ff\u2e80-\ua4cf\uac00-\ud7af\uf900-\ufaff\uff00-\uffef\u{1f000}-\u{3ffff}]/u;
const SMALL_CAPS_SIZE = 0.7;

export function isVertical({ style }: Scope): boolean {
  return /^(tb|vertical)/.test(style['writing-mode']);
}

/** Whether a piece of vertical text stands upright, and does not lie on its side. */
export function isUpright({ text, span }: Piece): boolean {
  const orientation = span.scope.style['text-orientation'];
  return orientation === 'mixed' ? UPRIGHT.test(text) : orientation === 'upright';
}

export function readPieces(scope: Scope): Piece[] {
  const characters: Piece[] = [];
  const positioned: { scope: Scope; start: number; end: number }[] = [];
  const collect = (span: Span) => {
    const { scope } = span;
    const range = { scope, start: characters.length, end: 0 };
    if (scope.element.tag !== 'textPath') positioned.push(range);
    for (const node of scope.element.content) {
      if (typeof node === 'string') addCharacters(characters, node, span);
      else if (SPAN_TAGS.has(node.tag) && conditionsHold(node)) {
        const inner = { ...scope, element: node, style: scope.reader.cascade.compute(node, scope.style) };
        checkDepth(++inner.depth);
        if (scope.copy !== 'no') scope.reader.countCopy(node);
        if (inner.style.display !== 'none') collect(enter(inner, span));
      } else if (node.tag === 'tref') scope.reader.warn('<tref> is not imported.');
    }
    range.end = characters.length;
  };
  collect(enter(scope, null));
  const last = characters.at(-1);
  if (last?.text === ' ' && !keepsSpaces(last.span)) characters.pop();
  // Outer elements come first, so that inner ones overrule them.
  for (const { scope, start, end } of positioned)
    position(scope, characters, start, Math.min(end, characters.length));
  if (characters.some(({ span, rotate }) => span.path && (rotate || isVertical(scope))))
    scope.reader.warn('rotate and writing-mode on a <textPath> are not imported.');
  return join(characters, isVertical(scope));
}

function enter(given: Scope, outer: Span | null): Span {
  const { reader, element, style } = given;
  let scope = given;
  if (outer && style.opacity < 1) {
    const [fill, stroke] = [style['fill-opacity'] * style.opacity, style['stroke-opacity'] * style.opacity];
    scope = { ...given, style: { ...style, 'fill-opacity': fill, 'stroke-opacity': stroke } };
  }
  if (outer && (style.filter.length > 0 || style.mask || style['clip-path'])) {
    reader.warn(`A filter, mask or clip-path on <${element.tag}> is not imported.`);
  }
  for (const name of lostProperties(style)) reader.warn(`${name} on text is not imported.`);
  let shift = style['baseline-shift'];
  if (typeof shift === 'string') {
    const { ascent, descent } = reader.cascade.fonts.measure(fontOf(style));
    shift = ((shift === 'super' ? 1 : -1) * (ascent + descent)) / 2;
  }
  return {
    scope: outer ? decorated(scope) : scope,
    rise: (outer?.rise ?? 0) + shift,
    path: element.tag === 'textPath' ? scope : (outer?.path ?? null),
    fitted: (lengthOf(scope, 'textLength') ?? -1) > 0 ? scope : (outer?.fitted ?? null),
  };
}

/** The properties in a style that a `ShapeText` cannot follow. */
function lostProperties(style: Style): string[] {
  const isLost = {
    'font-stretch': !/^(normal|100%)$/.test(style['font-stretch']),
    'stroke-dasharray': style.stroke !== 'none' && style['stroke-dasharray'].length > 0,
    'unicode-bidi': style['unicode-bidi'].endsWith('override'),
    'More than one text-shadow': style['text-shadow'].length > 1,
  };
  return Object.entries(isLost).flatMap(([name, lost]) => (lost ? name : []));
}

function keepsSpaces({ scope }: Span): boolean {
  return /^(pre|pre-wrap|break-spaces)$/.test(scope.style['white-space']);
}

function addCharacters(characters: Piece[], content: string, span: Span): void {
  const { style } = span.scope;
  let text = content.replace(/[\t\n\r]/g, ' ');
  if (style['text-transform'] !== 'none')
    text = style['text-transform'] === 'uppercase' ? text.toUpperCase() : text.toLowerCase();
  const collapses = !keepsSpaces(span);
  const small = style['font-variant'] === 'small-caps' && {
    ...span,
    scope: { ...span.scope, style: { ...style, 'font-size': SMALL_CAPS_SIZE * style['font-size'] } },
  };
  for (const character of text) {
    const previous = characters.at(-1);
    if (
      character === ' ' &&
      collapses &&
      (!previous || (previous.text === ' ' && !keepsSpaces(previous.span)))
    )
      continue;
    if (small && character !== character.toUpperCase())
      characters.push({ text: character.toUpperCase(), span: small });
    else characters.push({ text: character, span });
  }
}

/** Hands out an element's lists of `x`, `y`, `dx`, `dy` and `rotate` to its characters. */
function position(scope: Scope, characters: Piece[], start: number, end: number): void {
  const { attributes } = scope.element;
  for (const name of ['x', 'y', 'dx', 'dy'] as const) {
    const lengths = attributes[name] ? (parseLengths(attributes[name], basisOf(scope)) ?? []) : [];
    lengths.slice(0, Math.max(0, end - start)).forEach((length, i) => {
      characters[start + i][name] = resolveLength(length, wholeOf(name, scope.viewport));
    });
  }
  const angles = parseNumbers(attributes.rotate);
  for (let i = start; i < end && angles.length > 0; i++) {
    characters[i].rotate = angles[Math.min(i - start, angles.length - 1)];
  }
}

/** Whether anything but the advance of the piece before decides where a piece goes. */
export function isPlaced(piece: Piece, previous: Piece): boolean {
  const moved = piece.x !== undefined || piece.y !== undefined || !!piece.dx || !!piece.dy;
  return moved || !!piece.alone || !!previous.alone;
}

function join(characters: Piece[], vertical: boolean): Piece[] {
  const pieces: Piece[] = [];
  let extraSpace = 0;
  for (const character of characters) {
    const previous = pieces.at(-1);
    const { style } = character.span.scope;
    if (previous && (CONTINUES.test(character.text) || previous.text.endsWith('\u200d'))) {
      previous.text += character.text;
      continue;
    }
    const along = vertical ? 'dy' : 'dx';
    if (extraSpace && character[vertical ? 'y' : 'x'] === undefined)
      character[along] = (character[along] ?? 0) + extraSpace;
    extraSpace = /[ \xa0]/.test(character.text) ? style['word-spacing'] : 0;
    character.alone =
      !!character.rotate || style['font-kerning'] === 'none' || (vertical && isUpright(character));
    if (previous?.span === character.span && !isPlaced(character, previous)) previous.text += character.text;
    else pieces.push(character);
  }
  return pieces;
}
