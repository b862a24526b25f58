import type { ImageTexture } from './images/texture.js';
import type { Color } from './color.js';
import type { ConicGradient, LinearGradient, RadialGradient } from './gradient.js';

/** What a fill, a stroke, a text or a background is painted with. */
export type Paint = Color | LinearGradient | RadialGradient | ConicGradient | ImageTexture;
