import type { Shape } from '../../index.js';
import type { Cascade } from '../css/cascade.js';
import type { PaintValue, Style } from '../css/properties.js';
import { diagonal, parseLength, resolveLength, type Size, type UnitBasis } from '../css/values.js';
import { IDENTITY, multiply, type Matrix } from '../geometry.js';
import { LIMITS, refuse } from '../limits.js';
import type { SvgElement } from '../xml/tree.js';
import type { Files } from './links.js';
import type { Part } from './part.js';

/** So many characters of geometry or text cost as much to copy as an element. */
const CHARACTERS_PER_COPY = 200;

/** What one import keeps track of. */
export class Reader {
  readonly files: Files;
  readonly cascade: Cascade;
  readonly warn: (message: string) => void;
  /** Makes the shapes of an element, given the scope of its parent. */
  readonly build: (element: SvgElement, parent: Scope) => Part | null;
  /** Makes images of shapes. It is done in this order, from the inside out, once all shapes are made. */
  readonly deferred: (() => Promise<unknown>)[] = [];
  /** The images that are still loading, side by side. None of these rejects. */
  readonly loading: Promise<unknown>[] = [];
  /** The elements that are being followed by reference. To meet one again is to go in a circle. */
  readonly following = new Set<SvgElement>();
  /** Clips and masks that several shapes can share. */
  readonly shared = new Map<SvgElement, Map<string, Shape>>();
  /** How many of each have been made so far. */
  readonly made = { blends: 0, filters: 0, renderedFilters: 0, copies: 0, tiles: 0 };
  readonly #weights = new Map<SvgElement, number>();

  constructor(files: Files, cascade: Cascade, warn: Reader['warn'], build: Reader['build']) {
    this.files = files;
    this.cascade = cascade;
    this.warn = warn;
    this.build = build;
  }

  /** Counts a copy of an element toward the limit. */
  countCopy(element: SvgElement): void {
    this.made.copies += ownWeight(element);
    this.checkRoom(0);
  }

  /** Counts text that the import has generated toward the same limit. */
  countCharacters(length: number): void {
    this.made.copies += Math.floor(length / CHARACTERS_PER_COPY);
    this.checkRoom(0);
  }

  checkRoom(copies: number): void {
    const limit = LIMITS.copies + Math.floor(this.files.size / LIMITS.bytesPerCopy);
    if (this.made.copies + copies > limit)
      refuse('its references (such as <use>) expand past', limit, 'elements');
  }

  /** How many copies it takes to copy an element, found without making them. */
  weigh(element: SvgElement, depth = 0): number {
    let weight = this.#weights.get(element);
    if (weight !== undefined || depth > LIMITS.depth) return weight ?? 0;
    this.#weights.set(element, 0);
    const target = element.tag === 'use' ? this.files.find(element) : undefined;
    weight = ownWeight(element);
    for (const inner of target ? [target] : element.children) {
      if (inner.tag !== 'defs') weight += this.weigh(inner, depth + 1);
    }
    this.#weights.set(element, weight);
    return weight;
  }

  /** Runs `work` on an element that is referred to, unless that would go in a circle. */
  follow<Result>(element: SvgElement, work: () => Result): Result | null {
    if (this.following.has(element)) {
      this.warn(`A reference to ${describe(element)} from inside itself was left out.`);
      return null;
    }
    this.following.add(element);
    try {
      return work();
    } finally {
      this.following.delete(element);
    }
  }
}

function ownWeight({ attributes, content }: SvgElement): number {
  let length = (attributes.d ?? attributes.points ?? '').length + (attributes.style?.length ?? 0);
  for (const part of content) length += typeof part === 'string' ? part.length : 1;
  return 1 + Math.floor(length / CHARACTERS_PER_COPY);
}

/** An element, and all that its surroundings mean for it. */
export interface Scope {
  readonly reader: Reader;
  readonly element: SvgElement;
  readonly style: Style;
  /** What percentages refer to. */
  readonly viewport: Size;
  /** From user space to the pixels of the whole picture. */
  readonly toCanvas: Matrix;
  readonly depth: number;
  /** Whether the element is reached by reference, and if so whether its shapes bear its id. */
  readonly copy: 'no' | 'named' | 'anonymous';
  /** In a clip path only geometry counts. */
  readonly clipping: boolean;
  /** What `context-fill` and `context-stroke` stand for. */
  readonly context: Readonly<Record<'fill' | 'stroke', PaintValue>> | null;
  /** For each line through, under or over text, the element that asks for the line and gives it its paint. */
  readonly decorations: ReadonlyMap<string, Scope>;
}

const DECORATIONS = ['underline', 'overline', 'line-through'];
export const UNDECORATED: Scope['decorations'] = new Map();

/** Adds the lines that an element asks for. They reach all text inside it, though `text-decoration` is not inherited. */
export function decorated(scope: Scope): Scope {
  const asked = scope.style['text-decoration'];
  if (asked === 'none') return scope;
  const lines = DECORATIONS.filter((line) => asked.includes(line)).map((line) => [line, scope] as const);
  return { ...scope, decorations: new Map([...scope.decorations, ...lines]) };
}

/** The scope inside a marker, pattern, clip path or mask, which inherits from where it stands. */
export function resourceScope(user: Scope, element: SvgElement, toUser = IDENTITY): Scope {
  const style = user.reader.cascade.styleOf(element);
  const toCanvas = multiply(user.toCanvas, toUser);
  const depth = user.depth + 1;
  return {
    ...user,
    element,
    style,
    toCanvas,
    depth,
    copy: 'anonymous',
    clipping: false,
    decorations: UNDECORATED,
  };
}

export function buildChildren(scope: Scope, children = scope.element.children): Part[] {
  return children.map((child) => scope.reader.build(child, scope)).filter((part) => part !== null);
}

/** The element of one of some tags that a URL names. If there is none, the caller is warned. */
export function findResource(scope: Scope, url: string, tags: readonly string[]): SvgElement | undefined {
  const target = scope.reader.files.find(scope.element, url);
  if (target && tags.includes(target.tag)) return target;
  scope.reader.warn(
    `url(${url.slice(0, 100)}) names ${target ? describe(target) : 'nothing'}, not <${tags[0]}>.`,
  );
  return undefined;
}

export function describe({ tag, attributes }: SvgElement): string {
  return attributes.id ? `<${tag} id="${attributes.id}">` : `<${tag}>`;
}

export function basisOf(scope: Scope): UnitBasis {
  return scope.reader.cascade.basisOf(scope.style);
}

const ACROSS = /^(x|x1|x2|cx|dx|fx|rx|refX|width|markerWidth)$/;
const DOWN = /^(y|y1|y2|cy|dy|fy|ry|refY|height|markerHeight)$/;

/** What 100% is in an attribute of this name. */
export function wholeOf(name: string, viewport: Size): number {
  if (ACROSS.test(name)) return viewport.width;
  return DOWN.test(name) ? viewport.height : diagonal(viewport);
}

/** An attribute in user units. Undefined if it is missing or not a length. */
export function lengthOf(
  scope: Scope,
  name: string,
  text = scope.element.attributes[name],
): number | undefined {
  const length = text === undefined ? text : parseLength(text, basisOf(scope));
  return length && resolveLength(length, length.share === 0 ? 0 : wholeOf(name, scope.viewport));
}
