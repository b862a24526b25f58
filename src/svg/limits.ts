/** What one call of `fromSVG` takes. docs/svg.md lists them. */
export const LIMITS = {
  /** Of one file, unzipped. */
  bytes: 2 ** 27,
  /** Elements inside one another, through references too. */
  depth: 200,
  /** The characters that entities, or CSS variables, expand to. */
  expansion: 10_000_000,
  /** Copies of elements that references make. A file may make one more for every `bytesPerCopy`. */
  copies: 100_000,
  bytesPerCopy: 4,
  /** Files, embedded or linked, inside one another. */
  fileDepth: 8,
} as const;

/** Input past a limit. Unlike a fault in one element, it ends the import. */
export class Refusal extends RangeError {}

export function refuse(what: string, limit: number, unit: string): never {
  throw new Refusal(`The SVG is refused: ${what} the limit of ${limit.toLocaleString('en')} ${unit}.`);
}

export function checkDepth(depth: number): void {
  if (depth > LIMITS.depth) refuse('its elements are nested past', LIMITS.depth, 'levels');
}
