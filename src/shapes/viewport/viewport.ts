import { isEmpty, toBounds } from '../../geometry/box.js';
import { apply, invert } from '../../geometry/matrix.js';
import { V, type Bounds, type Vector } from '../../geometry/vector.js';
import { assign } from '../assign.js';
import {
  area,
  boolean,
  fail,
  finite,
  nonNegative,
  oneOf,
  positive,
  vector,
} from '../../properties/checks.js';
import { ShapeGroup, type ShapeGroupOptions } from '../group.js';
import { GroupNode } from '../../scene/group-node.js';
import { aimed, confined, fitted, limitedZoom, sceneAt, type Camera, type CameraLimits } from './camera.js';
import { listenForGestures } from './gestures.js';

/** The options of a {@link Viewport}. */
export interface ViewportOptions extends ShapeGroupOptions {
  zoom?: number;
  center?: Vector;
  minZoom?: number;
  maxZoom?: number;
  limits?: Bounds | null;
  pannable?: boolean;
  zoomable?: boolean;
  wheel?: 'zoom' | 'pan';
}

/**
 * A panel that shows its children through a camera, which dragging, the wheel and touch move. Without `width` and
 * `height` it is as large as its window. `toLocal`, `toWindow` and `search` work in the children's coordinates.
 */
export class Viewport extends ShapeGroup {
  #limits: CameraLimits = { minZoom: 0.001, maxZoom: 1000, area: null };
  #pannable = true;
  #zoomable = true;
  #wheel: 'zoom' | 'pan' = 'zoom';
  #follows = { width: true, height: true };
  /** How the program last aimed the camera, to do again at a new size. Null once it has been panned or zoomed. */
  #aim: (() => Camera) | null = null;

