import {
  includeExtras,
  declareProperties,
  kinds,
  registerShape,
  Shape,
  ShapeGroup,
  ShapePath,
  ShapeRect,
  ShapeText,
  V,
  type Arrow,
  type Kind,
  type Paint,
  type PathPoint,
  type ShapeOptions,
  type Vector,
} from '../../index.js';
import { childHolding, commonParent } from '../tree.js';
import { follow } from './followers.js';
import { portAt, portOn, type Port } from './ports.js';
import { findRoute, type Route } from './routes.js';

includeExtras();

/** The properties that a {@link Connector} adds to those of every shape. */
export interface ConnectorProperties {
  /** The shape that it starts on, or a point in the connector's own coordinates. */
  from: Shape | Vector;
  /** The shape that it ends on, or a point in the connector's own coordinates. */
  to: Shape | Vector;
  /** `'straight'` by default. */
  route: Route;
  /** What the line and its label are painted with. Black by default. */
  stroke: Paint | null;
  /** 2 by default. */
  thickness: number;
  /** As a path's. */
  dash: readonly number[];
  /** As a path's. */
  startArrow: Arrow | null;
  /** As a path's. */
  endArrow: Arrow | null;
  /** The text at the middle of the line, which is also what a screen reader calls the connector. */
  label: string;
  /** What lies behind the label. White by default. */
  labelBackground: Paint | null;
  /** Of the label. */
  fontFamily: string;
  /** Of the label. 14 by default. */
  fontSize: number;
}

/** The options of a {@link Connector}. */
export interface ConnectorOptions extends ShapeOptions, Partial<ConnectorProperties> {}

type Side = 'from' | 'to';

const LABEL_PADDING = V(6, 2);

const endKind: Kind<Shape | Vector> = {
  check: (name, end) =>
    (end as unknown) instanceof Shape ? end : Object.freeze(kinds.vector.check(name, end)),
};

export interface Connector extends ConnectorProperties {}

/**
 * A line between the outlines of two shapes, which follows them. While one is out of the scene, that end stays where
 * it last was.
 */
export class Connector extends ShapeGroup {
  readonly #line = new ShapePath({ thickness: 2, lineJoin: 'round', hitMargin: 5 });
  readonly #plate = new ShapeRect({ radius: 4, fill: 'white', visible: false });
  readonly #caption = new ShapeText({ fontSize: 14, align: 'center' });
  readonly #ends: Record<Side, Shape | Vector> = { from: V(0, 0), to: V(0, 0) };
  /** Where the ends were last drawn. */
  #placed: Record<Side, Vector> | null = null;
  /** The middle of the line, once the label has asked for it. */
  #middle: Vector | null = null;
  /** Its own place when it was last routed. Null if it is due whatever its place. */
  #routedAt: readonly unknown[] | null = null;
  #following: { key: readonly unknown[]; stop(): void } | null = null;

  static {
    const refresh = (connector: Connector) => connector.#requestRoute();
    const end = (side: Side) => ({
      kind: endKind,
      default: V(0, 0),
      get: (connector: Connector) => connector.#ends[side],
      // What is saved of an end whose shape was deleted is its place.
      saved: (connector: Connector) => connector.#endInScene(side) ?? connector.#ends[side],
      set(connector: Connector, value: Shape | Vector) {
        connector.#ends[side] = value;
        refresh(connector);
      },
    });
    // The part checks the value, so that its own rules and words hold here too.
    const ofPart = <Part extends Shape>(
      create: new () => Part,
      name: keyof Part & string,
      initial: unknown,
    ) => ({
      kind: {
        check: (_name: string, value: never) => Reflect.get(new create().set({ [name]: value }), name),
        blend: typeof initial === 'number' ? kinds.nonNegative.blend : undefined,
      },
      default: initial,
      changed: refresh,
    });
    declareProperties(this, {
      from: end('from'),
      to: end('to'),
      route: { kind: kinds.oneOf('straight', 'elbow', 'curved'), default: 'straight', changed: refresh },
      stroke: { kind: kinds.paint, default: null, changed: refresh },
      thickness: ofPart(ShapePath, 'thickness', 2),
      dash: ofPart(ShapePath, 'dash', []),
      startArrow: ofPart(ShapePath, 'startArrow', null),
      endArrow: ofPart(ShapePath, 'endArrow', null),
      label: {},
      labelBackground: { kind: kinds.paint, default: 'white', changed: refresh },
      fontFamily: ofPart(ShapeText, 'fontFamily', 'sans-serif'),
      fontSize: ofPart(ShapeText, 'fontSize', 14),
    });
    registerShape('connector', this, { children: false });
  }

