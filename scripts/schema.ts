// Writes the JSON Schema of saved drawings from the property tables. A test checks that the file is up to date.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { VERSION } from '../src/document/format.js';
import { PAINT_TYPES, typesByName } from '../src/document/registry.js';
import type { Kind } from '../src/index.js';
import * as LIMITS from '../src/properties/limits.js';
import { root } from './paths.js';

type Schema = Record<string, unknown>;

export const SCHEMA_FILE = join(root, 'schema/drawing.schema.json');

const ref = (name: string) => ({ $ref: `#/definitions/${name}` });
const anyOf = (...schemas: Schema[]) => ({ anyOf: schemas });
const listOf = (items: Schema, rest = {}) => ({ type: 'array', items, ...rest });
const numbers = (count: number) => listOf({ type: 'number' }, { minItems: count, maxItems: count });
const objectOf = (properties: Record<string, Schema>, required: string[] = []) => ({
  type: 'object',
  properties,
  ...(required.length > 0 && { required }),
  additionalProperties: false,
});
const reference = (mark: string) => objectOf({ [mark]: ref('whole') }, [mark]);

/** The saved form of each kind of value, by the kind's name. */
const KINDS: Record<string, Schema> = {
  finite: { type: 'number' },
  nonNegative: { type: 'number', minimum: 0 },
  positive: { type: 'number', exclusiveMinimum: 0 },
  fraction: { type: 'number', minimum: 0, maximum: 1 },
  whole: { type: 'integer', minimum: 0 },
  count: { type: 'integer', minimum: 1 },
  sides: { type: 'integer', minimum: 3 },
  boolean: { type: 'boolean' },
  text: { type: 'string' },
  anything: {},
  id: anyOf({ type: 'string' }, { type: 'number' }, { type: 'null' }),
  vector: objectOf({ x: ref('finite'), y: ref('finite') }, ['x', 'y']),
  area: objectOf({ min: ref('vector'), max: ref('vector') }, ['min', 'max']),
  transform: numbers(6),
  radius: anyOf(ref('nonNegative'), numbers(4)),
  color: anyOf({ type: 'string' }, { type: 'integer', minimum: 0, maximum: 0xffffff }),
  paint: anyOf(ref('color'), reference('$paint'), { type: 'null' }),
  shadow: anyOf(objectOf({ color: ref('color'), blur: ref('nonNegative'), offset: ref('vector') }), {
    type: 'null',
  }),
  points: listOf(
    objectOf(
      { x: ref('finite'), y: ref('finite'), color: ref('color'), cap: { enum: ['none', 'sharp', 'round'] } },
      ['x', 'y'],
    ),
  ),
  pathData: { type: 'string' },
  fontFamily: { type: 'string' },
  fontWeight: anyOf({ type: 'number', minimum: 1, maximum: 1000 }, { type: 'string' }),
  spans: listOf({ type: 'object', required: ['text'], properties: { text: ref('text') } }),
  filter: anyOf({ type: 'string' }, { type: 'null' }),
  states: { type: 'object' },
  shape: anyOf(reference('$shape'), { type: 'null' }),
  imageSource: anyOf(reference('$image'), reference('$shape')),
};

const PAINT_OPTIONS: Record<string, Schema> = {
  from: ref('vector'),
  to: ref('vector'),
  center: ref('vector'),
  focus: ref('vector'),
  radius: ref('nonNegative'),
  focusRadius: ref('nonNegative'),
  startAngle: ref('finite'),
  endAngle: ref('finite'),
  stops: listOf(
    anyOf(objectOf({ offset: ref('fraction'), color: ref('color') }, ['offset', 'color']), ref('color')),
    {
      minItems: 1,
      maxItems: LIMITS.gradientStops,
    },
  ),
  spread: { enum: ['pad', 'repeat', 'reflect'] },
  matrix: ref('transform'),
  source: ref('imageSource'),
  repeat: ref('boolean'),
  smooth: ref('boolean'),
  transform: objectOf(
    Object.fromEntries(['x', 'y', 'rotation', 'scaleX', 'scaleY'].map((key) => [key, ref('finite')])),
  ),
};

function schemaOf({ name = '', values, of }: Kind): Schema {
  if (values) return { enum: values };
  if (of) return name === 'orNull' ? anyOf(schemaOf(of), { type: 'null' }) : listOf(schemaOf(of));
  if (name in KINDS) return ref(name);
  throw new Error(`scripts/schema.ts knows no kind of value by the name "${name}".`);
}

export function drawingSchema(): Schema {
  const types = [...typesByName.values()];
  const props = types.map(({ name, rows }) => [
    `${name}Props`,
    objectOf(
      Object.fromEntries(rows.map((row) => [row.name, { ...schemaOf(row.kind), default: row.default }])),
    ),
  ]);
  const savedShape = {
    ...objectOf(
      {
        type: { type: 'string', description: 'A built-in type, or a name given to registerShape.' },
        props: { type: 'object' },
        pixels: reference('$image'),
        children: listOf(ref('savedShape')),
        key: ref('whole'),
      },
      ['type'],
    ),
    allOf: types.map(({ name }) => ({
      if: { properties: { type: { const: name } } },
      then: { properties: { props: ref(`${name}Props`) } },
    })),
  };
  const paints = Object.entries(PAINT_TYPES).map(([type, [, ...options]]) =>
    objectOf(
      { type: { const: type }, ...Object.fromEntries(options.map((key) => [key, PAINT_OPTIONS[key]])) },
      ['type'],
    ),
  );
  const image = anyOf(
    objectOf({ url: ref('text') }, ['url']),
    objectOf({ width: ref('whole'), height: ref('whole'), rgba: ref('text') }, ['width', 'height', 'rgba']),
  );
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: `A Nixie drawing, format version ${VERSION}`,
    type: 'object',
    required: ['format', 'version', 'root'],
    properties: {
      format: { const: 'nixie' },
      version: { const: VERSION },
      root: ref('savedShape'),
      detached: listOf(ref('savedShape')),
      paints: listOf(anyOf(...paints)),
      images: listOf(image),
    },
    definitions: { savedShape, ...Object.fromEntries(props), ...KINDS },
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(SCHEMA_FILE, `${JSON.stringify(drawingSchema(), null, 2)}\n`);
}
