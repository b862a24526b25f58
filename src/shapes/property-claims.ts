/** For each object, the properties that a tween is driving, and how to make it let go. */
const claims = /* @__PURE__ */ new WeakMap<object, Map<string, () => void>>();

/** Stops whatever is driving these properties, as when the user takes hold of the target. */
export function releaseProperties(target: object, ...names: string[]): void {
  for (const name of names) claims.get(target)?.get(name)?.();
}

/**
 * Takes a property over from whatever drives it. `release` is called when it is taken away in turn. Returns the
 * function that gives the claim up.
 */
export function claimProperty(target: object, name: string, release: () => void): () => void {
  releaseProperties(target, name);
  const byName = claims.get(target) ?? new Map<string, () => void>();
  claims.set(target, byName.set(name, release));
  return () => {
    if (byName.get(name) === release) byName.delete(name);
  };
}
