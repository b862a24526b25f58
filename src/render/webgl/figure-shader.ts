/** What an instance is. Those from `Rectangle` on are figures: one quad, whose pixels work out their own coverage. */
export const Form = {
  Polygon: 0,
  ColoredPolygon: 1,
  Mesh: 2,
  ColoredMesh: 3,
  /** With any four radii, so a circle too. */
  Rectangle: 4,
  Ellipse: 5,
  RectangleShadow: 6,
  EllipseShadow: 7,
} as const;

/** The cheapest program that knows a figure: 1 for rectangles, 2 for all. */
export function figureTierOf(form: number): number {
  return form === Form.Rectangle ? 1 : 2;
}

/** A shadow has faded to nothing after this many standard deviations. */
export const SHADOW_REACH = 3;
const SHADOW_SLICES = 8;

// An edge is the nearest curved part of an outline: its normal, the signed distance from it, and its radius.
const EDGES = `
vec4 cornerEdge(vec2 p) {
  vec4 sideX = vec4(-1., 1., 1., -1.), sideY = vec4(-1., -1., 1., 1.);
  vec4 x = sideX * p.x - vSize.x + vRadii, y = sideY * p.y - vSize.y + vRadii;
  vec4 beyond = sqrt(x * x + y * y) - vRadii;
  beyond = mix(vec4(-1e9), beyond, greaterThan(min(min(x, y) + 1e-5, vRadii), vec4(0.)));
  x *= sideX;
  y *= sideY;
  vec4 edge = vec4(x.x, y.x, beyond.x, vRadii.x);
  if (beyond.y > edge.z) edge = vec4(x.y, y.y, beyond.y, vRadii.y);
  if (beyond.z > edge.z) edge = vec4(x.z, y.z, beyond.z, vRadii.z);
  if (beyond.w > edge.z) edge = vec4(x.w, y.w, beyond.w, vRadii.w);
  return edge;
}

#if FIGURES > 1
// Closes in on the nearest point by taking the ellipse, near each guess, for its circle of curvature.
vec4 ellipseEdge(vec2 p) {
  vec2 size = vSize.xy, from = abs(p) + 1e-4, guess = vec2(.7071);
  vec2 evolute = (size * size - size.yx * size.yx) / size;
  float radius;
  for (int i = 0; i < 4; i++) {
    vec2 center = evolute * guess * guess * guess;
    radius = distance(size * guess, center);
    guess = normalize(clamp((center + normalize(from - center) * radius) / size, 1e-6, 1.));
  }
  float side = sign(length(from / size) - 1.);
  return vec4(guess / size * (step(0., p) * 2. - 1.), side * distance(from, size * guess), radius);
}
#endif`;

// Coverages come in threes: of the stroke's outer edge, of the outline, and of the stroke's inner edge.
const BODY = `
vec3 slabCoverage(float from, vec3 size, float pixel) {
  size = max(size, 0.);
  return clamp((size - from) / pixel + .5, 0., 1.) - clamp((-size - from) / pixel + .5, 0., 1.);
}

vec4 body(vec2 p, vec2 pixel, vec3 grown, vec4 edge, vec4 fill) {
  vec3 covered = slabCoverage(abs(p.x), vSize.x + grown, pixel.x) * slabCoverage(abs(p.y), vSize.y + grown, pixel.y);
  float across = length(normalize(edge.xy + 1e-9) * mat2(vToLocal));
  // A curved edge covers a little less of a pixel than a straight one.
  vec3 bend = 1. / (24. * max((edge.w + grown) / across, .5));
  vec3 curved = min(covered, clamp((grown - edge.z) / across + .5 - bend, 0., 1.));
  // The distance from a dot smaller than a pixel tells little, so that is given its share of the box around it.
  vec3 radius = max((vSize.x + grown) / pixel.x, (vSize.y + grown) / pixel.y);
  covered = mix(covered * (edge.w > 0. ? ${Math.PI / 4} : 1.), curved, clamp(2. * radius - 1., 0., 1.));
  vec4 stroke = vStroke * max(covered.x - covered.z, 0.);
  return stroke + (1. - stroke.a) * fill * covered.y;
}`;

