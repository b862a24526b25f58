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
const isWebgl = (library: LibraryName): boolean => library.endsWith('webgl');
export const peers = everyLibrary.filter((library) => !isNixie(library));
export const canvasPeers = peers.filter((library) => !isWebgl(library));

/** In the order in which they run. The heap follows the hits, so that a lazily built index counts. */
export const rows = {
  build: 'build and first frame',
  recolour: 'recolour one shape',
  hit: 'hit test, µs',
  heap: 'JS heap, bytes a shape',
  'zoom-out': 'assign a zoom, all in view',
  'zoom-in': 'assign a zoom near 1',
  wheel: 'a step of a wheel zoom',
  'drag-node': 'drag a node with its two edges',
  nudge: 'move 300 nodes by fractions of a pixel',
  'drag-card': 'drag one',
  zoom: 'assign a zoom',
  turn: 'turn every needle',
  readings: 'change a tenth of the readings',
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
  /**
   * For the time that `renderer: 'webgl'` holds the main thread: against PixiJS's or, where PixiJS would not draw the
   * same sharp picture, against the whole frame of the best canvas peer. With these, WebGL runs no other row.
   */
  mainThreadTargets?: Partial<Record<RowName, { against: 'pixi' | 'canvas'; ratio: number }>>;
}

/** At a million shapes the other peers would take most of the run. */
const forAMillion: LibraryName[] = ['nixie', 'nixie-webgl', 'leafer'];

const forApplications = everyLibrary.filter((library) => library !== 'pixi-canvas');

const applications = {
  diagram: {
    title: 'diagram',
    libraries: forApplications,
    targets: { build: 1.1, 'zoom-out': 1.1, 'zoom-in': 1, wheel: 5, 'drag-node': 2, nudge: 1.2 },
    mainThreadTargets: { 'zoom-out': { against: 'canvas', ratio: 1 }, wheel: { against: 'pixi', ratio: 1 } },
  },
  cards: {
    title: 'cards',
    libraries: forApplications,
    targets: { 'drag-card': 1, zoom: 1.1 },
    mainThreadTargets: { zoom: { against: 'canvas', ratio: 1 } },
  },
  gauges: {
    title: 'gauges',
    libraries: forApplications,
    targets: { turn: 1.2, readings: 2 },
    mainThreadTargets: { turn: { against: 'pixi', ratio: 1 } },
  },
  swarm: {
    title: 'swarm',
    libraries: forApplications,
    targets: { 'move-all': 1.2 },
    mainThreadTargets: { 'move-all': { against: 'pixi', ratio: 1.2 } },
  },
} satisfies Record<string, ScenePlan>;

const plans = {
  ...applications,
  panels: {
    title: 'panels, 10,000',
    libraries: everyLibrary,
    targets: {
      build: 1.2,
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
  buttons: { title: 'buttons, 5,000', libraries: everyLibrary, targets: { build: 1.2, recolour: 1, pan: 5 } },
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
export const applicationScenes = Object.keys(applications) as SceneName[];

/** The rows that a library runs on a scene. */
export function rowsOf(scene: SceneName, library: LibraryName): RowName[] {
  const { libraries, targets, mainThreadTargets } = scenes[scene];
  if (!libraries.includes(library)) return [];
  return Object.keys((isWebgl(library) && mainThreadTargets) || targets) as RowName[];
}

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
  browser?: string;
  failure?: string;
}

export type Results = Partial<Record<SceneName, Partial<Record<LibraryName, Outcome>>>>;
