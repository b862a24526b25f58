import { ImageTexture, ShapeRect, type Paint, type Shape } from '../../index.js';
import { parseColor } from '../css/color.js';
import {
  clamp,
  encloses,
  hasArea,
  IDENTITY,
  invert,
  largestScale,
  multiply,
  scaling,
  toRect,
  transformRect,
  translation,
  unitSquareTo,
  type Matrix,
  type Rect,
} from '../geometry.js';
import { writeImage } from '../write/document.js';
import type { SvgElement } from '../xml/tree.js';
import { group, place, rectangle, transformed, type Part } from './part.js';
import { buildChildren, describe, lengthOf, resourceScope, type Scope } from './scope.js';
import { inheritedAttributes, paintTransform, templatesOf } from './templates.js';
import { confine, enterViewport, inUnitSquare } from './viewport.js';

/** The most elements that tiles may take for one shape, and for one file. Past either, a texture stands in. */
const MOST_PER_SHAPE = 2500;
const MOST_PER_FILE = 25_000;
/** The pixels of a texture's tile for each of the picture's, and their most along a side. */
const OVERSAMPLING = 2;
const LARGEST_TILE = 2048;

/** A pattern as it applies to one element. */
export class Pattern {
  readonly #scope: Scope;
  readonly #opacity: number;
  /** The first tile, with its corner at the origin. */
  readonly #tile: Rect;
  readonly #contentToTile: Matrix;
  readonly #tileToUser: Matrix;

  private constructor(scope: Scope, opacity: number, tile: Rect, contentToTile: Matrix, tileToUser: Matrix) {
    this.#scope = { ...scope, toCanvas: multiply(scope.toCanvas, tileToUser, contentToTile) };
    this.#opacity = opacity;
    this.#tile = tile;
    this.#contentToTile = contentToTile;
    this.#tileToUser = tileToUser;
  }

  /** Undefined if the pattern does not apply, so that the fallback does. */
  static read(user: Scope, element: SvgElement, opacity: number, box: Rect | null): Pattern | undefined {
    const scope = resourceScope(user, element);
    const chain = templatesOf(scope, ['pattern']);
    const attributes = inheritedAttributes(chain);
    const owner = chain.find(({ children }) => children.length > 0);
    const relative = attributes.patternUnits !== 'userSpaceOnUse';
    if (!owner || !box || user.reader.following.has(owner) || (relative && !hasArea(box))) return undefined;

    const units = relative ? inUnitSquare(scope) : scope;
    const [x, y, width, height] = ['x', 'y', 'width', 'height'].map(
      (name) => lengthOf(units, name, attributes[name]) ?? 0,
    );
    const area = transformRect(relative ? unitSquareTo(box) : IDENTITY, { x, y, width, height });
    const tile = { ...area, x: 0, y: 0 };
    let contentToTile = enterViewport(attributes, tile)?.toOuter;
    if (!contentToTile) return undefined;
    if (!attributes.viewBox && attributes.patternContentUnits === 'objectBoundingBox') {
      contentToTile = scaling(box.width, box.height);
    }
    const tileToUser = multiply(
      paintTransform(scope, attributes.patternTransform),
      translation(area.x, area.y),
    );
    return new Pattern(resourceScope(user, owner), opacity, tile, contentToTile, tileToUser);
  }

