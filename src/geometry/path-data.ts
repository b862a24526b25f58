import type { Outline } from './outline.js';
import { Pen } from './pen.js';

// The svgpath package would do, but it rejects valid numbers such as 09 and is quadratic in a run of points.

/** The arguments of each command: x and y are coordinates, n is any other number, f is a flag. */
const SIGNATURES: Partial<Record<string, string>> = {
  m: 'xy',
  l: 'xy',
  h: 'x',
  v: 'y',
  c: 'xyxyxy',
  s: 'xyxy',
  q: 'xyxy',
  t: 'xy',
  a: 'nnnffxy',
  z: '',
};
const SPACES = /* @__PURE__ */ new Set(' \t\n\f\r');
const COMMAND = /[mlhvcsqtaz]/iy;
const MOVE_COMMAND = /m/iy;
const COMMA = /,/y;
const FLAG = /[01]/y;
const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy;
const NUMBER_AHEAD = /(?=[\d.+-])/y;

/** Reads SVG path data. Throws a SyntaxError that gives the position of the first fault. */
export function parsePathData(data: string): Outline {
  const pen = new Pen();
  let position = 0;

  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = position;
    // Unlike `exec`, this makes no array.
    if (!pattern.test(data)) return undefined;
    const token = data.slice(position, pattern.lastIndex);
    position = pattern.lastIndex;
    while (SPACES.has(data[position])) position++;
    return token;
  };
  const fail = (wanted: string, at = position): never => {
    const found = at < data.length ? JSON.stringify(data.slice(at, at + 12)) : 'the end';
    throw new SyntaxError(`expected ${wanted} at position ${at}, found ${found}`);
  };
  const argument = (type: string, relative: boolean): number => {
    if (type === 'f') return Number(take(FLAG) ?? fail('a flag, 0 or 1,'));
    const start = position;
    const origin = !relative || type === 'n' ? 0 : type === 'x' ? pen.x : pen.y;
    const value = origin + Number(take(NUMBER) ?? fail('a number'));
    return Number.isFinite(value) ? value : fail('a finite number', start);
  };

  const draw = drawWith(pen);
  while (SPACES.has(data[position])) position++;
  for (let pattern = MOVE_COMMAND; position < data.length; pattern = COMMAND) {
    const letter = take(pattern) ?? fail(pattern === COMMAND ? 'a command' : 'a move, M or m,');
    let command = letter.toLowerCase();
    const relative = letter === command;
    const signature = [...(SIGNATURES[command] ?? '')];
    do {
      const values = signature.map((type, i) => {
        if (i > 0 && data[position] === ',') take(COMMA);
        return argument(type, relative);
      });
      draw(command, values);
      if (command === 'm') command = 'l';
    } while (command !== 'z' && (take(COMMA) ?? take(NUMBER_AHEAD)) !== undefined);
  }
  return pen.outline;
}

/** Returns a function that draws one command with absolute arguments. */
function drawWith(pen: Pen): (command: string, values: number[]) => void {
  let previous = '';
  let last = [0, 0, 0, 0];
  const mirroredAfter = (commands: string) =>
    commands.includes(previous)
      ? [2 * pen.x - last[last.length - 4], 2 * pen.y - last[last.length - 3]]
      : [pen.x, pen.y];

  return (command, values) => {
    if (command === 's') values.unshift(...mirroredAfter('cs'));
    if (command === 't') values.unshift(...mirroredAfter('qt'));
    const [a, b, c, d, e, f, g] = values;
    if (command === 'm') pen.moveTo(a, b);
    else if (command === 'l') pen.lineTo(a, b);
    else if (command === 'h') pen.lineTo(a, pen.y);
    else if (command === 'v') pen.lineTo(pen.x, a);
    else if (command === 'c' || command === 's') pen.cubicTo(a, b, c, d, e, f);
    else if (command === 'q' || command === 't') pen.quadraticTo(a, b, c, d);
    else if (command === 'a') pen.arcTo(Math.abs(a), Math.abs(b), (c * Math.PI) / 180, !!d, !!e, f, g);
    else pen.close();
    last = values;
    previous = command;
  };
}