  constructor(options?: ViewportOptions) {
    super();
    super.width = super.height = 0;
    this._content = Object.assign(new GroupNode(), { shape: this, progressive: true });
    this._node.insert(this._content);
    listenForGestures(this, (position) => this.#inPanel(position));
    let stopFollowing: (() => void) | undefined;
    this.on('attach', () => {
      stopFollowing = this.root.on('beforedraw', () => this.#follow());
      this.#follow();
    });
    this.on('detach', () => stopFollowing?.());
    const { zoom, center, ...others } = options ?? {};
    assign(this, others, new.target !== Viewport);
    if (zoom !== undefined) this.zoomAt(V(0, 0), zoom);
    if (center !== undefined) this.center = center;
  }

  /** Assign null to follow the window's width. */
  override get width(): number {
    return super.width ?? 0;
  }
  override set width(width: number | null) {
    this.#setSide('width', width);
  }

  /** Assign null to follow the window's height. */
  override get height(): number {
    return super.height ?? 0;
  }
  override set height(height: number | null) {
    this.#setSide('height', height);
  }

  /** The viewport's pixels to one unit of the scene. Assigning it keeps `center`. */
  get zoom(): number {
    return this._content.pose.scaleX;
  }
  set zoom(zoom: number) {
    const limited = limitedZoom(positive('zoom', zoom), this.#limits);
    if (limited !== this.zoom) this.#centerOn(this.center, limited);
  }

  /** The point of the scene in the middle of the viewport. */
  get center(): Vector {
    return sceneAt(this.#camera, this.#middle);
  }
  set center(center: Vector) {
    this.#centerOn(vector('center', center), this.zoom);
  }

  /** The part of the scene that is in view. */
  get view(): Bounds {
    return { min: sceneAt(this.#camera, V(0, 0)), max: sceneAt(this.#camera, this.#size) };
  }

  /** The least `zoom`. 0.001 by default. */
  get minZoom(): number {
    return this.#limits.minZoom;
  }
  set minZoom(minZoom: number) {
    if (positive('minZoom', minZoom) > this.maxZoom) fail('minZoom', minZoom, 'no more than maxZoom');
    this.#limit({ minZoom });
  }

  /** The greatest `zoom`. 1000 by default. */
  get maxZoom(): number {
    return this.#limits.maxZoom;
  }
  set maxZoom(maxZoom: number) {
    if (positive('maxZoom', maxZoom) < this.minZoom) fail('maxZoom', maxZoom, 'no less than minZoom');
    this.#limit({ maxZoom });
  }

  /** The part of the scene that the view cannot leave. Where it is smaller than the view, it is centred. */
  get limits(): Bounds | null {
    return this.#limits.area && toBounds(this.#limits.area);
  }
  set limits(limits: Bounds | null) {
    this.#limit({ area: limits ? area('limits', limits) : null });
  }

  /** Whether the user can pan. A drag with Shift, with the right button or of a `draggable` child never pans. */
  get pannable(): boolean {
    return this.#pannable;
  }
  set pannable(pannable: boolean) {
    this.#pannable = boolean('pannable', pannable);
  }

  /** Whether the user can zoom. */
  get zoomable(): boolean {
    return this.#zoomable;
  }
  set zoomable(zoomable: boolean) {
    this.#zoomable = boolean('zoomable', zoomable);
  }

  /** What the plain wheel does; by default it zooms. Sideways it always pans, and with Ctrl it always zooms. */
  get wheel(): 'zoom' | 'pan' {
    return this.#wheel;
  }
  set wheel(wheel: 'zoom' | 'pan') {
    this.#wheel = oneOf('wheel', wheel, ['zoom', 'pan']);
  }

  /** Moves the scene by some of the viewport's pixels. */
  panBy(delta: Vector): void {
    const { x, y } = vector('delta', delta);
    const { zoom, offset } = this.#camera;
    this.#show({ zoom, offset: V(offset.x + x, offset.y + y) }, null);
  }

  /** Zooms, keeping a point of the scene where it is. */
  zoomAt(point: Vector, zoom: number): void {
    const subject = vector('point', point);
    const at = apply(this._content.matrix(), subject.x, subject.y);
    this.#show(aimed(subject, at, limitedZoom(positive('zoom', zoom), this.#limits)), null);
  }

  /** Shows all of `bounds`, by default all children, with `padding` pixels to spare on each side. */
  fit(bounds?: Bounds, padding = 0): void {
    const wanted = bounds ? area('bounds', bounds) : { ...this._content.bounds() };
    nonNegative('padding', padding);
    const aim = () => fitted(wanted, this.#size, padding, this.#limits);
    if (!isEmpty(wanted)) this.#show(aim(), aim);
  }

  override toLocal(position: Vector): Vector {
    return sceneAt(this.#camera, this.#inPanel(vector('position', position)));
  }

  override toWindow(position: Vector): Vector {
    const { x, y } = vector('position', position);
    return apply(this._content.windowMatrix(), x, y);
  }

  get #size(): Vector {
    return V(this.width, this.height);
  }

  get #middle(): Vector {
    return V(this.width / 2, this.height / 2);
  }

  get #camera(): Camera {
    return { zoom: this.zoom, offset: V(this._content.x, this._content.y) };
  }

  #inPanel({ x, y }: Vector): Vector {
    const fromWindow = invert(this._node.windowMatrix());
    return fromWindow ? apply(fromWindow, x, y) : V(0, 0);
  }

  #centerOn(center: Vector, zoom: number): void {
    const aim = () => aimed(center, this.#middle, limitedZoom(zoom, this.#limits));
    this.#show(aim(), aim);
  }

  #setSide(side: 'width' | 'height', length: number | null): void {
    if (length !== null) this.#resize(side, nonNegative(side, length));
    this.#follows[side] = length === null;
    this.#follow();
  }

  #follow(): void {
    const { root } = this;
    if (root === this || root.kind !== 'group') return;
    for (const side of ['width', 'height'] as const)
      if (this.#follows[side]) this.#resize(side, root[side] ?? 0);
  }

  #resize(side: 'width' | 'height', length: number): void {
    if (length === this[side]) return;
    super[side] = length;
    this.#show(this.#aim?.() ?? this.#camera, this.#aim);
  }

  #limit(limits: Partial<CameraLimits>): void {
    this.#limits = { ...this.#limits, ...limits };
    const zoom = limitedZoom(this.zoom, this.#limits);
    const kept = zoom === this.zoom ? this.#camera : aimed(this.center, this.#middle, zoom);
    this.#show(this.#aim?.() ?? kept, this.#aim);
  }

  #show(wanted: Camera, aim: (() => Camera) | null): void {
    const { zoom, offset } = confined(wanted, this.#size, this.#limits);
    finite("The camera's offset", offset.x + offset.y);
    const content = this._content;
    this.#aim = aim;
    if (zoom === this.zoom && offset.x === content.x && offset.y === content.y) return;
    content.moveTo(offset.x, offset.y);
    content.setPose('scaleX', zoom);
    content.setPose('scaleY', zoom);
    this.emit('camera', { zoom, view: this.view });
  }
}
