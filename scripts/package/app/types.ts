// What the published types must accept, and refuse.
import { ShapeRect } from 'nixie-ui';
import { Slider } from 'nixie-ui/widgets';

export class Tile extends ShapeRect {
  highlight(): void {
    this.set({ fill: 'gold' });
  }
}

// @ts-expect-error -- `parent` is read-only.
new ShapeRect().set({ parent: null });

new Slider().on('change', ({ value }) => value.toFixed());
