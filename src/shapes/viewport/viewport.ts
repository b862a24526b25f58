import { isEmpty, toBounds } from '../../geometry/box.js';
import { apply, invert } from '../../geometry/matrix.js';
import { V, type Bounds, type Vector } from '../../geometry/vector.js';
import { assignOptions } from '../../properties/batch.js';
import { area, fail, finite, nonNegative, positive, vector } from '../../properties/checks.js';
import * as kinds from '../../properties/kinds.js';
import type { Batch } from '../../properties/property.js';
import { declareProperties } from '../../properties/table.js';
import { GroupNode } from '../../scene/group-node.js';
import { settleLayout } from '../../scene/layout.js';
import { ShapeGroup, type ShapeGroupOptions } from '../group.js';
import { listenToEngine } from '../engine-events.js';
import { emit } from '../listeners.js';
import type { Settable } from '../shape-base.js';
import { aimed, confined, fitted, limitedZoom, sceneAt, type Camera, type CameraLimits } from './camera.js';
import { listenForGestures } from './gestures.js';
import { includeDrawing } from '../include-drawing.js';

// A camera needs the R-tree, and the previews of gestures.
includeDrawing();

/** The properties that a {@link Viewport} adds to a group's. */
export interface ViewportProperties {
  /** The viewport's pixels to one unit of the scene. Assigning it keeps `center`. */
  zoom: number;
  /** The point of the scene in the middle of the viewport. */
  center: Vector;
  /** The least `zoom`. 0.001 by default. */
  minZoom: number;
  /** The greatest `zoom`. 1000 by default. */
  maxZoom: number;
  /** The part of the scene that the view cannot leave. Where it is smaller than the view, it is centred. */
  limits: Bounds | null;
  /** Whether the user can pan. A drag with Shift, with the right button or of a `draggable` child never pans. */
  pannable: boolean;
  /** Whether the user can zoom. */
  zoomable: boolean;
  /** What the plain wheel does; by default it zooms. Sideways it always pans, and with Ctrl it always zooms. */
  wheel: 'zoom' | 'pan';
}

/** The options of a {@link Viewport}. */
export interface ViewportOptions extends ShapeGroupOptions, Partial<ViewportProperties> {}

/** Gives the camera for the present size. `center` is what was assigned, if that is how it was aimed. */
type Aim = (() => Camera) & { readonly center?: Vector | null };

const WIDE_LIMITS: CameraLimits = { minZoom: 0.001, maxZoom: 1000, area: null };

export interface Viewport extends ViewportProperties {
  /** Assign null to follow the window's width. */
  get width(): number;
  set width(width: number | null);
  /** Assign null to follow the window's height. */
  get height(): number;
  set height(height: number | null);
  /** Assigns several properties: all of them or, if one is bad, none. */
  set(props?: Settable<this> | ViewportOptions): this;
}

/**
 * A panel that shows its children through a camera, which dragging, the wheel and touch move. Without `width` and
 * `height` it is as large as its window, or fills its room in a box. `toLocal`, `toWindow` and `search` work in the children's coordinates.
 */
export class Viewport extends ShapeGroup {
  #limits = WIDE_LIMITS;
  /** The size that was assigned. Null follows the window. */
  readonly #wanted: Record<'width' | 'height', number | null> = { width: null, height: null };
  /** What a layout has offered in place of the window's size. */
  #room: Vector | null = null;
  #size = V(0, 0);
  /** How the program last aimed the camera, to do again at a new size. Null once it has been panned or zoomed. */
  #aim: Aim | null = null;

