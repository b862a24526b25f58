import { encloses, type Box } from '../geometry/box.js';
import type { Vector } from '../geometry/vector.js';
import type { TextLeaf } from './leaves.js';
import { SceneNode } from './node.js';
import type { Bitmap } from '../paint/bitmap.js';
import { BLACK } from '../paint/color.js';
import { usesBitmap, type ResolvedPaint } from '../paint/resolved-paint.js';
import { toFamilies, type Families } from '../text/families.js';
import { fontOf } from '../text/font.js';
import { watchFonts, type FontUser } from '../text/late-fonts.js';
import { Layout, type TextStyle } from '../text/layout.js';
import { roughExtent } from '../text/rough-extent.js';

export const DEFAULT_FILL = { ...BLACK, source: 'black' };
const DEFAULT_FAMILIES = /* @__PURE__ */ toFamilies('sans-serif');

export class TextNode extends SceneNode implements TextLeaf, FontUser {
  declare owner: { _reflowed(): void };
  paint: ResolvedPaint = DEFAULT_FILL;
  readonly style: TextStyle = {
    text: '',
    families: DEFAULT_FAMILIES,
    fontSize: 16,
    fontWeight: 400,
    fontStyle: 'normal',
    width: null,
    align: 'start',
    lineHeight: 1.25,
    maxLines: null,
    underline: false,
    direction: 'auto',
  };
  #layout: Layout | null = null;
  /** What its parent was given for an extent, until there is a layout. */
  #rough: Box | null = null;
  #everLaidOut = false;

  get kind(): 'text' {
    return 'text';
  }

  get families(): Families {
    return this.style.families;
  }

  get block(): Layout {
    if (this.#layout) return this.#layout;
    this.#layout = new Layout(this.style);
    this.followFonts(this.#layout);
    // A font may make something much larger of a few letters than the letters themselves.
    if (this.#rough && !encloses(this.#rough, this.#layout.extent)) this.remeasure();
    this.#rough = null;
    this.#everLaidOut = true;
    return this.#layout;
  }

  /** Glyphs are hinted and snapped to the pixel grid as well as anti-aliased. */
  override get bleed(): number {
    return 2;
  }

  override get overhangs(): boolean {
    return !!this.#rough || this.block.extent !== this.block.bounds;
  }

  bounds(): Box {
    return this.block.bounds;
  }

  override extent(): Box {
    return this.block.extent;
  }

  /** Text that has been laid out before is likely to be in view, and so gains nothing by a rough box. */
  override roughExtent(): Box {
    if (this.#everLaidOut) return this.extent();
    if (this.#rough) return this.#rough;
    const font = fontOf(this.style);
    this.#rough = roughExtent(this.style, font);
    if (!this.#rough) return this.extent();
    this.followFonts(font);
    return this.#rough;
  }

  covers({ x, y }: Vector): boolean {
    const { maxX, maxY } = this.bounds();
    return x >= 0 && y >= 0 && x < maxX && y < maxY;
  }

  restyle<Key extends keyof TextStyle>(key: Key, value: TextStyle[Key]): void {
    if (this.style[key] === value) return;
    (this.style as Record<Key, TextStyle[Key]>)[key] = value;
    this.#dropLayout();
  }

  /** To be called after measuring, as that is what a late font makes out of date. */
  followFonts({ estimated }: { readonly estimated: boolean }): void {
    if (estimated || this.families.names.length > 0) watchFonts(this);
  }

  fontChanged(): void {
    this.#dropLayout();
    this.owner._reflowed();
  }

  bitmapChanged(bitmap: Bitmap): boolean {
    const shown = usesBitmap(this.paint, bitmap);
    if (shown) this.repaint();
    return shown;
  }

  #dropLayout(): void {
    this.#layout = this.#rough = null;
    this.remeasure();
  }
}
