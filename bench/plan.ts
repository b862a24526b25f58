// What the benchmark measures, on which libraries, and what Nixie aims for.

export const libraries = {
  nixie: 'Nixie',
  'nixie-webgl': 'Nixie WebGL',
  konva: 'Konva',
  leafer: 'Leafer',
  zrender: 'ZRender',
  'pixi-canvas': 'Pixi canvas',
  'pixi-webgl': 'Pixi WebGL',
};
export type LibraryName = keyof typeof libraries;

const everyLibrary = Object.keys(libraries) as LibraryName[];
export const isNixie = (library: LibraryName): boolean => library.startsWith('nixie');
export const peers = everyLibrary.filter((library) => !isNixie(library));

/** In the order in which they run. The heap follows the hits, so that a lazily built index counts. */
export const rows = {
  build: 'build and first frame',
  recolour: 'recolour one shape',
  hit: 'hit test, µs',
  heap: 'JS heap, bytes a shape',
  pan: 'pan',
  'move-group': 'move one group',
  'move-all': 'move every shape',
  idle: 'animation frames a second, idle',
  'move-all-uncached': 'move every shape, caches off',
};
export type RowName = keyof typeof rows;

/** How many times better than the peer Nixie should be on a row; `null` measures a row that has no target. */
type Targets = Partial<Record<RowName, number | null>>;

interface ScenePlan {
  title: string;
  libraries: LibraryName[];
  /** For `renderer: 'auto'`, against the best peer. */
  targets: Targets;
  /** For `renderer: 'webgl'`, against PixiJS on WebGL. */
  webglTargets?: Targets;
}

/** At a million shapes the other peers would take most of the run. */
const forAMillion: LibraryName[] = ['nixie', 'nixie-webgl', 'leafer'];

const plans = {
  panels: {
    title: 'panels, 10,000',
    libraries: everyLibrary,
    targets: {
      build: 2,
      recolour: 1,
      'move-group': 5,
      'move-all': 1.2,
      'move-all-uncached': null,
      hit: 2,
      heap: 1.5,
      idle: null,
    },
    webglTargets: { recolour: 20, 'move-group': 20, 'move-all': 1.5 },
  },
  buttons: { title: 'buttons, 5,000', libraries: everyLibrary, targets: { build: 1.5, recolour: 1, pan: 5 } },
  'world-10k': {
    title: 'world, 10,000',
    libraries: ['nixie', 'nixie-webgl'],
    targets: { recolour: null, hit: null, pan: null },
  },
  'world-100k': { title: 'world, 100,000', libraries: everyLibrary, targets: { pan: 5 } },
  'world-1m': {
    title: 'world, 1,000,000',
    libraries: forAMillion,
    targets: { build: 3, recolour: 20, hit: 500, pan: 25 },
  },
  blocks: {
    title: 'blocks, 1,000,000',
    libraries: forAMillion,
    targets: { build: 3, heap: 1, hit: 10, pan: 25 },
  },
} satisfies Record<string, ScenePlan>;

export type SceneName = keyof typeof plans;
export const scenes: Record<SceneName, ScenePlan> = plans;

/** From the small world to the large, a row may take this many times as long. */
export const growth = { from: 'world-10k', to: 'world-1m', limit: 2 } as const;
export const DRAW_CALLS_PER_CACHE = 2;

/** The result of one row. Only frames have more than a median. */
export interface Figure {
  median: number;
  samples: number;
  mean?: number;
  /** Medians for a frame: the time before the read-back, and the work handed to WebGL. */
  mainThread?: number;
  drawCalls?: number;
  bytesUploaded?: number;
  cachesRepainted?: number;
}

/** What one library did on one scene. A failure keeps the figures that came before it. */
export interface Outcome {
  figures: Partial<Record<RowName, Figure>>;
  version?: string;
  failure?: string;
}

export type Results = Partial<Record<SceneName, Partial<Record<LibraryName, Outcome>>>>;