  constructor(options?: ConnectorOptions) {
    super();
    this.push(this.#line, this.#plate, this.#caption);
    this.on('layout', () => this.#onLayout());
    this.set(options as ShapeOptions);
  }

  override get label(): string {
    return super.label;
  }
  override set label(label: string) {
    super.label = label;
    this.requestLayout();
  }

  /** The length of the line. */
  get length(): number {
    return this.#settledLine.length;
  }

  /** The place at a distance along the line, and its direction there. */
  pointAt(distance: number): PathPoint {
    return this.#settledLine.pointAt(distance);
  }

  /** Reading `bounds` runs the layout that is due. */
  get #settledLine(): ShapePath {
    void this.bounds;
    return this.#line;
  }

  /** The end's shape while that is in the scene, and else its place, if it has had one. */
  #endInScene(side: Side): Shape | Vector | undefined {
    const end = this.#ends[side];
    if (!(end instanceof Shape)) return end;
    const isApart =
      end.root === this.root && end !== this && !childHolding(end, this) && !childHolding(this, end);
    return isApart ? end : this.#placed?.[side];
  }

  #portOf(side: Side): Port | null {
    const end = this.#endInScene(side);
    if (!end) return null;
    return end instanceof Shape ? portOn(end, this) : portAt(end);
  }

  #requestRoute(): void {
    this.#routedAt = null;
    this.requestLayout();
  }

  /** Its own layout runs for a new style, and also after each change to its parts, which needs no new route. */
  #onLayout(): void {
    if (this.#isRouteDue()) this.#update();
    else this.#placeLabel();
  }

  #isRouteDue(): boolean {
    return !sameEntries(this.#routedAt, this.#whereabouts());
  }

  #whereabouts(): unknown[] {
    return [this.parent, this.root, ...this.matrix];
  }

  #update(): void {
    this.#routedAt = this.#whereabouts();
    this.#followEnds();
    const [from, to] = [this.#portOf('from'), this.#portOf('to')];
    const found = from && to && findRoute(this.route, from, to);
    if (found) this.#placed = { from: found.start, to: found.end };
    const { stroke, thickness, dash, startArrow, endArrow } = this;
    this.#line.set({
      data: found?.data ?? '',
      stroke,
      thickness,
      dash,
      startArrow,
      endArrow,
      visible: thickness > 0,
    });
    this.#middle = null;
    this.#placeLabel();
  }

  #placeLabel(): void {
    const { stroke, label, fontFamily, fontSize, labelBackground } = this;
    const caption = this.#caption.set({ text: label, visible: label !== '' });
    this.#plate.visible = label !== '' && labelBackground !== null;
    if (label === '') return;
    const { width, height } = caption.set({ fontFamily, fontSize, fill: stroke ?? 'black' }).measure();
    const middle = (this.#middle ??= this.#line.pointAt(this.#line.length / 2));
    caption.position = V(middle.x - width / 2, middle.y - height / 2);
    this.#plate.set({
      fill: labelBackground,
      position: V(middle.x - width / 2 - LABEL_PADDING.x, middle.y - height / 2 - LABEL_PADDING.y),
      width: width + 2 * LABEL_PADDING.x,
      height: height + 2 * LABEL_PADDING.y,
    });
  }

  /** Listens at the innermost group around both ends and itself. For an end that is gone, it listens to everything. */
  #followEnds(): void {
    const shapes = [this, this.#ends.from, this.#ends.to].filter((end): end is Shape => end instanceof Shape);
    const around = shapes.length > 1 ? commonParent(shapes) : null;
    const group = around ?? (shapes.length > 1 && this.parent ? (this.root as ShapeGroup) : null);
    const children = around ? shapes.map((shape) => childHolding(around, shape)) : [null];
    const key = [group, ...children];
    const known = this.#following;
    if (known && sameEntries(known.key, key)) return;
    known?.stop();
    // A new route changes the connector too, and that alone is no reason for another.
    const onChange = (changed: readonly (Shape | null)[]) =>
      (changed.some((child) => child !== this) || this.#isRouteDue()) && this.#update();
    this.#following = group && { key, stop: follow(group, children, onChange) };
  }
}

function sameEntries(a: readonly unknown[] | null, b: readonly unknown[]): boolean {
  return a?.length === b.length && a.every((entry, i) => entry === b[i]);
}

export function placeOfEnd(connector: Connector, side: Side): Vector {
  const { x, y } = connector.pointAt(side === 'from' ? 0 : connector.length);
  return V(x, y);
}
