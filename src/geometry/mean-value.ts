/**
 * Blends `values` (four to a vertex) at a point by Floater's mean value coordinates. They are smooth, need no
 * triangulation, equal barycentric ones in a triangle and go on past the edges, where anti-aliasing samples.
 */
export function blendAt(
  polygon: readonly number[],
  values: readonly number[],
  x: number,
  y: number,
  out: number[],
): number[] {
  out.fill(0);
  let total = 0;
  const add = (vertex: number, weight: number) => {
    for (let k = 0; k < 4; k++) out[k] += weight * values[2 * vertex + k];
    total += weight;
  };
  let j = polygon.length - 2;
  let fromX = polygon[j] - x;
  let fromY = polygon[j + 1] - y;
  let fromDistance = Math.sqrt(fromX * fromX + fromY * fromY);
  for (let i = 0; i < polygon.length; j = i, i += 2) {
    const toX = polygon[i] - x;
    const toY = polygon[i + 1] - y;
    const toDistance = Math.sqrt(toX * toX + toY * toY);
    const product = fromDistance * toDistance;
    const opening = product + fromX * toX + fromY * toY;
    if (opening <= 1e-12 * product) {
      // On this edge, only its two ends count.
      out.fill((total = 0));
      add(j, toDistance);
      add(i, fromDistance || Number.MIN_VALUE);
      if (toDistance === 0) add(i, 1);
      break;
    }
    const halfTangent = (fromX * toY - fromY * toX) / opening;
    add(j, halfTangent / fromDistance);
    add(i, halfTangent / toDistance);
    fromX = toX;
    fromY = toY;
    fromDistance = toDistance;
  }
  for (let k = 0; k < 4; k++) out[k] = total ? out[k] / total : values[k];
  return out;
}
