import type { Matrix } from '../geometry/matrix.js';
import type { Context2D } from '../paint/canvas-factory.js';
import type { Picture } from '../paint/images/picture.js';
import type { ResolvedPaint } from '../paint/resolved-paint.js';
import type { TextTarget, TextTools } from '../text/draw.js';
import type { SceneNode } from './node.js';

// What painters read of text and pictures. These are interfaces so that a program without either loads neither.

/** Laid-out text. Never changed: a new layout, after a font has loaded too, is a new block. */
export interface TextBlock {
  /** Equal for blocks that draw the same pixels in the same paint. */
  readonly key: string;
  /** The text's own, which its spans may depart from. */
  readonly font: { readonly size: number };
}

export interface TextLeaf extends SceneNode {
  readonly kind: 'text';
  readonly paint: ResolvedPaint;
  readonly block: TextBlock;
  /** Draws all of it with Canvas 2D. `m` leads to the target's pixels. */
  draw(target: TextTarget, m: Matrix, opacity: number, tools: TextTools): void;
}

export interface PictureLeaf extends SceneNode {
  readonly kind: 'picture';
  /** What to draw when `m` leads to device pixels. Null while there is nothing. */
  pictureAt(m: Matrix): Picture | null;
  /** Draws that with Canvas 2D. */
  draw(context: Context2D, m: Matrix, opacity: number): void;
}
