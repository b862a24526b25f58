import type { Box } from '../geometry/box.js';
import type { Matrix } from '../geometry/matrix.js';
import type { Bitmap } from '../paint/bitmap.js';
import type { ResolvedPaint } from '../paint/resolved-paint.js';
import type { SceneNode } from './node.js';

// What painters read of text and pictures. These are interfaces so that a program without either loads neither.

/** Laid-out text. Never changed: a new layout, after a font has loaded too, is a new block. */
export interface TextBlock {
  /** A CSS font. */
  readonly font: string;
  readonly fontSize: number;
  /** Equal for blocks that draw the same pixels. */
  readonly key: string;
  /** Top to bottom. */
  readonly pieces: readonly TextPiece[];
  readonly underlines: readonly Box[];
}

/** One call of `fillText`, from the left end of its baseline. As a box, its ink. */
export interface TextPiece extends Box {
  readonly text: string;
  readonly direction: 'ltr' | 'rtl';
  readonly x: number;
  readonly y: number;
}

export interface TextLeaf extends SceneNode {
  readonly kind: 'text';
  readonly paint: ResolvedPaint;
  readonly block: TextBlock;
}

/** A part of a bitmap, stretched over a local box. */
export interface Picture {
  readonly bitmap: Bitmap;
  readonly from: Box;
  readonly to: Box;
  readonly smooth: boolean;
}

export interface PictureLeaf extends SceneNode {
  readonly kind: 'picture';
  /** What to draw when `m` leads to device pixels. Null while there is nothing. */
  pictureAt(m: Matrix): Picture | null;
}
