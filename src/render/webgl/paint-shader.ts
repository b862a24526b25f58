/** What an instance's colour is multiplied by. */
export const Kind = {
  Solid: 0,
  /** The nearest texel in the box `params`. */
  Texel: 1,
  /** As `Texel`, but filtered. */
  Smooth: 2,
  /** `params` ends with the index of the first stop and the number of stops. */
  Linear: 3,
  /** As `Linear`, and `params` starts with the x of the last circle and the radius of the first. The radii sum to 1. */
  Radial: 4,
  /** As `Linear`, around the origin. `params` starts with the offset of a whole turn. */
  Conic: 5,
  /** Added to any: the texture or the gradient repeats. */
  Repeated: 8,
  /** Added to `Texel` or `Smooth`: there is nothing outside the box. */
  Bordered: 16,
  /** Added to `Smooth`: a pixel is the mean of four samples, as it covers several texels. */
  Supersampled: 32,
  /** Added to a gradient: it repeats, and runs backwards every other time. */
  Reflected: 64,
} as const;

/** The bits of a kind that are not added ones. */
const BASE = 7;

/** How many textures one draw call can read. */
export const TEXTURE_UNITS = 8;
/**
 * The unit after those of the pictures.
 * @alias
 */
export const STOPS_UNIT = TEXTURE_UNITS;
export const STOPS_PER_ROW = 256;

export function isGradient(kind: number): boolean {
  return (kind & BASE) >= Kind.Linear;
}

/** The cheapest program that knows a kind: 0 for colours, 1 for texels, 2 for all. */
export function paintTierOf(kind: number): number {
  return Math.min(kind, 2);
}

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

// The circle of offset t lies around (t * drift, 0). Gives the largest t whose circle passes through the point.
bool radial(vec2 point, out float t) {
  float drift = vParams.x, first = vParams.y, growth = 1. - 2. * first;
  float a = drift * drift - growth * growth, b = point.x * drift + first * growth, c = dot(point, point) - first * first;
  float root = b * b - a * c, q = b + (b < 0. ? -1. : 1.) * sqrt(max(root, 0.));
  vec2 both = vec2(q == 0. ? 0. : c / q, a == 0. ? 0. : q / a);
  bvec2 exists = bvec2((q != 0. || c == 0.) && first + both.x * growth >= 0., a != 0. && first + both.y * growth >= 0.);
  t = all(exists) ? max(both.x, both.y) : exists.x ? both.x : both.y;
  return root >= 0. && any(exists);
}

vec4 gradient(int kind, vec2 at) {
  float t = at.x;
  if ((kind & ${BASE}) == ${Kind.Conic}) t = at == vec2(0.) ? 0. : fract(atan(at.y, at.x) / ${2 * Math.PI}) * vParams.x;
  if ((kind & ${BASE}) == ${Kind.Radial} && !radial(at, t)) return vec4(0.);
  if ((kind & ${Kind.Repeated}) > 0) t = fract(t);
  if ((kind & ${Kind.Reflected}) > 0) t = 1. - abs(mod(t, 2.) - 1.);
  return ramp(t);
}`;

const IMAGES = `
vec4 filtered(int unit, vec2 at) {
  ${byUnit((sampler) => `textureLod(${sampler}, at / vec2(textureSize(${sampler}, 0)), 0.)`)}
  return vec4(0.);
}

vec4 image(int kind, int unit, vec2 at) {
  float share = 1.;
  if ((kind & ${Kind.Bordered}) > 0) {
    vec2 inside = min(at - vParams.xy, vParams.zw - at) / vec2(length(vLinear.xz), length(vLinear.yw));
    share = clamp(min(inside.x, inside.y) + 1., 0., 1.);
  }
  // Filtering widens each sample, so they lie closer than a quarter of a pixel to its centre.
  int samples = (kind & ${Kind.Supersampled}) > 0 ? 4 : 1;
  float spread = samples > 1 ? .2 : 0.;
  vec4 sum = vec4(0.);
  for (int i = 0; i < samples; i++) {
    vec2 near = at + mat2(vLinear) * (vec2(i & 1, i >> 1) * 2. - 1.) * spread;
    near = (kind & ${Kind.Repeated}) > 0 ? mod(near, vParams.zw) : clamp(near, vParams.xy + .5, vParams.zw - .5);
    sum += (kind & ${Kind.Texel}) > 0 ? texel(unit, min(near, vParams.zw - .5)) : filtered(unit, near);
  }
  return sum * share / float(samples);
}`;

/** Defines `paint(pixel)`. */
export const PAINT_SHADER = `
uniform mediump sampler2D uTextures[${TEXTURE_UNITS}];
flat in vec4 vLinear, vParams;
flat in vec2 vShift;

vec4 texel(int unit, vec2 at) {
  ivec2 whole = ivec2(at);
  ${byUnit((sampler) => `texelFetch(${sampler}, whole, 0)`)}
  return vec4(0.);
}

#if PAINTS > 1
${GRADIENTS}
${IMAGES}
#endif

vec4 paint(int kind, int unit, vec2 pixel) {
  vec2 at = mat2(vLinear) * pixel + vShift;
#if PAINTS > 1
  if ((kind & ${BASE}) >= ${Kind.Linear}) return gradient(kind, at);
  return image(kind, unit, at);
#else
  return texel(unit, clamp(at, vParams.xy + .5, vParams.zw - .5));
#endif
}`;
