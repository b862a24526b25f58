import { parseAngle } from '../css/values.js';
import { multiply, rotation, scaling, transformPoint, translation } from '../geometry.js';
import type { SvgElement } from '../xml/tree.js';
import { contextOf } from './paints.js';
import { transformed, type Part } from './part.js';
import { verticesOf, type Vertex } from './path-data.js';
import { buildChildren, findResource, lengthOf, resourceScope, type Scope } from './scope.js';
import { strokeWidthInUserSpace } from './stroke.js';
import { clipsOverflow, confine, enterViewport } from './viewport.js';

const PROPERTIES = ['marker-start', 'marker-mid', 'marker-end'] as const;

export function hasMarkers({ style, clipping }: Scope): boolean {
  return !clipping && PROPERTIES.some((name) => style[name]);
}

/** A copy of its marker for each vertex of some path data. */
export function buildMarkers(scope: Scope, data: string): Part[] {
  const vertices = verticesOf(data);
  const spots = [vertices.slice(0, 1), vertices.slice(1, -1), vertices.slice(-1)];
  return PROPERTIES.flatMap((name, i) => {
    const marker = scope.style[name] && findResource(scope, scope.style[name], ['marker']);
    if (!marker) return [];
    scope.reader.checkRoom(spots[i].length * scope.reader.weigh(marker));
    const copies = () => spots[i].flatMap((vertex) => buildMarker(scope, marker, vertex, i === 0) ?? []);
    return scope.reader.follow(marker, copies) ?? [];
  });
}

function buildMarker(user: Scope, marker: SvgElement, vertex: Vertex, isStart: boolean): Part | null {
  user.reader.countCopy(marker);
  const scope = resourceScope(user, marker);
  const { orient, markerUnits } = marker.attributes;
  const [width, height] = ['markerWidth', 'markerHeight'].map((name) => lengthOf(scope, name) ?? 3);
  const viewport = { x: 0, y: 0, width, height };
  const inner = enterViewport(marker.attributes, viewport);
  if (!inner) return null;

  let angle = parseAngle(orient) ?? 0;
  if (orient === 'auto' || orient === 'auto-start-reverse') angle = bisector(vertex);
  if (orient === 'auto-start-reverse' && isStart) angle += Math.PI;
  const anchor = transformPoint(inner.toOuter, lengthOf(scope, 'refX') ?? 0, lengthOf(scope, 'refY') ?? 0);
  const toUser = multiply(
    translation(vertex.x, vertex.y),
    rotation(angle),
    scaling(markerUnits === 'userSpaceOnUse' ? 1 : strokeWidthInUserSpace(user)),
    translation(-anchor.x, -anchor.y),
  );
  const toCanvas = multiply(user.toCanvas, toUser, inner.toOuter);
  const content = confine(scope, clipsOverflow(scope) ? viewport : null, () =>
    buildChildren({ ...scope, toCanvas, context: contextOf(user) }).map((part) =>
      transformed(part, inner.toOuter),
    ),
  );
  return { shape: content.shape, toUser, box: () => null };
}

function bisector({ arriving, leaving }: Vertex): number {
  if (arriving === undefined || leaving === undefined) return arriving ?? leaving ?? 0;
  return (arriving + leaving) / 2 + (Math.abs(arriving - leaving) > Math.PI ? Math.PI : 0);
}
