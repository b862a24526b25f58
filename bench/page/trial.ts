import { seededRandom } from '../../demo/random.js';
import type { Figure, RowName } from '../plan.js';
import { mean, median } from '../statistics.js';
import { applicationChanges } from './applications/changes.js';
import { Application } from './applications/model.js';
import { checkApplication } from './applications/oracle.js';
import { changes, type Change } from './changes.js';
import { counters } from './counters.js';
import { VIEW, type CreateLibrary, type Library } from './library.js';
import { checkPicture, checkPixel, clearSpots } from './oracle.js';
import { readPixel } from './read-back.js';
import { Sampler, type Quota } from './sampler.js';
import type { Scene } from './scene.js';

/** A pan's frames in all must not run off the smallest world. */
const WARM_UP: Quota = { least: 0, most: 8, milliseconds: 250, turns: 1 };
const SAMPLES: Quota = { least: 4, most: 80, milliseconds: 700, turns: 8 };
/** WebGL in software allows a few frames in that time, after which the main thread's code has yet to be compiled. */
const FOR_MAIN_THREAD: Quota = { least: 12, most: 12, milliseconds: 0, turns: 3 };
const SHORTEST_HIT_BATCH_MS = 2;

const sleep = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** A row that has warmed up. */
export interface Measurement {
  /** Returns whether there are more turns. */
  takeTurn(): Promise<boolean>;
  figure(): Figure;
}

function warmUp(quota: Quota, take: () => unknown): void {
  new Sampler({ ...quota, turns: 1 }, take).takeTurn();
}

/** One library on one scene. `console.profile` marks the timed parts; it does nothing unless a profiler listens. */
export class Trial {
  private library!: Library;

  constructor(
    readonly scene: Scene | Application,
    private readonly create: CreateLibrary,
    private readonly variant: string | undefined,
  ) {}

  /** The time from nothing to the first frame, the library's own set-up included. */
  async build(): Promise<number> {
    const parent = document.body.appendChild(document.createElement('div'));
    console.profile('build');
    const start = performance.now();
    this.library = await this.create(parent, this.variant);
    this.scene.buildIn(this.library);
    await this.library.start();
    readPixel(this.library.canvas(), 0, 0);
    const time = performance.now() - start;
    console.profileEnd('build');
    await this.check();
    return time;
  }

  version(): string {
    return this.library.version();
  }

  async begin(row: Exclude<RowName, 'build' | 'heap' | 'idle'>): Promise<Measurement> {
    const { scene, library } = this;
    if (scene instanceof Application) {
      return this.frames(row, applicationChanges[row as keyof typeof applicationChanges](scene, library));
    }
    if (row === 'hit') return this.hits(scene);
    return this.frames(row, changes[row as keyof typeof changes](scene, library));
  }

  private async check(): Promise<void> {
    const { scene, library } = this;
    if (library.settle) await library.settle();
    if (scene instanceof Application) checkApplication(scene, library.canvas());
    else checkPicture(scene, library.canvas());
  }

  private async frames(row: string, change: Change): Promise<Measurement> {
    const { library } = this;
    const canvas = library.canvas();
    let number = 0;
    const frame = () => {
      counters.drawCalls = counters.bytesUploaded = 0;
      const start = performance.now();
      const expected = change(number++) ?? null;
      library.draw();
      const mainThread = performance.now() - start;
      const pixel = readPixel(canvas, expected?.x ?? 0, expected?.y ?? 0);
      const time = performance.now() - start;
      if (expected) checkPixel(pixel, expected.color);
      return { time, mainThread, ...counters, cachesRepainted: library.cachesRepainted?.() ?? 0 };
    };
    // Checked after an odd frame as well as after an even one, so that a picture that stood still cannot pass.
    frame();
    await this.check();
    frame();
    const isMainThread = this.variant === 'webgl' && this.scene instanceof Application;
    warmUp(isMainThread ? FOR_MAIN_THREAD : WARM_UP, frame);
    const quota = isMainThread ? FOR_MAIN_THREAD : SAMPLES;
    // A pause would end a gesture.
    const sampler = new Sampler(row === 'wheel' ? { ...quota, turns: 1 } : quota, frame);
    const all = (key: keyof ReturnType<typeof frame>) => sampler.samples.map((sample) => sample[key]);
    console.profile(row);
    return {
      takeTurn: async () => {
        if (sampler.takeTurn()) return true;
        console.profileEnd(row);
        // At once, as a WebGL canvas may be cleared when it has been shown.
        await this.check();
        return false;
      },
      figure: () => ({
        median: median(all('time')),
        mean: mean(all('time')),
        samples: sampler.samples.length,
        mainThread: median(all('mainThread')),
        drawCalls: median(all('drawCalls')),
        bytesUploaded: median(all('bytesUploaded')),
        cachesRepainted: median(all('cachesRepainted')),
      }),
    };
  }

  /** Hits at random places in the view, in batches long enough for the clock. */
  private hits(scene: Scene): Measurement {
    const { library } = this;
    const random = seededRandom(4);
    const spots = clearSpots(scene);
    for (let i = 0; i < 20; i++) {
      const { shape, x, y } = spots[Math.floor(random() * spots.length)];
      if (library.hit(x + 0.5, y + 0.5) !== scene.shapes[shape]) throw new Error(`Wrong hit at ${x}, ${y}.`);
    }
    let size = 1;
    const batch = () => {
      const start = performance.now();
      for (let i = 0; i < size; i++) library.hit(random() * VIEW.width, random() * VIEW.height);
      const time = performance.now() - start;
      const microseconds = (time / size) * 1000;
      if (time < SHORTEST_HIT_BATCH_MS) size *= 2;
      return microseconds;
    };
    warmUp(WARM_UP, batch);
    const sampler = new Sampler(SAMPLES, batch);
    console.profile('hit');
    return {
      takeTurn: async () => {
        if (sampler.takeTurn()) return true;
        console.profileEnd('hit');
        return false;
      },
      figure: () => ({ median: median(sampler.samples), samples: sampler.samples.length }),
    };
  }

  async idle(): Promise<Figure> {
    await sleep(1000);
    counters.animationFrames = 0;
    await sleep(1000);
    return { median: counters.animationFrames, samples: 1 };
  }
}
