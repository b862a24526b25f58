import { GlProgram } from 'pixi.js';
import { FIGURE_SHADER, Form, SHADOW_REACH } from './figure-shader.js';
import { Field, INSTANCES_PER_ROW, TEXELS_PER_INSTANCE } from './instances.js';
import { PAINT_SHADER, STOPS_UNIT } from './paint-shader.js';

export const VERTICES_UNIT = STOPS_UNIT + 1;
export const VERTICES_PER_ROW = 1024;
/** A quarter of what a 16-bit depth buffer tells apart, so that no rounding joins two depths. */
export const DEEPEST = 2 ** 14 - 1;
/** Vertices lie on a grid this fine, which every GPU keeps exactly. */
const SUBPIXELS = 16;
/** A figure's quad reaches this many pixels past it, so that it covers every sample of a pixel on the edge. */
const FIGURE_MARGIN = 1.5;

const TEXELS = [...Array(TEXELS_PER_INSTANCE).keys()];

const VERTEX = `
layout(location = 0) in float aVertex;
${TEXELS.map((i) => `layout(location = ${i + 1}) in ivec4 aInstance${i};`).join('\n')}
uniform vec4 uView;
// How many quads a strip has, how many an instance, how many are pulled from the texture, and from which instance on.
uniform ivec4 uQuads;
uniform highp isampler2D uInstances;
uniform highp sampler2D uVertices;
centroid out vec4 vColor;
flat out vec4 vClip, vOrder;
#if PAINTS > 0
flat out vec4 vLinear, vParams;
flat out vec2 vShift;
#endif
#if FIGURES > 0
flat out vec4 vToLocal, vSize, vRadii, vStroke;
flat out vec3 vFigure;
#endif

ivec2 instance;

ivec4 ints(int field) {
  int i = field >> 2;
  if (uQuads.z > 0) return texelFetch(uInstances, instance + ivec2(i, 0), 0);
  return ${TEXELS.map((i) => `i == ${i} ? aInstance${i} : `).join('')}ivec4(0);
}

vec4 floats(int field) {
  return intBitsToFloat(ints(field));
}

vec4 halves(ivec2 pairs) {
  return vec4(pairs << 16 >> 16, pairs >> 16).xzyw;
}

vec4 color(int bytes) {
  return vec4(ivec4(bytes) >> ivec4(0, 8, 16, 24) & 255) / 255.;
}

void main() {
  int quad = int(aVertex) >> 2;
  if (uQuads.z > 0) {
    quad += gl_InstanceID * uQuads.x;
    int index = min(quad, uQuads.z - 1) / uQuads.y;
    quad -= index * uQuads.y;
    index += uQuads.w;
    instance = ivec2((index & ${INSTANCES_PER_ROW - 1}) * ${TEXELS_PER_INSTANCE}, index / ${INSTANCES_PER_ROW});
  }
  ivec4 place = ints(${Field.Clip}), look = ints(${Field.Color});
  vClip = halves(place.xy);
  vOrder = halves(place.zw);
  vColor = color(look.x);
  float amount = intBitsToFloat(look.y);
  // The vertices of a quad that is left over all fall on one point, and so make no triangles.
  int corner = quad < look.z && quad < uQuads.y ? int(aVertex) & 3 : 0, form = place.w >> 27;
  int vertex = 4 * (look.w + min(quad, look.z - 1)) + corner;
  vec2 at = vec2(0.);
  if (form <= ${Form.ColoredPolygon}) {
    int point = vertex < 4 ? vertex : vertex == 4 ? 0 : vertex - 2;
    vec4 points = floats(${Field.Matrix} + 2 * point);
    at = (point & 1) == 0 ? points.xy : points.zw;
    if (form == ${Form.ColoredPolygon}) vColor *= color(ints(${Field.Radii})[corner]);
  } else if (form <= ${Form.ColoredMesh}) {
    vec4 stored = texelFetch(uVertices, ivec2(vertex % ${VERTICES_PER_ROW}, vertex / ${VERTICES_PER_ROW}), 0);
    if (form == ${Form.ColoredMesh}) vColor *= color(int(stored.z) | int(stored.w) << 16);
    else stored.xy += stored.zw * amount;
    at = mat2(floats(${Field.Matrix})) * stored.xy + floats(${Field.Move}).xy;
  }
#if FIGURES > 0
  vToLocal = vSize = vRadii = vStroke = vec4(0.);
  vFigure = vec3(0.);
  if (form >= ${Form.Rectangle}) {
    vec4 matrix = floats(${Field.Matrix});
    vToLocal = vec4(matrix.w, -matrix.yz, matrix.x) / determinant(mat2(matrix));
    vSize = floats(${Field.Size});
    vRadii = floats(${Field.Radii});
    vStroke = color(look.w);
    vFigure = vec3(floats(${Field.Move}).xy, amount);
    float margin = ${FIGURE_MARGIN} + (form >= ${Form.RectangleShadow} ? ${SHADOW_REACH}. * amount : 0.);
    vec2 reach = vSize.xy + vSize.z + margin * vec2(length(vToLocal.xz), length(vToLocal.yw));
    vec2 side = vec2(corner == 1 || corner == 2 ? 1. : -1., corner >= 2 ? 1. : -1.);
    // Any quad around the figure will do. Its box, cut to the job's room, may have fewer pixels to shade.
    vec2 around = abs(matrix.xy) * reach.x + abs(matrix.zw) * reach.y;
    vec4 cut = clamp(vFigure.xyxy + vec4(-around, around), vClip.xyxy - vOrder.xyxy, vClip.zwzw - vOrder.xyxy);
    bool isCutSmaller = (cut.z - cut.x) * (cut.w - cut.y) < 4. * reach.x * reach.y * abs(determinant(mat2(matrix)));
    at = isCutSmaller ? mix(cut.xy, cut.zw, greaterThan(side, vec2(0.))) : mat2(matrix) * (side * reach) + vFigure.xy;
  }
#endif
  // Rounds a little off the half, on which the shared corners of neighbours tend to fall with different errors.
  at = floor(at * ${SUBPIXELS}. + .513) / ${SUBPIXELS}. + vOrder.xy;
  gl_Position = vec4(at * uView.xy + uView.zw, vOrder.z / ${(DEEPEST + 1) / 2}. - 1., 1.);
#if PAINTS > 0
  vLinear = floats(${Field.PaintMatrix});
  vParams = floats(${Field.PaintParams});
  vShift = floats(${Field.PaintMove}).zw;
#endif
}`;

