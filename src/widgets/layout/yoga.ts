import { loadYoga } from 'yoga-layout/load';

/**
 * Yoga holds its WebAssembly as a `data:` URL and fetches that, which violates `default-src 'self'`. Where there is no
 * `fetch` it decodes the URL itself. It decides before `loadYoga` returns, so no other code sees the gap.
 */
function loadWithoutFetching(): ReturnType<typeof loadYoga> {
  const { fetch } = globalThis;
  Reflect.set(globalThis, 'fetch', undefined);
  try {
    return loadYoga();
  } finally {
    Reflect.set(globalThis, 'fetch', fetch);
  }
}

export const Yoga = await loadWithoutFetching();