  static {
    const side = (name: 'width' | 'height', axis: 'x' | 'y') => ({
      get: (viewport: Viewport) => viewport.#settled().#size[axis],
      assigned: (viewport: Viewport) => viewport.#wanted[name],
      set(viewport: Viewport, length: number | null) {
        viewport.#wanted[name] = length;
        viewport.#fitSize();
      },
    });
    const limit = {
      affects: ['zoom', 'center'],
      verify: (viewport: Viewport, batch: Batch, name: string) => viewport.#verifyLimits(batch, name),
      set: (viewport: Viewport, _value: unknown, batch: Batch) =>
        viewport.#limit(viewport.#limitsAfter(batch)),
    };
    const verifyCamera = (viewport: Viewport, batch: Batch) => viewport.#verifyCamera(batch);
    declareProperties(this, {
      width: side('width', 'x'),
      height: side('height', 'y'),
      minZoom: {
        ...limit,
        kind: kinds.positive,
        default: WIDE_LIMITS.minZoom,
        get: (view) => view.#limits.minZoom,
      },
      maxZoom: {
        ...limit,
        kind: kinds.positive,
        default: WIDE_LIMITS.maxZoom,
        get: (view) => view.#limits.maxZoom,
      },
      limits: {
        ...limit,
        kind: kinds.orNull(kinds.area),
        default: null,
        get: (viewport) => viewport.#limits.area && toBounds(viewport.#limits.area),
      },
      zoom: {
        affects: ['center'],
        kind: kinds.positive,
        default: 1,
        get: (viewport) => viewport.#settled().#camera.zoom,
        verify: verifyCamera,
        set: (viewport, zoom, batch) => viewport.#zoomTo(zoom, batch),
      },
      center: {
        // Null is how a camera starts: with the origin in the top left corner, whatever the size.
        kind: kinds.orNull(kinds.vector),
        default: null,
        get: (viewport) => viewport.#settled().#center,
        assigned: (viewport) => viewport.#assignedCenter,
        verify: verifyCamera,
        set: (viewport, center) => viewport.#centerOn(center, viewport.#camera.zoom),
      },
      pannable: { kind: kinds.boolean, default: true },
      zoomable: { kind: kinds.boolean, default: true },
      wheel: { kind: kinds.oneOf('zoom', 'pan'), default: 'zoom' },
    });
  }

