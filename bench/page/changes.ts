import { seededRandom } from '../../demo/random.js';
import type { Library } from './library.js';
import { clearSpots } from './oracle.js';
import { COLORS, type Scene } from './scene.js';

/** Makes the change for a frame, in the library and in the model. It may name a pixel that must then have a colour. */
export type Change = ((frame: number) => { x: number; y: number; color: string }) | ((frame: number) => void);

const PAN_STEP = 8;

function recolour(scene: Scene, library: Library): Change {
  const spots = clearSpots(scene);
  const random = seededRandom(3);
  return () => {
    const { shape, x, y } = spots[Math.floor(random() * spots.length)];
    scene.color[shape] = (scene.color[shape] + 1) % COLORS.length;
    const color = COLORS[scene.color[shape]];
    library.recolour(scene.shapes[shape], color);
    return { x, y, color };
  };
}

/** Always the same way, so that every frame uncovers something that has not been seen. */
function pan(scene: Scene, library: Library): Change {
  const [dx, dy] = scene.figure === 'button' ? [0, -PAN_STEP] : [-PAN_STEP, 0];
  return () => {
    scene.pan.x += dx;
    scene.pan.y += dy;
    library.shift(scene.world, dx, dy);
  };
}

/** Drags a panel in the middle to and fro across its neighbours. */
function moveGroup(scene: Scene, library: Library): Change {
  const index = 19;
  return (frame) => {
    const way = frame % 32 < 16 ? 1 : -1;
    scene.groups[index].x += 5 * way;
    scene.groups[index].y += 3 * way;
    library.shift(scene.groupNodes[index], 5 * way, 3 * way);
  };
}

/** Each shape swings along a direction of its own. */
function moveAll({ count, shapes, x, y }: Scene, library: Library): Change {
  const stepX = x.map((_, i) => 2 * Math.cos(i));
  const stepY = y.map((_, i) => 2 * Math.sin(i));
  return (frame) => {
    const way = frame % 2 ? -1 : 1;
    for (let i = 0; i < count; i++) {
      x[i] += stepX[i] * way;
      y[i] += stepY[i] * way;
      library.shift(shapes[i], stepX[i] * way, stepY[i] * way);
    }
  };
}

function moveAllUncached(scene: Scene, library: Library): Change {
  library.uncache?.();
  return moveAll(scene, library);
}

export const changes = {
  recolour,
  pan,
  'move-group': moveGroup,
  'move-all': moveAll,
  'move-all-uncached': moveAllUncached,
};
