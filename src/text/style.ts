import type { ResolvedPaint } from '../paint/resolved-paint.js';
import type { CastShadow } from '../paint/shadow.js';
import type { Direction } from './bidi.js';
import type { FontStyle } from './font.js';
import type { TextPath } from './text-path.js';

/** How letters look. A span may have its own of each. */
export interface LetterStyle {
  readonly letterSpacing: number;
  readonly underline: boolean;
  readonly strikethrough: boolean;
  readonly stroke: ResolvedPaint | null;
  readonly thickness: number;
}

/** A checked span: a length of the text, and what it has of its own. */
export interface Span extends Partial<FontStyle>, Partial<LetterStyle> {
  readonly length: number;
  readonly fill?: ResolvedPaint | null;
  readonly baselineShift?: number;
}

/** A list of spans, as it was given and as it was checked. */
export interface Spans {
  readonly source: readonly { readonly text: string }[];
  readonly checked: readonly Span[];
}

/** What a plain label has none of. Never changed, so that all such labels share one. */
export interface RichStyle extends LetterStyle {
  readonly spans: Spans | null;
  readonly lineJoin: 'miter' | 'round' | 'bevel';
  readonly shadow: CastShadow | null;
  readonly height: number | null;
  readonly verticalAlign: 'top' | 'middle' | 'bottom';
  readonly path: TextPath | null;
  readonly pathOffset: number;
}

/** All that a text's layout depends on. */
export interface TextStyle extends FontStyle {
  readonly text: string;
  readonly width: number | null;
  readonly align: 'start' | 'end' | 'left' | 'center' | 'right' | 'justify';
  readonly lineHeight: number;
  readonly maxLines: number | null;
  readonly direction: Direction;
  readonly rich: RichStyle;
}

export const PLAIN: RichStyle = {
  letterSpacing: 0,
  underline: false,
  strikethrough: false,
  stroke: null,
  thickness: 0,
  lineJoin: 'miter',
  spans: null,
  shadow: null,
  height: null,
  verticalAlign: 'top',
  path: null,
  pathOffset: 0,
};
