import { encloses, type Box } from '../geometry/box.js';
import type { Matrix } from '../geometry/matrix.js';
import type { Vector } from '../geometry/vector.js';
import type { TextLeaf } from './leaves.js';
import { SceneNode } from './node.js';
import type { Bitmap } from '../paint/bitmap.js';
import { BLACK } from '../paint/color.js';
import { usesBitmap, type ResolvedPaint } from '../paint/resolved-paint.js';
import { BLEED, drawLabel, TextDrawing, type TextTarget, type TextTools } from '../text/draw.js';
import { toFamilies } from '../text/families.js';
import { fontOf, measureOn } from '../text/font.js';
import { refreshFonts, watchFonts, type FontUser } from '../text/late-fonts.js';
import { Layout } from '../text/layout.js';
import { roughExtent } from '../text/rough-extent.js';
import { PLAIN, type RichStyle, type TextStyle } from '../text/style.js';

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
    direction: 'auto',
    rich: PLAIN,
  };
  /** The latest. Once out of date, it still has the paragraphs that the next one can keep. */
  #layout: Layout | null = null;
  #isOutdated = false;
  /** What its parent was given for an extent, until there is a layout. */
  #rough: Box | null = null;

  get kind(): 'text' {
    return 'text';
  }

  get block(): Layout {
    refreshFonts();
    if (this.#layout && !this.#isOutdated) return this.#layout;
    const layout = (this.#layout = new Layout(this.style, this.#layout));
    this.#isOutdated = false;
    this.followFonts(layout.font);
    // A font may make something much larger of a few letters than the letters themselves.
    if (this.#rough && !encloses(this.#rough, layout.extent)) this.remeasure();
    this.#rough = null;
    return layout;
  }

  override get bleed(): number {
    return BLEED;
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
    if (this.#layout) return this.extent();
    refreshFonts();
    if (this.#rough) return this.#rough;
    const font = fontOf(this.style);
    this.#rough = roughExtent(this.style, font);
    if (!this.#rough) return this.extent();
    this.followFonts(font);
    return this.#rough;
  }

  covers(point: Vector): boolean {
    const { bounds, onPath } = this.block;
    const { x, y } = point;
    const isInBox = x >= bounds.minX && y >= bounds.minY && x < bounds.maxX && y < bounds.maxY;
    return isInBox && (!onPath || onPath.covers(point));
  }

  draw(target: TextTarget, m: Matrix, opacity: number, tools: TextTools): void {
    measureOn(target.context);
    const { paint, block } = this;
    if (block.label && paint.type === 'solid') drawLabel(target, block.label, paint.css, m, opacity);
    else new TextDrawing(block, paint, tools).draw(target, m, opacity);
  }

  restyle<Key extends keyof TextStyle>(key: Key, value: TextStyle[Key]): void {
    if (this.style[key] === value) return;
    (this.style as Record<Key, TextStyle[Key]>)[key] = value;
    this.#dropLayout();
  }

  enrich<Key extends keyof RichStyle>(key: Key, value: RichStyle[Key]): void {
    if (this.style.rich[key] === value) return;
    const rich = { ...this.style.rich, [key]: value };
    const isPlain = (Object.keys(PLAIN) as Key[]).every((name) => rich[name] === PLAIN[name]);
    this.restyle('rich', isPlain ? PLAIN : rich);
    if (key === 'stroke' || key === 'spans') for (const paint of this.#richPaints()) this.watch(paint);
  }

  /** To be called after measuring, as that is what a late font makes out of date. */
  followFonts({ estimated }: { readonly estimated: boolean }): void {
    if (estimated || this.style.families.names.length > 0 || this.style.rich.spans) watchFonts(this);
  }

  usesFamily(names: ReadonlySet<string>): boolean {
    const styles = [this.style, ...(this.style.rich.spans?.checked ?? [])];
    return styles.some(({ families }) => families?.names.some((name) => names.has(name)));
  }

  fontChanged(): void {
    this.#dropLayout();
    this.owner._reflowed();
  }

  bitmapChanged(bitmap: Bitmap): boolean {
    // These paints are part of the block, and so of the key that painters keep its picture under.
    if (this.#richPaints().some((paint) => usesBitmap(paint, bitmap))) this.#dropLayout();
    else if (usesBitmap(this.paint, bitmap)) this.repaint();
    else return false;
    return true;
  }

  #richPaints(): (ResolvedPaint | null)[] {
    const { stroke, spans } = this.style.rich;
    return [stroke, ...(spans?.checked ?? []).flatMap((span) => [span.fill ?? null, span.stroke ?? null])];
  }

  #dropLayout(): void {
    this.#isOutdated = true;
    this.#rough = null;
    this.remeasure();
  }
}
