import { V, type Shape, type Vector } from 'nixie-ui';

export const FIELD = { width: 1000, height: 556 };

export const polar = (angle: number, length: number): Vector =>
  V(Math.cos(angle) * length, Math.sin(angle) * length);

/** Something that drifts, and comes back at the far edge. Its state is the game's; its shape only shows it. */
export class Body {
  angle = 0;
  spin = 0;
  age = 0;
  private lastStep = 0;

  constructor(
    readonly shape: Shape,
    readonly radius: number,
    public position: Vector,
    public velocity: Vector,
  ) {}

  move(seconds: number): void {
    const { position, velocity, radius } = this;
    const wrap = (value: number, size: number) =>
      ((value + size + 3 * radius) % (size + 2 * radius)) - radius;
    this.position = V(
      wrap(position.x + velocity.x * seconds, FIELD.width),
      wrap(position.y + velocity.y * seconds, FIELD.height),
    );
    this.angle += this.spin * seconds;
    this.age += seconds;
    this.lastStep = seconds;
  }

  /** Shows the body `alpha` of the way through its last step. */
  draw(alpha: number): void {
    const { position, velocity, shape } = this;
    const back = (1 - alpha) * this.lastStep;
    shape.x = position.x - velocity.x * back;
    shape.y = position.y - velocity.y * back;
    shape.rotation = this.angle - this.spin * back;
  }

  touches({ position, radius }: Body): boolean {
    return Math.hypot(position.x - this.position.x, position.y - this.position.y) < radius + this.radius;
  }
}
