import {
  canvasPeers,
  DRAW_CALLS_PER_CACHE,
  growth,
  libraries,
  peers,
  rows,
  scenes,
  type LibraryName,
  type Results,
  type RowName,
  type SceneName,
} from './plan.js';
import { format } from './statistics.js';

const keys = <Key extends string>(record: Partial<Record<Key, unknown>>) => Object.keys(record) as Key[];
export const times = (ratio?: number | null) => (ratio && Number.isFinite(ratio) ? `${format(ratio)}×` : '');
const number = (value?: number) => (value === undefined ? '' : format(value));
const verdict = (goal: string, met: boolean) => `${goal} ${met ? 'met' : '**missed**'}`;

export function markdownTable(head: string[], body: string[][]): string {
  const rule = head.map((_, column) => (column === 0 ? '---' : '--:'));
  return [head, rule, ...body].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function table(title: string, head: string[], body: string[][]): string[] {
  return body.length === 0 ? [] : [`### ${title}`, markdownTable(head, body)];
}

/** One row of one scene, across the libraries. */
export class Line {
  constructor(
    private readonly results: Results,
    readonly scene: SceneName,
    readonly row: RowName,
  ) {}

  get title(): string {
    return `${scenes[this.scene].title}: ${rows[this.row]}`;
  }

  figure(library: LibraryName) {
    return this.results[this.scene]?.[library]?.figures[this.row];
  }

  median(library: LibraryName): number | undefined {
    return this.figure(library)?.median;
  }

  /** The least median among some libraries, if any of them ran. */
  best(rivals: LibraryName[]): number | undefined {
    const medians = rivals.flatMap((rival) => this.median(rival) ?? []);
    return medians.length > 0 ? Math.min(...medians) : undefined;
  }

  cell(library: LibraryName): string {
    return number(this.median(library)) || (this.results[this.scene]?.[library]?.failure ? 'failed' : '–');
  }

  /** How many times better a library is than the best of its rivals, and whether that is enough. */
  compare(library: LibraryName, rivals: LibraryName[], target?: number | null): string[] {
    const ours = this.median(library);
    if (this.row === 'idle') return ['', ours === undefined ? '' : verdict('0', ours === 0)];
    const theirs = this.best(rivals);
    if (ours === undefined || theirs === undefined) return ['', times(target)];
    const ratio = theirs / ours;
    return [times(ratio), target ? verdict(times(target), ratio >= target) : ''];
  }
}

function mainTable(lines: Line[], ran: LibraryName[]): string[] {
  const head = ['Median, ms unless marked', ...ran.map((name) => libraries[name])];
  const body = lines.map((line) => [
    line.title,
    ...ran.map((library) => line.cell(library)),
    ...line.compare('nixie', peers, scenes[line.scene].targets[line.row]),
    number(line.figure('nixie')?.mean),
  ]);
  return table('Against the best peer', [...head, 'Ratio', 'Target', "Nixie's mean"], body);
}

function webglTable(lines: Line[]): string[] {
  const head = ['Frame, ms', 'Main thread, ms', 'Draw calls', 'Bytes uploaded'];
  const body = lines.flatMap((line) => {
    const [ours, theirs] = [line.figure('nixie-webgl'), line.figure('pixi-webgl')];
    if (ours?.drawCalls === undefined || scenes[line.scene].mainThreadTargets) return [];
    const pairs = (['median', 'mainThread', 'drawCalls', 'bytesUploaded'] as const).map(
      (key) => `${number(ours[key])} / ${number(theirs?.[key]) || '–'}`,
    );
    const target = scenes[line.scene].webglTargets?.[line.row];
    const perCache = ours.drawCalls / (ours.cachesRepainted ?? 1);
    const limit = target ? `, ${verdict(`≤ ${DRAW_CALLS_PER_CACHE}`, perCache <= DRAW_CALLS_PER_CACHE)}` : '';
    return [
      [
        line.title,
        ...pairs,
        ...line.compare('nixie-webgl', ['pixi-webgl'], target),
        format(perCache) + limit,
      ],
    ];
  });
  return table('On WebGL', ['Nixie / PixiJS', ...head, 'Ratio', 'Target', 'Draw calls a cache'], body);
}

function mainThreadTable(lines: Line[]): string[] {
  const body = lines.flatMap((line) => {
    const target = scenes[line.scene].mainThreadTargets?.[line.row];
    const [ours, pixi] = [line.figure('nixie-webgl'), line.figure('pixi-webgl')];
    if (!target || ours?.mainThread === undefined) return [];
    const canvas = line.best(canvasPeers);
    const ratio = ((target.against === 'pixi' ? pixi?.mainThread : canvas) ?? NaN) / ours.mainThread;
    const goal = `${times(target.ratio)} ${target.against === 'pixi' ? 'PixiJS' : 'canvas'}`;
    const figures = [ours.mainThread, pixi?.mainThread, canvas, ours.drawCalls, ours.bytesUploaded].map(
      number,
    );
    return [[line.title, ...figures, times(ratio), ratio ? verdict(goal, ratio >= target.ratio) : goal]];
  });
  const head = [
    'Nixie',
    'PixiJS',
    "Best canvas peer's frame",
    "Nixie's draw calls",
    "Nixie's bytes uploaded",
  ];
  return table('The main thread on WebGL', ['Median, ms', ...head, 'Ratio', 'Target'], body);
}

function growthTable(results: Results): string[] {
  const body = (['nixie', 'nixie-webgl'] as const).flatMap((library) =>
    keys(scenes[growth.from].targets).flatMap((row) => {
      const [small, large] = [growth.from, growth.to].map((scene) =>
        new Line(results, scene, row).median(library),
      );
      if (!small || !large) return [];
      const goal = verdict(`≤ ${times(growth.limit)}`, large / small <= growth.limit);
      return [
        [`${libraries[library]}: ${rows[row]}`, format(small), format(large), times(large / small), goal],
      ];
    }),
  );
  const sizes = [scenes[growth.from].title, scenes[growth.to].title];
  return table('Growth', ['Median, ms unless marked', ...sizes, 'Growth', 'Target'], body);
}

function outcomesOf(results: Results) {
  return keys(results).flatMap((scene) =>
    Object.entries(results[scene] ?? {}).map(([name, outcome]) => ({
      scene,
      library: name as LibraryName,
      ...outcome,
    })),
  );
}

function librariesIn(results: Results): LibraryName[] {
  return keys(libraries).filter((name) => outcomesOf(results).some(({ library }) => library === name));
}

export function versionsOf(results: Results): string {
  const versionOf = (name: LibraryName) =>
    outcomesOf(results).find(({ library, version }) => library === name && version)?.version ?? '';
  return librariesIn(results)
    .map((name) => `${libraries[name]} ${versionOf(name)}`.trim())
    .join(', ');
}

/** The rows that some library has run, in the plan's order. */
export function linesOf(results: Results): Line[] {
  return keys(scenes)
    .flatMap((scene) => keys(scenes[scene].targets).map((row) => new Line(results, scene, row)))
    .filter((line) => keys(libraries).some((library) => line.figure(library)));
}

/** The results as Markdown. `machine` says where they were measured. */
export function report(results: Results, machine: string): string {
  const lines = linesOf(results);
  const failures = outcomesOf(results).flatMap(({ scene, library, failure }) =>
    failure ? `${libraries[library]} failed on ${scenes[scene].title}: ${failure}` : [],
  );
  return [
    `${machine} ${versionsOf(results)}.`,
    ...mainTable(lines, librariesIn(results)),
    'A ratio is how many times better Nixie is than the best peer on the row. A dash was not run: ' +
      'at a million shapes Leafer is the only peer, and the world of 10,000 is there to measure growth. ' +
      'Every library gets a hexagon as a polygon of six points, not as a regular polygon, which some store in less memory.',
    ...mainThreadTable(lines),
    ...webglTable(lines),
    ...growthTable(results),
    ...failures,
  ].join('\n\n');
}
