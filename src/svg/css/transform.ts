import { IDENTITY, multiply, rotation, scaling, translation, type Matrix } from '../geometry.js';
import { parseFunctions } from './syntax.js';
import {
  NUMBER,
  parseAngle,
  parseLength,
  parseRatio,
  resolveLength,
  type Length,
  type Size,
  type UnitBasis,
} from './values.js';

const ARGUMENT = new RegExp(`${NUMBER}(?:[a-z]+|%)?|[^\\s,]`, 'gi');
const KEYWORD_SHARES = new Map(Object.entries({ left: 0, top: 0, center: 0.5, right: 1, bottom: 1 }));

/** A transform list, in the syntax of the attribute or of CSS. Percentages refer to `box`. */
export function parseTransform(css: string, basis: UnitBasis, box: Size): Matrix | undefined {
  if (css === 'none') return IDENTITY;
  const steps = parseFunctions(css);
  if (!steps) return undefined;
  let matrix = IDENTITY;
  for (const { name, inside } of steps) {
    const step = toMatrix(name, inside.match(ARGUMENT) ?? [], basis, box);
    if (!step?.every(Number.isFinite)) return undefined;
    matrix = multiply(matrix, step);
  }
  return matrix;
}

/** An argument that is missing or bad becomes NaN. */
function toMatrix(name: string, values: string[], basis: UnitBasis, box: Size): Matrix | undefined {
  const number = (i: number) => parseRatio(values[i]) ?? NaN;
  const angle = (i: number) => parseAngle(values[i]) ?? NaN;
  const length = (i: number, whole: number) => {
    const parsed = parseLength(values[i], basis);
    return parsed ? resolveLength(parsed, whole) : NaN;
  };
  switch (`${name} ${values.length}`) {
    case 'matrix 6':
      return [number(0), number(1), number(2), number(3), number(4), number(5)];
    case 'translate 1':
    case 'translatex 1':
      return translation(length(0, box.width), 0);
    case 'translatey 1':
      return translation(0, length(0, box.height));
    case 'translate 2':
    case 'translate3d 3':
      return translation(length(0, box.width), length(1, box.height));
    case 'scale 1':
      return scaling(number(0));
    case 'scale 2':
    case 'scale3d 3':
      return scaling(number(0), number(1));
    case 'scalex 1':
      return scaling(number(0), 1);
    case 'scaley 1':
      return scaling(1, number(0));
    case 'rotate 1':
    case 'rotatez 1':
      return rotation(angle(0));
    case 'rotate 3':
      return about(rotation(angle(0)), number(1), number(2));
    case 'skew 1':
    case 'skewx 1':
      return [1, 0, Math.tan(angle(0)), 1, 0, 0];
    case 'skewy 1':
      return [1, Math.tan(angle(0)), 0, 1, 0, 0];
    case 'skew 2':
      return [1, Math.tan(angle(1)), Math.tan(angle(0)), 1, 0, 0];
    default:
      return undefined;
  }
}

/** `matrix` with its origin at a point. */
export function about(matrix: Matrix, x: number, y: number): Matrix {
  return multiply(translation(x, y), matrix, translation(-x, -y));
}

/** A CSS position, such as `top`, `right 20%` or `right 5px top 10%`, as x and y. */
export function parsePosition(words: string[], basis: UnitBasis): [Length, Length] | undefined {
  if (words.length === 4) {
    const [first, second] = [0, 2].map((at) => fromEdge(words[at], parseLength(words[at + 1], basis)));
    return first && second && (/^(top|bottom)$/.test(words[0]) ? [second, first] : [first, second]);
  }
  const [first = '', second = 'center'] = words;
  const swapped = /^(top|bottom)$/.test(first) || /^(left|right)$/.test(second);
  const [x, y] = (swapped ? [second, first] : [first, second]).map((word) => {
    const share = KEYWORD_SHARES.get(word);
    return share === undefined ? parseLength(word, basis) : { units: 0, share };
  });
  return x && y && [x, y];
}

function fromEdge(edge: string, offset: Length | undefined): Length | undefined {
  if (!offset || edge === 'left' || edge === 'top') return offset;
  return edge === 'right' || edge === 'bottom'
    ? { units: -offset.units, share: 1 - offset.share }
    : undefined;
}
