import { apply, UNMOVED, type Matrix } from './matrix.js';
import { verbsOf } from './measure.js';
import { coordCount, type Outline } from './outline.js';

const COMMANDS = ['M', 'L', 'C', 'Z'];

/** An outline as SVG path data, placed by `m`. `closePoints` closes a plain list of points. */
export function formatPathData(outline: Outline, closePoints: boolean, m: Matrix = UNMOVED): string {
  const { coords } = outline;
  let at = 0;
  const commands = verbsOf(outline, closePoints).map((verb) => {
    const numbers: number[] = [];
    for (const end = at + coordCount(verb); at < end; at += 2) {
      const { x, y } = apply(m, coords[at], coords[at + 1]);
      numbers.push(x, y);
    }
    return COMMANDS[verb] + numbers.join(' ');
  });
  return commands.join('');
}
