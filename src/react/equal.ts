type Fields = Record<string, unknown>;

/** Compares arrays, plain objects and paints by their contents. One that contains itself is only equal to itself. */
export function equal(a: unknown, b: unknown, within: readonly unknown[] = []): boolean {
  if (Object.is(a, b)) return true;
  const [keys, otherKeys] = [keysOf(a), keysOf(b)];
  if (!keys || keys.length !== otherKeys?.length || within.includes(a)) return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  const path = [...within, a];
  return keys.every((key) => key in (b as Fields) && equal((a as Fields)[key], (b as Fields)[key], path));
}

/** The keys that make up a value, or null if only its identity counts. */
function keysOf(value: unknown): string[] | null {
  if (typeof value !== 'object' || !value) return null;
  if (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype) return Object.keys(value);
  // Known by their members, so that a program with no gradient or texture loads neither.
  const isPaint = Object.isFrozen(value) && ('stops' in value || 'repeat' in value);
  return isPaint ? Object.keys(value).filter((key) => !key.startsWith('_')) : null;
}
