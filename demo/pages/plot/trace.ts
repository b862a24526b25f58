import { ShapeGroup, ShapePath, type Point } from 'nixie-ui';

const POINTS_A_PIECE = 32;

/** An endless line that grows to the right. It is kept in pieces, so that the oldest can be dropped. */
export class Trace extends ShapeGroup {
  private piece?: ShapePath;

  constructor(
    private readonly color: string,
    private readonly span: number,
  ) {
    super({ cache: false, interactive: false });
  }

  append(point: Point): void {
    this.piece?.push(point);
    if (this.piece && this.piece.points.length < POINTS_A_PIECE) return;

    const style = { thickness: 2, stroke: this.color, lineCap: 'round', lineJoin: 'round' } as const;
    this.piece = new ShapePath({ ...style, points: [point], open: true });
    this.push(this.piece);
    if (this.children[0].bounds.max.x < point.x - this.span) this.popBottom();
  }
}
