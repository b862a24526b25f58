import {
  ConicGradient,
  LinearGradient,
  LineCap,
  P,
  RadialGradient,
  ShapeEllipse,
  ShapeGroup,
  ShapePath,
  ShapePolygon,
  ShapeRect,
  V,
  Viewport,
  type Paint,
  type Point,
  type Shadow,
  type Shape,
} from 'nixie-ui';
import { tableOf } from '../../src/properties/table.js';
import { asGestureStep } from '../../src/scene/motion.js';
import { Dice } from './dice.js';
import { RandomEffects } from './random-effects.js';
import { COLORS, RandomMedia } from './random-media.js';
import { randomValue } from './random-values.js';

/** Builds a scene of every kind of shape and paint in a group, and changes it in every way. */
export class RandomScene {
  readonly dice: Dice;
  readonly root: ShapeGroup;
  /** Every shape made, in the scene or lifted out of it. */
  readonly shapes: Shape[] = [];
  readonly #size: number;
  readonly #media: RandomMedia;
  readonly #effects: RandomEffects;

  /** Shapes are scattered over about `size` pixels each way. */
  constructor(root: ShapeGroup, seed: number, count = 30, size = 200) {
    this.dice = new Dice(seed);
    this.root = root;
    this.#size = size;
    this.#media = new RandomMedia(this.dice, () => this.#paint());
    this.#effects = new RandomEffects(this.dice, () => this.#leaf());
    for (let i = 0; i < count; i++) this.add();
  }

  add(): void {
    const { dice } = this;
    const parent = this.#someGroup();
    const shape = dice.chance(0.25) ? this.#group() : this.#leaf();
    const spread = parent === this.root ? this.#size : 70;
    shape.set({ x: dice.float(-10, spread), y: dice.float(-10, spread * 0.75) });
    if (dice.chance(0.25)) this.#pose(shape);
    if (dice.chance(0.2)) this.#effects.change(shape);
    parent.push(shape);
    this.shapes.push(shape);
  }

  /** Makes one change. */
  change(): void {
    const { dice } = this;
    const shape = dice.pick(this.shapes);
    const { parent } = shape;
    dice.pick([
      () => this.add(),
      () => shape.set({ x: shape.x + dice.float(-25, 25), y: shape.y + dice.float(-25, 25) }),
      () => shape.set({ x: shape.x + dice.float(-1, 1) }),
      () => this.#pose(shape),
      () => this.#slide(this.#someGroup()),
      () => this.#moveCamera(),
      () => dice.chance(0.2) && this.#crowd(this.#someGroup()),
      () => (shape.visible = !shape.visible || dice.chance(0.5)),
      () => this.#restyle(shape),
      () => this.#restyle(shape),
      () => this.#assignAny(shape),
      () => this.#assignAny(shape),
      () => parent?.[dice.pick(['float', 'sink', 'floatToTop', 'sinkToBottom', 'lift'] as const)](shape),
      () => this.changeEffect(),
      () => this.#changeInMask(),
      () => this.#move(shape),
      () => this.#someGroup().bounds,
      () => shape.setClean(),
      () => this.#media.drawOnShared(),
    ])();
  }

  /** Changes one group in each of a few frames, which `draw` is to draw: it turns, grows, slides or is reshuffled. */
  animate(draw: () => void): void {
    const { dice } = this;
    const group = this.#someGroup();
    if (group === this.root) return;
    const step = dice.pick<() => unknown>([
      () => (group.rotation += 0.1),
      () => group.set({ scaleX: group.scaleX * 1.05, scaleY: group.scaleY * 1.05 }),
      () => group.children.forEach((child) => (child.x += 0.7)),
      () => this.#slide(group),
    ]);
    const isGesture = dice.chance(0.3);
    for (let frames = dice.int(2, 4); frames > 0; frames--) {
      if (isGesture) asGestureStep(step);
      else step();
      draw();
    }
  }

