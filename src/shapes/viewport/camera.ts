import { heightOf, widthOf, type Box } from '../../geometry/box.js';
import { V, type Vector } from '../../geometry/vector.js';

/** A scene point p is shown at `p * zoom + offset`. */
export interface Camera {
  readonly zoom: number;
  readonly offset: Vector;
}

export interface CameraLimits {
  readonly minZoom: number;
  readonly maxZoom: number;
  readonly area: Box | null;
}

export function limitedZoom(zoom: number, { minZoom, maxZoom }: CameraLimits): number {
  return Math.max(minZoom, Math.min(maxZoom, zoom));
}

/** The camera that shows the scene point `subject` at `at`. */
export function aimed(subject: Vector, at: Vector, zoom: number): Camera {
  return { zoom, offset: V(at.x - subject.x * zoom, at.y - subject.y * zoom) };
}

export function sceneAt({ zoom, offset }: Camera, at: Vector): Vector {
  return V((at.x - offset.x) / zoom, (at.y - offset.y) / zoom);
}

/** The camera that shows all of `area` in the middle of a view, as large as the limits allow. */
export function fitted(area: Box, size: Vector, padding: number, limits: CameraLimits): Camera {
  const scale = (room: number, length: number) => Math.max(1, room - 2 * padding) / length;
  const zoom = Math.min(scale(size.x, widthOf(area)), scale(size.y, heightOf(area)));
  const middle = V((area.minX + area.maxX) / 2, (area.minY + area.maxY) / 2);
  return aimed(middle, V(size.x / 2, size.y / 2), limitedZoom(zoom < Infinity ? zoom : 1, limits));
}

/** Keeps the view inside the limits' area, or centres that area where it is the smaller. */
export function confined({ zoom, offset }: Camera, size: Vector, { area }: CameraLimits): Camera {
  if (!area) return { zoom, offset };
  const confine = (wanted: number, room: number, min: number, max: number) => {
    const [least, most] = [room - max * zoom, -min * zoom];
    return least > most ? (least + most) / 2 : Math.max(least, Math.min(most, wanted));
  };
  return {
    zoom,
    offset: V(
      confine(offset.x, size.x, area.minX, area.maxX),
      confine(offset.y, size.y, area.minY, area.maxY),
    ),
  };
}
