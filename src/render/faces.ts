// A panel needs a surface to clip on. Most small ones have nothing to clip, and look like many others. While they zoom
// or turn, those share one picture of their face, and their children are drawn straight over a copy of it.
import { heightOf, shifted, widthOf, type Box } from '../geometry/box.js';
import { keepsAxes, minScale, sameMatrix, type Matrix } from '../geometry/matrix.js';
import type { Outline } from '../geometry/outline.js';
import { samePaint } from '../paint/resolved-paint.js';
import { sameShadow } from '../paint/shadow.js';
import { FEW_SHAPES, type GroupNode } from '../scene/group-node.js';
import { looksSameCached, someChild } from './cache-policy.js';
import { addPicture, blankPicture } from './effects/pictures.js';
import type { JobQueue } from './job-queue.js';
import { TILE, type PanelPaint, type Scope, type Surface } from './painter.js';
import { panelPaint } from './panel-paint.js';
import { pixelBox, type Placement } from './placement.js';

/** Looking through more faces of one outline would take longer than a surface. */
const MOST_PER_OUTLINE = 32;

/** The background and the shadow of the panels that look alike. */
interface Face extends Pick<PanelPaint, 'matrix' | 'background' | 'shadow'> {
  /** Null until a second panel asks for it. */
  picture: { surface: Surface; placeInQueue: number } | null;
}

const known = new WeakMap<JobQueue, { frame: number; faces: Map<Outline, Face[]> }>();

/** Adds a panel's face to a scope, if its children may follow straight. The pixels are those of a surface. */
export function addFace(queue: JobQueue, panel: GroupNode, placement: Placement, scope: Scope): boolean {
  const { x, y, matrix, outline } = placement;
  const { pose, background, shadow } = panel;
  if (!outline || pose.opacity < 1 || pose.effects || !Number.isSafeInteger(2 * (Math.abs(x) + Math.abs(y))))
    return false;
  if (panel.descendants > FEW_SHAPES || hasToClip(panel, outline, matrix)) return false;
  if (!looksSameCached(panel, matrix, queue.painter)) return false;
  if (!background && !shadow) return true;
  // What showed through the face would be rounded in another order.
  if (background?.type !== 'solid' || background.alpha < 1) return false;

  const whole = pixelBox(panel, placement);
  const face = Math.max(widthOf(whole), heightOf(whole)) <= TILE && faceLike(queue, panel, outline, matrix);
  if (!face) return false;
  // A queue that has run has released the picture.
  if (!face.picture || queue.released[face.picture.placeInQueue] !== face.picture.surface)
    face.picture = {
      placeInQueue: queue.released.length,
      surface: paintFace(queue, panel, placement, whole),
    };
  addPicture(scope, { surface: face.picture.surface, covered: shifted(whole, x, y) });
  return true;
}

/** Whether a child may paint a pixel that the panel does not cover in full. */
function hasToClip(panel: GroupNode, { maxX, maxY, figure }: Outline, toLayer: Matrix): boolean {
  if (figure?.type !== 'rectangle') return true;
  const radius = Math.max(...figure.radii);
  const pixel = 1 / minScale(toLayer);
  const diagonal = Math.SQRT2 * pixel;
  const fromSides = panel.snaps && keepsAxes(toLayer) ? 0 : diagonal;
  const isClear = (inside: Box, bleed: number) => {
    const across = Math.min(inside.minX, maxX - inside.maxX) - bleed * pixel;
    const down = Math.min(inside.minY, maxY - inside.maxY) - bleed * pixel;
    if (!(Math.min(across, down) >= fromSides)) return false;
    const isBesideCorners = radius === 0 || Math.max(across, down) >= radius + pixel;
    return (
      isBesideCorners ||
      Math.hypot(Math.max(0, radius - across), Math.max(0, radius - down)) <= radius - diagonal
    );
  };
  // A label's box in the index may be a rough one.
  return someChild(
    panel,
    (child) =>
      !!child.pose.effects ||
      !(isClear(child, child.bleed) || isClear(child.toParent(child.extent()), child.bleed)),
  );
}

/** The face of an earlier panel of this frame that looks the same. If there is none, later ones will find this one's. */
function faceLike(
  queue: JobQueue,
  { background, shadow }: GroupNode,
  outline: Outline,
  matrix: Matrix,
): Face | undefined {
  let ofFrame = known.get(queue);
  if (ofFrame?.frame !== queue.frame) known.set(queue, (ofFrame = { frame: queue.frame, faces: new Map() }));
  const faces = ofFrame.faces.get(outline) ?? [];
  const like = faces.find(
    (face) =>
      sameMatrix(face.matrix, matrix) &&
      samePaint(face.background, background) &&
      sameShadow(face.shadow, shadow),
  );
  if (!like && faces.length < MOST_PER_OUTLINE)
    ofFrame.faces.set(outline, [...faces, { matrix: { ...matrix }, background, shadow, picture: null }]);
  return like;
}

/** The job is that of the panel's own tile, without the children. */
function paintFace(queue: JobQueue, panel: GroupNode, { matrix, outline }: Placement, whole: Box): Surface {
  const { surface: target } = blankPicture(queue, whole);
  const look = panelPaint(panel, { matrix: { ...matrix }, outline }, [whole]);
  queue.add({ target, x: whole.minX, y: whole.minY, frame: whole, areas: [whole], panel: look, steps: [] });
  return target;
}