  /** Four pixels are whole device pixels at the usual ratios. */
  #slide(group: ShapeGroup): void {
    if (group !== this.root)
      group.set({ x: group.x + 4 * this.dice.int(-2, 2), y: group.y + 4 * this.dice.int(-2, 2) });
  }

  #moveCamera(): void {
    const { dice } = this;
    const views = this.shapes.filter((shape) => shape instanceof Viewport);
    if (views.length === 0) return;
    const view = dice.pick(views);
    const move = dice.pick([
      () => view.panBy(V(dice.float(-20, 20), dice.int(-20, 20))),
      () => view.zoomAt(view.center, Math.min(3, view.zoom * dice.float(0.7, 1.4))),
    ]);
    if (dice.chance(0.5)) asGestureStep(move);
    else move();
  }

  /** Adds enough dots for a group to count as large, and now and then for a gesture over it to be previewed. */
  #crowd(group: ShapeGroup): void {
    const { dice } = this;
    const fill = dice.pick(COLORS);
    for (let count = group instanceof Viewport ? 1100 : dice.int(10, 40); count > 0; count--) {
      group.push(
        new ShapeRect({ x: dice.float(0, 70), y: dice.float(0, 50), width: 1.5, height: 1.5, fill }),
      );
    }
  }

  /** Any row of the shape's table, so that a new property is drawn without a word here. */
  #assignAny(shape: Shape): void {
    const isFigure = shape.kind === 'path' && shape.constructor !== ShapePath;
    const rows = [...tableOf(shape).rows.values()].filter(
      ({ name }) => !(isFigure && /^(points|data)$/.test(name)),
    );
    const { name, kind } = this.dice.pick(rows);
    // Limits that cross are refused.
    if (!/^m..Zoom$/.test(name)) shape.set({ [name]: randomValue(this.dice, kind) });
  }

  /** Changes one shape's clip, mask, filter or blending. */
  changeEffect(): void {
    this.#effects.change(this.dice.pick(this.shapes));
  }

  #changeInMask(): void {
    const { dice } = this;
    if (this.#effects.parts.length === 0) return;
    const part = dice.pick(this.#effects.parts);
    dice.pick([
      () => (part.x += dice.float(-9, 9)),
      () => (part.visible = !part.visible || dice.chance(0.5)),
      () => this.#pose(part),
      () => this.#restyle(part),
    ])();
  }

  #someGroup(): ShapeGroup {
    const groups = this.shapes.filter((shape) => shape.kind === 'group');
    return groups.length > 0 && this.dice.chance(0.6) ? this.dice.pick(groups) : this.root;
  }

  #move(shape: Shape): void {
    const group = this.#someGroup();
    for (let above: Shape | null = group; above; above = above.parent) if (above === shape) return;
    group.insert(this.dice.int(0, group.childCount), shape);
  }

  #pose(shape: Shape): void {
    const { dice } = this;
    const scale = dice.float(0.5, 2);
    shape.set(
      dice.pick([
        { rotation: dice.pick([0, Math.PI / 2, dice.float(-3, 3)]) },
        { scaleX: scale, scaleY: scale },
        { scaleX: dice.pick([-1, 1, 1, 1.5, 0]), scaleY: dice.pick([1, 0.6]) },
        { skewX: dice.float(-0.6, 0.6), pivot: V(dice.float(0, 20), 10) },
        { opacity: dice.pick([1, 1, 0.5, 0.8, 0]) },
      ]),
    );
  }

  #paint(): Paint {
    const { dice } = this;
    if (dice.chance(0.65)) return dice.pick(COLORS);
    const stops = dice.times(2, 4, () => dice.pick(COLORS));
    const matrix = dice.pick([undefined, [1, 0.2, -0.3, 0.6, 4, 0]] as const);
    const look = { stops, matrix, spread: dice.pick(['pad', 'pad', 'reflect'] as const) };
    return dice.pick<() => Paint>([
      () => new LinearGradient({ to: V(dice.float(10, 50), dice.float(-20, 40)), ...look }),
      () => new RadialGradient({ center: V(10, 10), radius: dice.float(5, 40), ...look }),
      () => new ConicGradient({ center: V(10.3, 10.1), startAngle: dice.float(0, 6), ...look }),
      () => this.#media.texture(),
    ])();
  }

  #shadow(): Shadow | null {
    const { dice } = this;
    return dice.chance(0.5) ? null : { blur: dice.pick([0, 4, 20]), offset: V(dice.float(-6, 6), 4) };
  }

  #point(fancy: boolean): Point {
    const { dice } = this;
    const cap = fancy ? dice.pick([undefined, ...Object.values(LineCap)]) : undefined;
    return P(
      dice.float(-25, 25),
      dice.float(-25, 25),
      fancy ? dice.pick([undefined, ...COLORS]) : undefined,
      cap,
    );
  }

  #data(): string {
    const numbers = (count: number) => this.dice.times(count, count, () => this.dice.int(-30, 30)).join(' ');
    return `M${numbers(2)}C${numbers(6)}Q${numbers(4)}a12 8 20 1 0 ${numbers(2)}zM${numbers(6)}`;
  }

  #group(): ShapeGroup {
    const { dice } = this;
    const group = dice.chance(0.2) ? new Viewport({ width: 120, height: 90 }) : new ShapeGroup();
    if (group instanceof Viewport && dice.chance(0.5)) this.#crowd(group);
    if (dice.chance(0.15)) this.#deal(group);
    for (let i = dice.pick([0, 3]); i > 0; i--) this.#restyle(group);
    return group;
  }

  /** Adds panels that look alike, and so may share a face. */
  #deal(group: ShapeGroup): void {
    const { dice } = this;
    const look = { width: 30, height: 22, radius: 5, background: this.#paint(), shadow: this.#shadow() };
    for (let i = 0; i < 3; i++) {
      const card = new ShapeGroup({ ...look, x: i * 26, y: dice.float(0, 20) });
      const dot = new ShapeEllipse({ x: dice.float(5, 25), y: 11, radiusX: 4, radiusY: 4 });
      card.push(dot);
      group.push(card);
      this.shapes.push(card, dot);
    }
  }

  #leaf(): Shape {
    const { dice } = this;
    const fancy = dice.chance(0.4);
    const wave = (i: number) => P(i * 0.6, 15 * Math.sin(i / 9) + dice.float(-2, 2));
    const leaf = dice.pick<() => Shape>([
      () => new ShapePath({ points: dice.times(2, 7, () => this.#point(fancy)), fill: this.#paint() }),
      () => new ShapePath({ points: dice.times(2, 7, () => this.#point(fancy)), thickness: 5, open: true }),
      () => new ShapePath({ points: dice.times(120, 150, wave), thickness: 2, open: true }),
      () => new ShapePath({ data: this.#data(), fill: this.#paint() }),
      () => new ShapeRect({ width: dice.float(0, 60), height: dice.int(0, 40), fill: this.#paint() }),
      () => new ShapeEllipse({ radiusX: dice.float(0, 25), radiusY: dice.float(1, 25), fill: this.#paint() }),
      () => new ShapePolygon({ sides: dice.int(3, 7), radius: 20, innerRadius: dice.pick([null, 9]) }),
      () => this.#media.text(),
      () => this.#media.text(),
      () => this.#media.image(),
      () => this.#media.raster(),
    ])();
    for (let i = dice.int(0, 3); i > 0; i--) this.#restyle(leaf);
    return leaf;
  }

  #restyle(shape: Shape): void {
    if (shape.kind === 'group') this.#restyleGroup(shape);
    else if (shape.kind === 'path') this.#restylePath(shape);
    else this.#media.restyle(shape);
  }

  #restyleGroup(group: ShapeGroup): void {
    const { dice } = this;
    const size = { width: dice.pick([60, dice.float(20, this.#size * 0.7)]), height: dice.float(20, 90) };
    group.set(
      dice.pick([
        size,
        size,
        { width: null },
        { background: dice.chance(0.8) ? this.#paint() : null },
        { radius: dice.pick([0, 8, [0, 20, 4, 50]] as const) },
        { shadow: this.#shadow() },
        { cache: dice.chance(0.5) },
      ]),
    );
  }

  #restylePath(path: ShapePath): void {
    const { dice } = this;
    const reshape = () => {
      if (path instanceof ShapeRect) return path.set({ width: dice.float(0, 60), radius: dice.pick([0, 6]) });
      if (path instanceof ShapePolygon) return path.set({ radius: dice.float(0, 25) });
      if (path instanceof ShapeEllipse) {
        const part = { endAngle: dice.float(0, 7), innerRadius: dice.pick([0, 6]) };
        return path.set(dice.chance(0.5) ? part : { radiusX: dice.float(0, 25) });
      }
      if (path.data) return path.set({ data: this.#data() });
      return dice.chance(0.25)
        ? path.pop()
        : path.push(...dice.times(1, 9, () => this.#point(dice.chance(0.05))));
    };
    dice.pick([
      reshape,
      reshape,
      () => (path.fill = dice.chance(0.8) ? this.#paint() : null),
      () => (path.stroke = this.#paint()),
      () => (path.thickness = dice.pick([0, 0.5, 1, 3, 9])),
      () => path.set({ open: dice.chance(0.5), fillRule: dice.pick(['nonzero', 'evenodd'] as const) }),
      () => (path.lineCap = dice.pick(['butt', 'round', 'square'] as const)),
      () => (path.lineJoin = dice.pick(['miter', 'round', 'bevel'] as const)),
      () => path.set({ dash: dice.pick([[], [6, 4], [0, 7, 5]]), dashOffset: dice.float(-9, 9) }),
      () => path.set({ thickness: 3, strokeAlign: dice.pick(['center', 'inside', 'outside'] as const) }),
      () => path.set({ thickness: 2, endArrow: dice.pick(['open', 'triangle', 'circle'] as const) }),
      () => path.set({ strokeScales: dice.chance(0.5), smooth: dice.chance(0.5) }),
      () => (path.shadow = this.#shadow()),
    ])();
  }
}
