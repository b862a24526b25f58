import { nameOf, placeOf } from './address.js';

/** What a cell holds. An error's message is what the cell shows. */
export type Value = number | string | Error;

type Read = (name: string) => Value;
type Term = (read: Read) => number;

const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0);

const FUNCTIONS: Record<string, ((numbers: number[]) => number) | undefined> = {
  SUM: sum,
  AVERAGE: (numbers) => sum(numbers) / numbers.length,
  PRODUCT: (numbers) => numbers.reduce((a, b) => a * b, 1),
  COUNT: (numbers) => numbers.length,
  MIN: (numbers) => Math.min(...numbers),
  MAX: (numbers) => Math.max(...numbers),
};

/** The loosest first. */
const OPERATORS: Record<string, (a: number, b: number) => number>[] = [
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => a / b },
];

function fail(message: string): never {
  throw new Error(message);
}

/** An empty cell counts as 0, and an error spreads. */
function toNumber(value: Value): number {
  if (value instanceof Error) throw value;
  return typeof value === 'number' ? value : value === '' ? 0 : fail('#VALUE');
}

function namesBetween(corner: string, opposite: string): string[] {
  const [a, b] = [corner, opposite].map((name) => placeOf(name) ?? fail('#REF'));
  const span = (from: number, to: number) =>
    Array.from({ length: Math.abs(to - from) + 1 }, (_, i) => Math.min(from, to) + i);
  return span(a.y, b.y).flatMap((y) => span(a.x, b.x).map((x) => nameOf({ x, y })));
}

/** Parses a formula such as `SUM(A0:A9) / 2` by recursive descent, into a function of the cells that it reads. */
export function parse(formula: string): Term {
  const tokens: string[] = formula.toUpperCase().match(/\d*\.?\d+|[A-Z]+\d*|\S/g) ?? [];
  const next = () => tokens.shift() ?? fail('#SYNTAX');
  const accept = (token: string) => tokens[0] === token && !!next();
  const closed = <Inside>(inside: Inside) => (accept(')') ? inside : fail('#SYNTAX'));

  function expression(level = 0): Term {
    if (level === OPERATORS.length) return operand();
    let term = expression(level + 1);
    while (tokens[0] in OPERATORS[level]) {
      const [left, operate, right] = [term, OPERATORS[level][next()], expression(level + 1)];
      term = (read) => operate(left(read), right(read));
    }
    return term;
  }

  function operand(): Term {
    const token = next();
    if (token === '(') return closed(expression());
    if (token === '-') {
      const term = operand();
      return (read) => -term(read);
    }
    if (!Number.isNaN(Number(token))) return () => Number(token);
    if (!/^[A-Z]/.test(token)) fail('#SYNTAX');
    if (accept('(')) return closed(call(FUNCTIONS[token] ?? fail('#NAME')));
    const name = nameOf(placeOf(token) ?? fail('#REF'));
    return (read) => toNumber(read(name));
  }

  function call(apply: (numbers: number[]) => number): Term {
    const parts = [argument()];
    while (accept(',')) parts.push(argument());
    return (read) => apply(parts.flatMap((part) => part(read)));
  }

  /** A range leaves out its text and its empty cells. */
  function argument(): (read: Read) => number | number[] {
    if (tokens[1] !== ':') return expression();
    const [from, , to] = [next(), next(), next()];
    const names = namesBetween(from, to);
    return (read) => names.map(read).flatMap((value) => (typeof value === 'string' ? [] : toNumber(value)));
  }

  const term = expression();
  return tokens.length === 0 ? term : fail('#SYNTAX');
}
