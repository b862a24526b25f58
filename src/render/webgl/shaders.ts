import { GlProgram } from 'pixi.js';

/** What a vertex's colour is multiplied by. */
export const Kind = {
  Solid: 0,
  /** The nearest texel in the box `params`. */
  Texel: 1,
  /** As `Texel`, but filtered. */
  Smooth: 2,
  /** `params` ends with the index of the first stop and the number of stops. */
  Linear: 3,
  /** As `Linear`, and `params` starts with the centre of the outer circle. */
  Radial: 4,
  /** Added to `Texel` or `Smooth`: the texture repeats. */
  Repeated: 8,
  /** Added to `Texel` or `Smooth`: there is nothing outside the box. */
  Bordered: 16,
} as const;

/** How many textures one draw call can read. The unit after them holds the gradient stops. */
export const TEXTURE_UNITS = 8;
export const STOPS_PER_ROW = 256;
/** Vertices lie on a grid this fine, which every GPU keeps exactly. */
export const SUBPIXELS = 16;
/** A quarter of what a 16-bit depth buffer tells apart, so that no rounding joins two depths. */
export const DEEPEST = 2 ** 14 - 1;

const VERTEX = `
layout(location = 0) in vec4 aPlace;
layout(location = 1) in vec4 aClip;
layout(location = 2) in vec4 aColor;
layout(location = 3) in vec2 aOrder;
uniform vec4 uView;
centroid out vec4 vColor;
flat out vec4 vClip;
#if TIER > 0
layout(location = 4) in vec4 aLinear;
layout(location = 5) in vec4 aParams;
layout(location = 6) in vec2 aShift;
flat out vec4 vLinear, vParams, vShift;
flat out int vPaint;
#endif

void main() {
  vec2 at = aPlace.xy / ${SUBPIXELS}. + aPlace.zw;
  gl_Position = vec4(at * uView.xy + uView.zw, aOrder.x / ${(DEEPEST + 1) / 2}. - 1., 1.);
  vColor = aColor;
  vClip = aClip;
#if TIER > 0
  vLinear = aLinear;
  vParams = aParams;
  vShift = vec4(aShift, aPlace.zw);
  vPaint = int(aOrder.y);
#endif
}`;

/** GLSL cannot index samplers by a variable. */
const byUnit = (read: (sampler: string) => string) =>
  Array.from(
    { length: TEXTURE_UNITS },
    (_, i) => `if (unit == ${i}) return ${read(`uTextures[${i}]`)};`,
  ).join('\n');

const GRADIENTS = `
uniform highp sampler2D uStops;

vec4 stop(int index, int part) {
  return texelFetch(uStops, ivec2(index % ${STOPS_PER_ROW} * 2 + part, index / ${STOPS_PER_ROW}), 0);
}

vec4 ramp(float t) {
  int low = int(vParams.z), high = low + int(vParams.w) - 1;
  while (high - low > 1) {
    int middle = (low + high) / 2;
    if (stop(middle, 1).x <= t) low = middle;
    else high = middle;
  }
  float from = stop(low, 1).x, to = stop(high, 1).x;
  vec4 color = mix(stop(low, 0), stop(high, 0), t >= to ? 1. : t <= from ? 0. : (t - from) / (to - from));
  return vec4(color.rgb * color.a, color.a);
}

// The largest t whose circle, of radius t around t * vParams.xy, passes through the point. Negative if none.
float radial(vec2 point) {
  float a = dot(vParams.xy, vParams.xy) - 1., b = dot(point, vParams.xy), c = dot(point, point);
  float root = b * b - a * c;
  if (a >= 0. && (root < 0. || b <= 0.)) return -1.;
  return a > 0. ? (b + sqrt(root)) / a : c / max(b + sqrt(root), 1e-20);
}`;

// Paints are worked out from the pixel's place in its frame. Interpolation would depend on the place in the scratch.
const FRAGMENT = `
uniform vec2 uRows;
centroid in vec4 vColor;
flat in vec4 vClip;
out vec4 color;
#if TIER > 0
uniform mediump sampler2D uTextures[${TEXTURE_UNITS}];
flat in vec4 vLinear, vParams, vShift;
flat in int vPaint;

vec4 texel(int unit, vec2 at) {
  ivec2 whole = ivec2(at);
  ${byUnit((sampler) => `texelFetch(${sampler}, whole, 0)`)}
  return vec4(0.);
}
#endif
#if TIER > 1
${GRADIENTS}

vec4 filtered(int unit, vec2 at) {
  ${byUnit((sampler) => `textureLod(${sampler}, at / vec2(textureSize(${sampler}, 0)), 0.)`)}
  return vec4(0.);
}

vec4 paint(int kind, int unit, vec2 at) {
  if (kind == ${Kind.Linear} || kind == ${Kind.Radial}) {
    float t = kind == ${Kind.Linear} ? at.x : radial(at);
    return kind == ${Kind.Radial} && t < 0. ? vec4(0.) : ramp(t);
  }
  float share = 1.;
  if (kind > ${Kind.Bordered}) {
    vec2 inside = min(at - vParams.xy, vParams.zw - at) / vec2(length(vLinear.xz), length(vLinear.yw));
    share = clamp(min(inside.x, inside.y) + 1., 0., 1.);
  }
  at = (kind & ${Kind.Repeated}) > 0 ? mod(at, vParams.zw) : clamp(at, vParams.xy + .5, vParams.zw - .5);
  return share * ((kind & ${Kind.Texel}) > 0 ? texel(unit, min(at, vParams.zw - .5)) : filtered(unit, at));
}
#endif

void main() {
  vec2 pixel = vec2(gl_FragCoord.x, gl_FragCoord.y * uRows.x + uRows.y);
  if (any(lessThan(pixel, vClip.xy)) || any(greaterThan(pixel, vClip.zw))) discard;
  color = vColor;
#if TIER > 0
  if (vPaint == 0) return;
  vec2 at = mat2(vLinear) * (pixel - vShift.zw) + vShift.xy;
#if TIER > 1
  color *= paint(vPaint >> 4, vPaint & 15, at);
#else
  color *= texel(vPaint & 15, clamp(at, vParams.xy + .5, vParams.zw - .5));
#endif
#endif
}`;

/** A draw call takes the cheapest program that knows all its kinds: 0 for colours, 1 for texels, 2 for all. */
export function tierOf(kind: number): number {
  return Math.min(kind, 2);
}

const programs: GlProgram[] = [];

export function programFor(tier: number): GlProgram {
  const header = `#version 300 es\n#define TIER ${tier}\n`;
  return (programs[tier] ??= new GlProgram({
    name: 'nixie',
    vertex: header + VERTEX,
    fragment: header + FRAGMENT,
    preferredFragmentPrecision: 'highp',
  }));
}
