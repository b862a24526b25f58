import { ShapeGroup, V, type Vector, type Window } from 'nixie-ui';
import { palette } from '../../palette.js';
import { seededRandom } from '../../random.js';
import { Body, FIELD, polar } from './body.js';
import { rock, ship, streak } from './sprites.js';

interface Controls {
  /** -1 for left, 1 for right. */
  turn: number;
  thrust: boolean;
  fire: boolean;
}

const CENTRE = V(FIELD.width / 2, FIELD.height / 2);
const [BIGGEST_ROCK, SMALLEST_ROCK] = [52, 13];
const SECONDS = { shield: 2, reload: 0.2, shot: 0.9 };

const random = seededRandom(3);
const anyAngle = () => random() * 2 * Math.PI;
const sum = (a: Vector, b: Vector) => V(a.x + b.x, a.y + b.y);

export class Game {
  /** Everything in it moves in every frame, so a cache would not pay. */
  readonly field = new ShapeGroup({ cache: false, interactive: false });
  score = 0;
  lives = 0;
  private readonly sprite = ship();
  private readonly ship = new Body(this.sprite.body, 10, CENTRE, V(0, 0));
  private readonly rocks = new Set<Body>();
  private readonly shots = new Set<Body>();
  private wave = 4;
  private reload = 0;

  constructor(private readonly win: Window) {
    this.field.push(this.ship.shape);
    this.launchShip();
  }

  start(): void {
    for (const body of [...this.rocks, ...this.shots]) this.remove(body);
    this.score = this.wave = 0;
    this.lives = 3;
    this.launchShip();
  }

  update(seconds: number, controls: Controls): void {
    if (this.rocks.size === 0) this.launchWave();
    this.steer(seconds, this.lives > 0 ? controls : { turn: 0, thrust: false, fire: false });
    for (const body of this.bodies) body.move(seconds);
    for (const shot of this.shots) {
      const struck = [...this.rocks].find((body) => body.touches(shot));
      if (struck) this.split(struck);
      if (struck || shot.age > SECONDS.shot) this.remove(shot);
    }
    if (
      this.lives > 0 &&
      this.ship.age > SECONDS.shield &&
      [...this.rocks].some((body) => body.touches(this.ship))
    ) {
      this.explode(this.ship.position, palette.teal);
      this.lives--;
      this.launchShip();
    }
  }

  draw(alpha: number): void {
    for (const body of this.bodies) body.draw(alpha);
    this.ship.shape.opacity = this.lives > 0 && this.ship.age < SECONDS.shield ? 0.5 : 1;
  }

  private get bodies(): Body[] {
    return [this.ship, ...this.rocks, ...this.shots];
  }

  private steer(seconds: number, { turn, thrust, fire }: Controls): void {
    const { ship } = this;
    const drag = 0.6 ** seconds;
    ship.spin = turn * 4;
    ship.velocity = sum(
      V(ship.velocity.x * drag, ship.velocity.y * drag),
      polar(ship.angle, thrust ? 320 * seconds : 0),
    );
    this.sprite.flame.visible = thrust;
    this.reload -= seconds;
    if (!fire || this.reload > 0) return;
    this.reload = SECONDS.reload;
    const muzzle = sum(ship.position, polar(ship.angle, 22));
    const shot = new Body(streak(palette.amber), 3, muzzle, sum(ship.velocity, polar(ship.angle, 520)));
    shot.angle = ship.angle;
    this.shots.add(shot);
    this.field.push(shot.shape);
  }

  private launchShip(): void {
    Object.assign(this.ship, { position: CENTRE, velocity: V(0, 0), angle: -Math.PI / 2, age: 0 });
  }

  private launchWave(): void {
    const count = 5 + this.wave++;
    for (let i = 0; i < count; i++) {
      const { x, y } = polar((i / count) * 2 * Math.PI, 1);
      const position = sum(this.ship.position, V(x * 380, y * 210));
      this.addRock(i % 3 === 2 ? BIGGEST_ROCK / 2 : BIGGEST_ROCK, position);
    }
  }

  private addRock(radius: number, position: Vector, heading = anyAngle()): void {
    const body = new Body(
      rock(radius),
      radius,
      position,
      polar(heading, 15 + (1100 / radius) * (0.5 + random())),
    );
    body.spin = random() - 0.5;
    this.rocks.add(body);
    this.field.pushBottom(body.shape);
  }

  private split(body: Body): void {
    this.remove(body);
    this.explode(body.position, palette.amber);
    this.score += (BIGGEST_ROCK / body.radius) * 25;
    if (body.radius === SMALLEST_ROCK) return;
    const heading = anyAngle();
    for (const turn of [0, Math.PI]) this.addRock(body.radius / 2, body.position, heading + turn);
  }

  private remove(body: Body): void {
    this.rocks.delete(body);
    this.shots.delete(body);
    this.field.lift(body.shape);
  }

  /** Sparks are no part of the game's state, so tweens move them. */
  private explode(position: Vector, color: string): void {
    for (let i = 0; i < 10; i++) {
      const spark = streak(color).set({ position, rotation: anyAngle() });
      const end = sum(position, polar(spark.rotation, 30 + random() * 50));
      this.field.push(spark);
      this.win
        .animate(spark, { position: end, opacity: 0 }, { duration: 600, easing: 'ease-out' })
        .then(() => this.field.lift(spark));
    }
  }
}
