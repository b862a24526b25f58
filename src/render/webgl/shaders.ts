import { GlProgram } from 'pixi.js';
import { FIGURE_SHADER, Form, SHADOW_REACH } from './figure-shader.js';
import { PAINT_SHADER, STOPS_UNIT } from './paint-shader.js';

export const VERTICES_UNIT = STOPS_UNIT + 1;
export const VERTICES_PER_ROW = 1024;
/** A quarter of what a 16-bit depth buffer tells apart, so that no rounding joins two depths. */
export const DEEPEST = 2 ** 14 - 1;
/** Vertices lie on a grid this fine, which every GPU keeps exactly. */
const SUBPIXELS = 16;
/** A figure's quad reaches this many pixels past it, so that it covers every sample of a pixel on the edge. */
const FIGURE_MARGIN = 1.5;

// The attributes are the fields of an instance, but for the first, which counts its vertices.
const VERTEX = `
layout(location = 0) in float aVertex;
layout(location = 1) in vec4 aMatrix;
layout(location = 2) in vec4 aSize;
layout(location = 3) in vec4 aRadii;
layout(location = 4) in vec4 aPlace;
layout(location = 5) in vec4 aLinear;
layout(location = 6) in vec4 aParams;
layout(location = 7) in vec3 aShift;
layout(location = 8) in vec4 aClip;
layout(location = 9) in vec4 aOrder;
layout(location = 10) in vec4 aColor;
layout(location = 11) in vec4 aStroke;
uniform vec4 uView;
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

vec4 unpacked(vec2 pairs) {
  vec2 high = floor(pairs / 256.);
  return vec4(pairs - 256. * high, high).xzyw / 255.;
}

void main() {
  // Vertices past the end of a short instance all fall on its last one, and so make no triangles.
  int vertex = int(aPlace.z + min(aVertex, aPlace.w - 1.)), form = int(aOrder.w) >> 11;
  float amount = aShift.z;
  vec2 at = vec2(0.);
  vColor = aColor;
  if (form <= ${Form.ColoredPolygon}) {
    int corner = vertex < 4 ? vertex : vertex == 4 ? 0 : vertex - 2;
    vec4 points = corner < 2 ? aMatrix : corner < 4 ? aSize : aRadii;
    at = (corner & 1) == 0 ? points.xy : points.zw;
    if (form == ${Form.ColoredPolygon}) vColor *= unpacked(vec2(aLinear[corner & 3], aParams[corner & 3]));
  } else if (form <= ${Form.ColoredMesh}) {
    vec4 stored = texelFetch(uVertices, ivec2(vertex % ${VERTICES_PER_ROW}, vertex / ${VERTICES_PER_ROW}), 0);
    if (form == ${Form.ColoredMesh}) vColor *= unpacked(stored.zw);
    else stored.xy += stored.zw * amount;
    at = mat2(aMatrix) * stored.xy + aPlace.xy;
  }
#if FIGURES > 0
  vToLocal = vec4(aMatrix.w, -aMatrix.yz, aMatrix.x) / determinant(mat2(aMatrix));
  vSize = aSize;
  vRadii = aRadii;
  vStroke = aStroke;
  vFigure = vec3(aPlace.xy, amount);
  if (form >= ${Form.Rectangle}) {
    float margin = ${FIGURE_MARGIN} + (form >= ${Form.RectangleShadow} ? ${SHADOW_REACH}. * amount : 0.);
    vec2 reach = aSize.xy + aSize.z + margin * vec2(length(vToLocal.xz), length(vToLocal.yw));
    vec2 side = vec2(vertex == 1 || vertex == 2 ? 1. : -1., vertex >= 2 ? 1. : -1.);
    at = mat2(aMatrix) * (side * reach) + aPlace.xy;
  }
#endif
  // Rounds a little off the half, on which the shared corners of neighbours tend to fall with different errors.
  at = floor(at * ${SUBPIXELS}. + .513) / ${SUBPIXELS}. + aOrder.xy;
  gl_Position = vec4(at * uView.xy + uView.zw, aOrder.z / ${(DEEPEST + 1) / 2}. - 1., 1.);
  vClip = aClip;
  vOrder = aOrder;
#if PAINTS > 0
  vLinear = aLinear;
  vParams = aParams;
  vShift = aShift.xy;
#endif
}`;

// All is worked out from the pixel's place in its frame. Interpolation would depend on the place in the scratch.
const FRAGMENT = `
uniform vec2 uRows;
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
  vec2 onTarget = vec2(gl_FragCoord.x, gl_FragCoord.y * uRows.x + uRows.y);
  if (any(lessThan(onTarget, vClip.xy)) || any(greaterThan(onTarget, vClip.zw))) discard;
  vec2 inFrame = onTarget - vOrder.xy;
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