const SHADOW = `
// The normal distribution's integral, to within 0.0004.
vec2 below(vec2 x) {
  x = clamp(x, -5., 5.);
  return 1. / (1. + exp(-x * (1.5957691 + .0713548 * x * x)));
}

// A box with elliptical corners under a Gaussian blur, in standard deviations. The blur has a closed form along a
// slice of the box, so only the slices are summed. They are laid across the nearest edge, where few are enough.
float blurred(vec2 p, vec2 size, vec4 radiiX, vec4 radiiY) {
  int corner = p.y < 0. ? (p.x < 0. ? 0 : 1) : (p.x < 0. ? 3 : 2);
  vec2 radius = vec2(radiiX[corner], radiiY[corner]);
  vec2 normal = (abs(p) - size + radius) * radius.yx * radius.yx;
  if (normal.y > normal.x) {
    vec4 old = radiiX;
    radiiX = radiiY.xwzy;
    radiiY = old.xwzy;
    p = p.yx;
    size = size.yx;
  }
  vec2 span = clamp(p.y + vec2(-${SHADOW_REACH}., ${SHADOW_REACH}.), -size.y, size.y);
  vec2 straight = vec2(max(radiiY.x, radiiY.y) - size.y, size.y - max(radiiY.z, radiiY.w));
  int slices = span.x >= straight.x && span.y <= straight.y ? 1 : ${SHADOW_SLICES};
  float height = (span.y - span.x) / float(slices), sum = 0.;
  for (int i = 0; i < slices; i++) {
    float y = span.x + (float(i) + .5) * height;
    vec4 into = clamp((vec4(-y, -y, y, y) - size.y + radiiY) / max(radiiY, 1e-9), 0., 1.);
    vec4 inset = radiiX * (1. - sqrt(1. - into * into));
    vec2 along = below(vec2(max(inset.x, inset.w) - size.x, size.x - max(inset.y, inset.z)) - p.x);
    vec2 rows = vec2(i == 0 ? -size.y : y - height / 2., i == slices - 1 ? size.y : y + height / 2.);
    rows = below(rows - p.y);
    sum += max(along.y - along.x, 0.) * (rows.y - rows.x);
  }
  return sum;
}

// The stroke's colour holds how much each of the three edges adds to the silhouette. The inner one takes away.
float shadow(vec2 p, vec2 deviation, vec3 grown, bool isEllipse) {
  float sum = 0.;
  int last = vStroke.z > 0. ? 2 : vStroke.y > 0. ? 1 : 0;
  for (int i = vStroke.x > 0. ? 0 : 1; i <= last; i++) {
    vec2 size = max(vSize.xy + grown[i], 0.);
    vec4 radii = sign(vRadii) * max(vRadii + grown[i], 0.);
    vec4 radiiX = isEllipse ? size.xxxx : radii, radiiY = isEllipse ? size.yyyy : radii;
    float part = blurred(p / deviation, size / deviation, radiiX / deviation.x, radiiY / deviation.y);
    sum += (i == 2 ? -part : part) * vStroke[i];
  }
  return clamp(sum, 0., 1.);
}`;

/** Defines `figure(form, pixel, color)`. */
export const FIGURE_SHADER = `
flat in vec4 vToLocal, vSize, vRadii, vStroke;
// The centre, and the opacity or the standard deviation.
flat in vec3 vFigure;
${EDGES}
${BODY}
#if FIGURES > 1
${SHADOW}
#endif

vec4 figure(int form, vec2 at, vec4 color) {
  vec2 p = mat2(vToLocal) * (at - vFigure.xy);
  vec2 pixel = vec2(length(vToLocal.xz), length(vToLocal.yw));
  vec3 grown = vec3(vSize.z, 0., -vSize.w);
  vec4 edge = cornerEdge(p);
#if FIGURES > 1
  if (form >= ${Form.RectangleShadow}) return color * shadow(p, pixel * vFigure.z, grown, form == ${Form.EllipseShadow});
  if (form == ${Form.Ellipse}) edge = ellipseEdge(p);
#endif
  return body(p, pixel, grown, edge, color) * vFigure.z;
}`;