  constructor(options?: ViewportOptions) {
    super();
    this._resize(0, 0);
    this._content = Object.assign(new GroupNode(), { owner: this, progressive: true });
    this._node.insert(this._content);
    listenForGestures(this, { inPanel: (position) => this.#inPanel(position), endFit: () => this.#endFit() });
    this.#followWindow();
    // A new camera zooms about the origin, so that this stays in the corner.
    const { zoom, center, ...others } = options ?? {};
    assignOptions(this, others);
    if (zoom !== undefined) this.zoomAt(V(0, 0), zoom);
    if (center !== undefined) this.center = center;
  }

  /** The part of the scene that is in view. */
  get view(): Bounds {
    const camera = this.#settled().#camera;
    return { min: sceneAt(camera, V(0, 0)), max: sceneAt(camera, this.#size) };
  }

  /** Moves the scene by some of the viewport's pixels. */
  panBy(delta: Vector): void {
    const { x, y } = vector('delta', delta);
    const { zoom, offset } = this.#settled().#camera;
    this.#show({ zoom, offset: V(offset.x + x, offset.y + y) }, null);
  }

  /** Zooms, keeping a point of the scene where it is. */
  zoomAt(point: Vector, zoom: number): void {
    const subject = vector('point', point);
    const at = apply(this.#settled()._content.matrix(), subject.x, subject.y);
    this.#show(aimed(subject, at, limitedZoom(positive('zoom', zoom), this.#limits)), null);
  }

  /**
   * Shows all of `bounds`, by default all children, with `padding` pixels to spare on each side. It fits again at each
   * new size, until the camera is moved or the user presses in the viewport.
   */
  fit(bounds?: Bounds, padding = 0): void {
    this.#settled();
    const wanted = bounds ? area('bounds', bounds) : { ...this._content.bounds() };
    nonNegative('padding', padding);
    const aim = () => fitted(wanted, this.#size, padding, this.#limits);
    if (!isEmpty(wanted)) this.#show(aim(), aim);
  }

  /** For a layout, such as a row's: the size to take in place of the window's, where none is assigned. */
  offerSize(size: Vector | null): void {
    this.#room = size && V(nonNegative('size.x', size.x), nonNegative('size.y', size.y));
    this.#fitSize();
  }

  override toLocal(position: Vector): Vector {
    return sceneAt(this.#settled().#camera, this.#inPanel(vector('position', position)));
  }

  get #middle(): Vector {
    return V(this.#size.x / 2, this.#size.y / 2);
  }

  get #center(): Vector {
    return sceneAt(this.#camera, this.#middle);
  }

  get #assignedCenter(): Vector | null {
    if (this.#aim?.center !== undefined) return this.#aim.center;
    const { x, y } = this.#camera.offset;
    return x || y || this.#aim ? this.#center : null;
  }

  get #camera(): Camera {
    const { pose, x, y } = this._content;
    return { zoom: pose.scaleX, offset: V(x, y) };
  }

  /** A layout that is due may move the children, or give the viewport another size. */
  #settled(): this {
    settleLayout(this._node);
    return this;
  }

  #inPanel({ x, y }: Vector): Vector {
    const fromWindow = invert(this._node.windowMatrix());
    return fromWindow ? apply(fromWindow, x, y) : V(0, 0);
  }

  #zoomTo(zoom: number, batch: Batch): void {
    const limited = limitedZoom(zoom, this.#limits);
    if (limited !== this.#camera.zoom) this.#centerOn(batch.get('center', this.#center), limited);
  }

  #centerOn(center: Vector | null, zoom: number): void {
    const aim = this.#aimAt(center, zoom);
    this.#show(aim(), aim);
  }

  #aimAt(center: Vector | null, zoom: number): Aim {
    const aim = () =>
      aimed(center ?? V(0, 0), center ? this.#middle : V(0, 0), limitedZoom(zoom, this.#limits));
    return Object.assign(aim, { center });
  }

  /** From now on, a new size keeps the centre and the zoom. */
  #endFit(): void {
    if (this.#aim) this.#aim = this.#aimAt(this.#center, this.#camera.zoom);
  }

  #followWindow(): void {
    const follow = () => this.#fitSize();
    let followers: Set<() => void> | undefined;
    const update = () => {
      followers?.delete(follow);
      const { root } = this;
      followers = root === this ? undefined : (root._traits().followers ??= new Set()).add(follow);
      follow();
    };
    listenToEngine(this, 'attach', update);
    listenToEngine(this, 'detach', () => followers?.delete(follow));
  }

  #fitSize(): void {
    const { root } = this;
    const around = root !== this && root.kind === 'group' ? V(root.width ?? 0, root.height ?? 0) : this.#size;
    const room = this.#room ?? around;
    const size = V(this.#wanted.width ?? room.x, this.#wanted.height ?? room.y);
    if (size.x === this.#size.x && size.y === this.#size.y) return;
    this.#size = size;
    this._resize(size.x, size.y);
    this.#show(this.#aim?.() ?? this.#camera, this.#aim);
  }

  #limitsAfter(batch: Batch): CameraLimits {
    const { minZoom, maxZoom, area } = this.#limits;
    return {
      minZoom: batch.get('minZoom', minZoom),
      maxZoom: batch.get('maxZoom', maxZoom),
      area: batch.get('limits', area),
    };
  }

  #verifyLimits(batch: Batch, name: string): void {
    const { minZoom, maxZoom } = this.#limitsAfter(batch);
    if (minZoom <= maxZoom) return this.#verifyCamera(batch);
    if (name === 'maxZoom') fail(name, maxZoom, 'no less than minZoom');
    fail('minZoom', minZoom, 'no more than maxZoom');
  }

  #verifyCamera(batch: Batch): void {
    const limits = this.#limitsAfter(batch);
    const zoom = limitedZoom(batch.get('zoom', this.#camera.zoom), limits);
    checkOffset(
      confined(aimed(batch.get('center', null) ?? this.#center, this.#middle, zoom), this.#size, limits),
    );
  }

  #limit(limits: CameraLimits): void {
    this.#limits = limits;
    const camera = this.#camera;
    const zoom = limitedZoom(camera.zoom, limits);
    const kept = zoom === camera.zoom ? camera : aimed(this.#center, this.#middle, zoom);
    this.#show(this.#aim?.() ?? kept, this.#aim);
  }

  #show(wanted: Camera, aim: Aim | null): void {
    const { zoom, offset } = checkOffset(confined(wanted, this.#size, this.#limits));
    const content = this._content;
    this.#aim = aim;
    if (zoom === content.pose.scaleX && offset.x === content.x && offset.y === content.y) return;
    content.moveTo(offset.x, offset.y);
    content.setPose('scaleX', zoom);
    content.setPose('scaleY', zoom);
    emit(this, 'camera', { zoom, view: this.view });
  }
}

function checkOffset(camera: Camera): Camera {
  finite("The camera's offset", camera.offset.x + camera.offset.y);
  return camera;
}