// All is worked out from the pixel's place in its frame. Interpolation would depend on the place in the scratch.
const FRAGMENT = `
// From the target's pixels to those in which instances were placed: a move, and which way the rows run.
uniform vec3 uPixels;
centroid in vec4 vColor;
flat in vec4 vClip, vOrder;
out vec4 result;
#if PAINTS > 0
${PAINT_SHADER}
#endif
#if FIGURES > 0
${FIGURE_SHADER}
#endif

void main() {
  vec2 pixel = vec2(gl_FragCoord.x, gl_FragCoord.y * uPixels.z) + uPixels.xy;
  if (any(lessThan(pixel, vClip.xy)) || any(greaterThan(pixel, vClip.zw))) discard;
  vec2 inFrame = pixel - vOrder.xy;
  int bits = int(vOrder.w), form = bits >> 11, kind = bits >> 4 & 127;
  result = vColor;
#if FIGURES > 0
  if (form >= ${Form.Rectangle}) result = figure(form, inFrame, result);
#endif
#if PAINTS > 0
  if (kind > 0) result *= paint(kind, bits & 15, inFrame);
#endif
}`;

const programs = new Map<string, GlProgram>();

/** A draw call takes the cheapest program that knows all its paints and figures. */
export function programFor(paintTier: number, figureTier: number): GlProgram {
  const header = `#version 300 es\n#define PAINTS ${paintTier}\n#define FIGURES ${figureTier}\n`;
  let program = programs.get(header);
  if (!program) {
    const [vertex, fragment] = [header + VERTEX, header + FRAGMENT];
    program = new GlProgram({ name: 'nixie', vertex, fragment, preferredFragmentPrecision: 'highp' });
    programs.set(header, program);
  }
  return program;
}
