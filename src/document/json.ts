import { saving } from '../shapes/shape-base.js';
import type { Shape } from '../shapes/shape.js';
import type { SavedDocument } from './format.js';
import { Reader } from './read.js';
import { Writer } from './write.js';

// This is how `JSON.stringify(shape)` gets here, while a program that saves nothing loads none of it.
saving.toJSON = toJSON;

/** A shape and all within it as plain data, for `JSON.stringify`. A window is saved as a panel. */
export function toJSON(shape: Shape): SavedDocument {
  return new Writer(null).write(shape);
}

/** The shape that `toJSON` saved, from the text, its bytes or the parsed object. An error names the place of the fault. */
export function fromJSON<Root extends Shape = Shape>(saved: string | object): Root {
  if (typeof Blob === 'function' && saved instanceof Blob)
    throw new TypeError('fromJSON cannot wait for a Blob. Pass it `await blob.arrayBuffer()`.');
  const isBytes = saved instanceof ArrayBuffer || ArrayBuffer.isView(saved);
  const text = isBytes ? decode(saved) : saved;
  return new Reader(typeof text === 'string' ? parse(text) : text, null).read() as Root;
}

/** A copy of a shape and all within it, with its clips and masks. It shares paints and images, and has no listeners. */
export function clone<Original extends Shape>(shape: Original): Original {
  const live: unknown[] = [];
  return new Reader(new Writer(live).write(shape), live).read() as Original;
}

/** JSON starts with an ASCII character, so UTF-16 shows in the first two bytes, with a byte-order mark or without. */
function decode(given: ArrayBuffer | ArrayBufferView): string {
  const bytes = ArrayBuffer.isView(given)
    ? new Uint8Array(given.buffer, given.byteOffset, given.byteLength)
    : new Uint8Array(given);
  const [first, second] = bytes;
  const encoding =
    first === 0xfe || first === 0 ? 'utf-16be' : first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new SyntaxError(
      `The document cannot be opened: it is not ${encoding} text, or is cut off. Save it as UTF-8.`,
      { cause },
    );
  }
}

function parse(text: string): unknown {
  try {
    // Trimming takes a byte-order mark off too.
    return JSON.parse(text.trim());
  } catch (cause) {
    const where = `The document cannot be opened: its ${text.length} characters are not JSON, or are cut off`;
    throw new SyntaxError(`${where}: ${(cause as Error).message}.`, { cause });
  }
}
