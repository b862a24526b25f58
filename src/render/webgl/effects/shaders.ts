import { MOST_FUNCTIONS } from '../../../paint/filter.js';
import { BLEND_MODES, type BlendMode } from '../../../scene/effects.js';
import { DEEPEST } from '../shaders.js';

/** One triangle over the whole viewport, at a depth that is past every shape's but short of a panel's clip. */
export const VERTEX = `#version 300 es
void main() {
  gl_Position = vec4(gl_VertexID == 1 ? 3. : -1., gl_VertexID == 2 ? 3. : -1., ${(DEEPEST - 1) / ((DEEPEST + 1) / 2) - 1}, 1.);
}`;

const HEADER = `#version 300 es
uniform mediump sampler2D uSource;
// The corner of the viewport, and the box of the texture that holds the source.
uniform vec2 uCorner;
uniform vec4 uBox;
out vec4 color;

vec4 texel(vec2 whole) {
  vec2 at = whole + uBox.xy;
  bool isInside = all(greaterThanEqual(at, uBox.xy)) && all(lessThan(at, uBox.zw));
  return isInside ? texelFetch(uSource, ivec2(at), 0) : vec4(0.);
}`;

/** Blurs along one axis and recolours. Unless it `resamples`, the source is only moved, and by whole pixels. */
const filterShader = (resamples: boolean) => `${HEADER}
#define RESAMPLES ${+resamples}
uniform mat3 uToSource;
uniform vec2 uAxis;
uniform float uDeviation;
uniform mat4 uColors[${MOST_FUNCTIONS}];
uniform int uColorCount;

// The texture unit's own filtering would reach into neighbours on a shared page, and round by the place on it.
vec4 sampled(vec2 pixel) {
#if RESAMPLES
  vec2 at = (uToSource * vec3(pixel, 1.)).xy - .5, whole = floor(at), part = at - whole;
  vec4 top = mix(texel(whole), texel(whole + vec2(1., 0.)), part.x);
  return mix(top, mix(texel(whole + vec2(0., 1.)), texel(whole + 1.), part.x), part.y);
#else
  return texel(floor(pixel) + uToSource[2].xy);
#endif
}

void main() {
  vec2 pixel = gl_FragCoord.xy - uCorner;
  color = sampled(pixel);
  float total = 1.;
  for (float away = 1.; away < 3. * uDeviation + .5; away++) {
    float weight = exp(-.5 * away * away / (uDeviation * uDeviation));
    color += weight * (sampled(pixel - away * uAxis) + sampled(pixel + away * uAxis));
    total += 2. * weight;
  }
  color /= total;
  for (int i = 0; i < uColorCount; i++) {
    color = clamp(color * uColors[i], 0., 1.);
    color.rgb = min(color.rgb, color.a);
  }
}`;

export const FILTER = filterShader(false);
export const RESAMPLING_FILTER = filterShader(true);

/** Each mode's colour for a backdrop `b` and a source `s`, as in the W3C's Compositing and Blending Level 1. */
const FORMULAS: Record<BlendMode, string> = {
  normal: 's',
  multiply: 'b * s',
  screen: 'b + s - b * s',
  overlay: 'hardLight(s, b)',
  darken: 'min(b, s)',
  lighten: 'max(b, s)',
  'color-dodge': 'min(b / max(1. - s, 1e-6), 1.)',
  'color-burn': '1. - min((1. - b) / max(s, 1e-6), 1.)',
  'hard-light': 'hardLight(b, s)',
  'soft-light': 'softLight(b, s)',
  difference: 'abs(b - s)',
  exclusion: 'b + s - 2. * b * s',
  hue: 'withLuminosity(withSaturation(s, b), b)',
  saturation: 'withLuminosity(withSaturation(b, s), b)',
  color: 'withLuminosity(s, b)',
  luminosity: 'withLuminosity(b, s)',
};

/** Gives the colour that, drawn over the backdrop as any other would be, makes the blend. So edges keep their samples. */
export const BLEND = `${HEADER}
uniform mediump sampler2D uBackdrop;
uniform float uOpacity;
uniform int uMode;

float luminosity(vec3 c) { return dot(c, vec3(.3, .59, .11)); }
float least(vec3 c) { return min(c.r, min(c.g, c.b)); }
float most(vec3 c) { return max(c.r, max(c.g, c.b)); }

vec3 withSaturation(vec3 c, vec3 other) {
  return (c - least(c)) * (most(other) - least(other)) / max(most(c) - least(c), 1e-6);
}

vec3 withLuminosity(vec3 c, vec3 other) {
  float wanted = luminosity(other);
  c += wanted - luminosity(c);
  if (least(c) < 0.) return wanted + (c - wanted) * wanted / max(wanted - least(c), 1e-6);
  if (most(c) > 1.) return wanted + (c - wanted) * (1. - wanted) / max(most(c) - wanted, 1e-6);
  return c;
}

vec3 hardLight(vec3 b, vec3 s) {
  return mix(2. * b * s, 1. - 2. * (1. - b) * (1. - s), step(.5, s));
}

vec3 softLight(vec3 b, vec3 s) {
  vec3 lighter = mix(((16. * b - 12.) * b + 4.) * b, sqrt(b), step(.25, b));
  return b + (2. * s - 1.) * mix(b * (1. - b), lighter - b, step(.5, s));
}

vec3 blended(vec3 b, vec3 s) {
  ${BLEND_MODES.map((mode, i) => `if (uMode == ${i}) return ${FORMULAS[mode]};`).join('\n')}
  return s;
}

vec3 straight(vec4 c) {
  return mix(c.rgb / max(c.a, 1e-6), vec3(1.), step(c.a, c.rgb));
}

void main() {
  color = texel(floor(gl_FragCoord.xy - uCorner));
  if (uMode > 0) {
    vec4 backdrop = texelFetch(uBackdrop, ivec2(gl_FragCoord.xy), 0);
    color.rgb = mix(color.rgb, color.a * blended(straight(backdrop), straight(color)), backdrop.a);
  }
  color *= uOpacity;
}`;
