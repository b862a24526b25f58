// A path takes its data as it is. This reads the data for what a path does not tell: its valid part, and its vertices.
import { ShapePath, V, type Vector } from '../../index.js';
import { NUMBER } from '../css/values.js';

/** A point where markers go, with the directions in which the path arrives and leaves. */
export interface Vertex extends Vector {
  arriving?: number;
  leaving?: number;
}

interface Segment {
  /** In lower case. */
  readonly command: string;
  readonly relative: boolean;
  readonly values: number[];
  /** Where it ends in the data. */
  readonly end: number;
}

const VALUE_COUNTS = new Map(Object.entries({ m: 2, l: 2, h: 1, v: 1, c: 6, s: 4, q: 4, t: 2, a: 7, z: 0 }));
const LETTER = /[\s,]*([mlhvcsqtaz])/iy;
const VALUE = new RegExp(`\\s*(?:,\\s*)?(${NUMBER})`, 'iy');
const FLAG = /\s*(?:,\s*)?([01])/y;

/** The segments before the first fault. */
function* segmentsOf(data: string): Generator<Segment> {
  let end = 0;
  const take = (pattern: RegExp) => {
    pattern.lastIndex = end;
    const token = pattern.exec(data)?.[1];
    if (token) end = pattern.lastIndex;
    return token;
  };
  for (let letter = take(LETTER), first = true; letter; first = false) {
    const command: string = letter.toLowerCase();
    if (first && command !== 'm') return;
    const values = Array.from({ length: VALUE_COUNTS.get(command) ?? 0 }, (_, i) =>
      Number(take(command === 'a' && (i === 3 || i === 4) ? FLAG : VALUE)),
    );
    if (!values.every((value) => Number.isFinite(Math.fround(value)))) return;
    yield { command, relative: letter === command, values, end };
    const implied: string = letter.replace('m', 'l').replace('M', 'L');
    letter = take(LETTER) ?? (command === 'z' ? undefined : implied);
  }
}

/** What a browser draws of faulty data: all before the fault, with stray commas forgiven. */
export function validPart(data: string): { data: string; complete: boolean } {
  const parts: string[] = [];
  let read = 0;
  for (const { command, relative, values, end } of segmentsOf(data)) {
    parts.push((relative ? command : command.toUpperCase()) + values.join(' '));
    read = end;
  }
  return { data: parts.join(''), complete: !/[^\s,]/.test(data.slice(read)) };
}

export function verticesOf(data: string): Vertex[] {
  const vertices: Vertex[] = [];
  let start: Vertex = V(0, 0);
  let control = { point: V(0, 0), of: '' };
  for (const { command, relative, values } of segmentsOf(data)) {
    const from = vertices.at(-1) ?? { x: 0, y: 0 };
    const origin = relative ? from : V(0, 0);
    const point = (i: number) => V(origin.x + values[i], origin.y + values[i + 1]);
    const mirrored = (commands: RegExp) =>
      commands.test(control.of) ? V(2 * from.x - control.point.x, 2 * from.y - control.point.y) : from;

    let points: Vector[];
    if (command === 'h') points = [V(origin.x + values[0], from.y)];
    else if (command === 'v') points = [V(from.x, origin.y + values[0])];
    else if (command === 'z') points = [start];
    else if (command === 'a') points = [point(5)];
    else points = values.flatMap((_, i) => (i % 2 === 0 ? [point(i)] : []));
    if (command === 's') points.unshift(mirrored(/[cs]/));
    if (command === 't') points.unshift(mirrored(/[qt]/));
    control = { point: points.at(-2) ?? from, of: command };

    const { x, y } = points[points.length - 1];
    const to: Vertex = { x, y };
    vertices.push(to);
    if (command === 'm') start = to;
    else
      [from.leaving, to.arriving] =
        command === 'a' ? arcDirections(from, values, to) : directions([from, ...points]);
    if (command === 'z') to.leaving = start.leaving;
  }
  return vertices;
}

/** Where a line or a Bézier curve points at its two ends. */
function directions(points: readonly Vector[]): [number, number] {
  const [first, last] = [points[0], points[points.length - 1]];
  const next = points.find(({ x, y }) => x !== first.x || y !== first.y) ?? first;
  const previous = points.findLast(({ x, y }) => x !== last.x || y !== last.y) ?? last;
  return [
    Math.atan2(next.y - first.y, next.x - first.x),
    Math.atan2(last.y - previous.y, last.x - previous.x),
  ];
}

function arcDirections(from: Vector, values: number[], to: Vector): [number, number] {
  const arc = new ShapePath({ data: `M${from.x} ${from.y}A${values.slice(0, 5).join(' ')} ${to.x} ${to.y}` });
  return arc.length > 0 ? [arc.pointAt(0).angle, arc.pointAt(arc.length).angle] : [0, 0];
}