  /**
   * Paints a fill or a stroke, as copies of the tile that are cut to it. `paint` makes the element's shape with only
   * that part painted.
   */
  apply(role: 'fill' | 'stroke', paint: (paint: Paint) => Part): Part {
    const { reader, element } = this.#scope;
    // On top of the tiles it is what the pointer hits, also between their marks.
    const face = paint('transparent');
    const userToTile = invert(this.#tileToUser);
    if (!userToTile) return face;
    const cells = this.#cellsUnder(
      transformRect(multiply(userToTile, face.toUser), toRect(face.shape.bounds)),
    );
    const cost = cells.width * cells.height * reader.weigh(element);
    if (!(cost <= MOST_PER_SHAPE) || reader.made.tiles + cost > MOST_PER_FILE)
      return this.#asTexture(role, face);
    reader.made.tiles += cost;

    const { shape } = group([transformed(group(this.#buildTiles(cells)), this.#tileToUser)]);
    const stencil = place(paint('black'));
    shape.set({ interactive: false, opacity: this.#opacity });
    if (role === 'fill' && stencil.kind === 'path') shape.clip = stencil;
    else shape.mask = stencil;
    return group([{ shape, toUser: IDENTITY, box: () => null }, face]);
  }

  /** The columns and rows of the tiles that touch an area. */
  #cellsUnder({ x, y, width, height }: Rect): Rect {
    const span = (start: number, length: number, size: number) => {
      const first = Math.floor(start / size + 1e-6);
      return [first, Math.ceil((start + length) / size - 1e-6) - first];
    };
    const [column, columns] = span(x, width, this.#tile.width);
    const [row, rows] = span(y, height, this.#tile.height);
    return { x: column, y: row, width: columns, height: rows };
  }

  #buildTiles(cells: Rect): Part[] {
    const { width, height } = this.#tile;
    const tiles: Part[] = [];
    let backdrop: Paint | null = null;
    for (let i = 0; i < cells.width * cells.height; i++) {
      const [column, row] = [cells.x + (i % cells.width), cells.y + Math.floor(i / cells.width)];
      const tile = confine(this.#scope, this.#tile, () => {
        const parts = this.#buildContent();
        backdrop = parts.length > 0 ? backdropOf(parts[0], this.#tile) : null;
        return parts.slice(backdrop === null ? 0 : 1);
      });
      tiles.push(transformed(tile, translation(column * width, row * height)));
    }
    if (backdrop === null) return tiles;
    // One rectangle under all tiles, since seams would show between many.
    const sheet = rectangle(transformRect(scaling(width, height), cells));
    sheet.shape.fill = backdrop;
    return [sheet, ...tiles];
  }

  #buildContent(): Part[] {
    const { reader, element } = this.#scope;
    const parts = reader.follow(element, () => buildChildren(this.#scope)) ?? [];
    return parts.map((part) => transformed(part, this.#contentToTile));
  }

  #asTexture(role: 'fill' | 'stroke', face: Part): Part {
    const { reader, element, toCanvas } = this.#scope;
    const content = group(this.#buildContent()).shape.set({ opacity: this.#opacity });
    const scale = (OVERSAMPLING * largestScale(toCanvas)) / largestScale(this.#contentToTile);
    const [width, height] = [this.#tile.width, this.#tile.height].map((side) =>
      clamp(Math.ceil(side * scale) || 1, 1, LARGEST_TILE),
    );
    const pixelToTile = scaling(this.#tile.width / width, this.#tile.height / height);
    const matrix = multiply(invert(face.toUser) ?? IDENTITY, this.#tileToUser, pixelToTile);
    reader.warn(`${describe(element)} has too many tiles to be shapes, and is a repeating SVG image.`);
    reader.deferred.push(async () => {
      const source = await writeImage(content, this.#tile, { width, height });
      const texture = new ImageTexture({ source, repeat: true, matrix });
      Object.assign(face.shape, { [role]: texture });
      await texture.loaded;
    });
    return face;
  }
}

/** The colour of a part that does nothing but cover the tile. */
function backdropOf({ shape, toUser, box }: Part, tile: Rect): Paint | null {
  if (!(shape instanceof ShapeRect) || !isPlain(shape) || toUser[1] !== 0 || toUser[2] !== 0) return null;
  const covers = shape.thickness === 0 && shape.radius === 0 && encloses(box() ?? tile, tile);
  return covers && typeof shape.fill === 'string' && parseColor(shape.fill) ? shape.fill : null;
}

function isPlain(shape: Shape): boolean {
  return shape.visible && shape.opacity === 1 && !shape.clip && !shape.mask && !shape.filter;
}
